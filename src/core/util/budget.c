#include "core/util/budget.h"

#include "core/util/error.h"

#include <glib/gi18n.h>

#define TRANSITIONS_PER_STATE 4

/* Keeps the states and the transitions of any machine countable in 32 bits. */
#define HIGHEST_STATE_LIMIT 1000000000

guint64
tfsm_budget_max_states (const TfsmBudget *budget)
{
  return budget && budget->max_states ? MIN (budget->max_states, HIGHEST_STATE_LIMIT)
                                      : TFSM_DEFAULT_STATE_LIMIT;
}

gboolean
tfsm_budget_allows (
    const TfsmBudget *budget, const char *what, guint64 states, guint64 transitions, GError **error)
{
  guint64 max_states = tfsm_budget_max_states (budget);
  guint64 max_transitions = max_states * TRANSITIONS_PER_STATE;

  if (states <= max_states && transitions <= max_transitions)
    return TRUE;

  g_autofree char *limit =
      tfsm_count_to_string (states > max_states ? max_states : max_transitions);
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
               states > max_states ? _ ("%s would pass the limit of %s states")
                                   : _ ("%s would pass the limit of %s transitions"),
               _ (what), limit);
  return FALSE;
}

gboolean
tfsm_budget_continues (const TfsmBudget *budget, GError **error)
{
  return !budget || !g_cancellable_set_error_if_cancelled (budget->cancellable, error);
}

char *
tfsm_count_to_string (guint64 count)
{
  GString *text = g_string_new (NULL);

  g_string_printf (text, "%" G_GUINT64_FORMAT, count);
  for (gssize at = (gssize) text->len - 3; at > 0; at -= 3)
    g_string_insert (text, at, C_ ("thousands separator", ","));
  return g_string_free (text, FALSE);
}

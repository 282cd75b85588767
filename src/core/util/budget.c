#include "core/util/budget.h"

#include "core/util/error.h"
#include "core/util/memory.h"

#include <glib/gi18n.h>

#define TRANSITIONS_PER_STATE 4

/* In a machine with short names, its text and the slack of growing arrays included. */
#define BYTES_PER_STATE 260
#define BYTES_PER_TRANSITION 120

/* Less than this is not worth asking the system about. */
#define FEW_BYTES (32 << 20)

#define FEW_STEPS 100000
#define STEPS_PER_EDGE 48
#define STEPS_PER_STATE_OF_BUDGET 12

/* Keeps the states and the transitions of any machine countable in 32 bits. */
#define HIGHEST_STATE_LIMIT 1000000000

guint64
tfsm_budget_max_states (const TfsmBudget *budget)
{
  return budget && budget->max_states ? MIN (budget->max_states, HIGHEST_STATE_LIMIT)
                                      : TFSM_DEFAULT_STATE_LIMIT;
}

static gboolean
fail_for_memory (const char *what, GError **error)
{
  g_autofree char *limit = g_format_size_full (tfsm_memory_limit (), G_FORMAT_SIZE_IEC_UNITS);

  g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT, _ ("%s would pass the limit of %s of memory"),
               _ (what), limit);
  return FALSE;
}

gboolean
tfsm_memory_allows (const char *what, guint64 bytes, GError **error)
{
  return bytes < FEW_BYTES || bytes + tfsm_memory_in_use () <= tfsm_memory_limit ()
         || fail_for_memory (what, error);
}

gboolean
tfsm_budget_allows (
    const TfsmBudget *budget, const char *what, guint64 states, guint64 transitions, GError **error)
{
  guint64 max_states = tfsm_budget_max_states (budget);
  guint64 max_transitions = max_states * TRANSITIONS_PER_STATE;

  if (states <= max_states && transitions <= max_transitions)
    {
      guint64 bytes = states * BYTES_PER_STATE + transitions * BYTES_PER_TRANSITION;

      return bytes < FEW_BYTES || bytes <= tfsm_memory_limit () || fail_for_memory (what, error);
    }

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

TfsmWork
tfsm_work_new (const TfsmBudget *budget, guint64 size, gboolean modest)
{
  guint64 more =
      STEPS_PER_STATE_OF_BUDGET * MAX (tfsm_budget_max_states (budget), TFSM_DEFAULT_STATE_LIMIT);

  return (TfsmWork){ budget, 0,
                     modest ? FEW_STEPS + STEPS_PER_EDGE * size
                            : more + 4 * size * STEPS_PER_EDGE };
}

gboolean
tfsm_work_continues (const TfsmWork *work, const char *what, GError **error)
{
  if (work->steps <= work->most)
    return tfsm_budget_continues (work->budget, error);

  g_autofree char *limit = tfsm_count_to_string (work->most);
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
               _ ("%s would pass the limit of %s steps; a higher --limit allows more"), _ (what),
               limit);
  return FALSE;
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

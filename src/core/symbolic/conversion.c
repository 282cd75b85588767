#include "core/symbolic/conversion.h"

#include "core/explicit/refine.h"
#include "core/model/extensions.h"
#include "core/model/notation.h"
#include "core/model/properties.h"
#include "core/symbolic/rebuild.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

static gboolean
refuse (
    GError **error, const TfsmQuotient *quotient, TfsmId state, TfsmTick ticks, gboolean repeats)
{
  g_autofree char *name = tfsm_state_to_string (quotient->segments->table->machine, state);
  g_autofree char *time = g_strdup_printf ("%" G_GINT64_FORMAT, ticks / 2);

  g_set_error (error, TFSM_ERROR, TFSM_ERROR_KIND,
               repeats ? _ ("this machine has no such form: left alone, state %s goes on changing "
                            "its answers, with a period of %s, and guards alone cannot repeat")
                       : _ ("this machine has no such form: state %s behaves one way after a delay "
                            "of exactly %s and another way just after it, and neither a timeout "
                            "nor a guard like [a,b) can change anything there"),
               name, time);
  return FALSE;
}

/* Fails if some state changes its answers just after a whole time rather than at it or, unless
 * @may_repeat, goes on changing them for ever. Timelines that share their remainder are followed
 * only once. */
static gboolean
check_form (const TfsmQuotient *quotient,
            gboolean may_repeat,
            const TfsmBudget *budget,
            GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (NULL, NULL);

  for (TfsmId state = 0; state < quotient->segments->table->n_states; state++)
    {
      if (!tfsm_quotient_is_entry (quotient, state))
        continue;

      TfsmId timeline = tfsm_timelines_of (quotient->timelines, state);
      if (!tfsm_budget_continues (budget, error))
        return FALSE;

      TfsmTick period = tfsm_timelines_outline (quotient->timelines, timeline).period;
      for (TfsmTick offset = 0; g_hash_table_add (seen, GUINT_TO_POINTER (timeline));)
        {
          TfsmHead head = tfsm_timelines_head (quotient->timelines, timeline);

          if (head.length == TFSM_FOREVER)
            break;
          offset += head.length;
          if (offset % 2 != 0)
            return refuse (error, quotient, state, offset, FALSE);
          timeline = head.rest;
        }
      if (period > 1 && !may_repeat)
        return refuse (error, quotient, state, period, TRUE);
    }
  return TRUE;
}

/* Returns a quotient that passes check_form(). The user's states are kept apart if possible. But
 * a change between two equivalent targets is no real change, so if that fails, equivalent states
 * are merged and the check is made again. */
static TfsmQuotient *
find_form (const TfsmMachine *machine,
           gboolean may_repeat,
           const TfsmBudget *budget,
           GError **error)
{
  g_autofree char *extensions = tfsm_extensions_to_string (tfsm_find_extensions (machine));

  if (*extensions)
    {
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_KIND,
                   _ ("the paper's classes do not apply: in them waiting is always allowed and "
                      "brings no output, but this machine has %s"),
                   extensions);
      return NULL;
    }

  g_autoptr (TfsmMachine) timed = tfsm_as_timed (machine, budget, error);
  g_autoptr (TfsmQuotient) apart = timed ? tfsm_quotient_new (timed, FALSE, budget, error) : NULL;

  if (!apart || check_form (apart, may_repeat, budget, NULL))
    return g_steal_pointer (&apart);

  g_autoptr (TfsmQuotient) merged = tfsm_quotient_new (timed, TRUE, budget, error);
  return merged && check_form (merged, may_repeat, budget, error) ? g_steal_pointer (&merged)
                                                                  : NULL;
}

static gboolean
is_of_class (const TfsmMachine *machine, TfsmClass which)
{
  return (tfsm_classify (machine) & 1U << which) != 0;
}

TfsmMachine *
tfsm_convert_to_guards (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmQuotient) quotient = find_form (machine, FALSE, budget, error);

  if (!quotient || is_of_class (machine, TFSM_CLASS_LCRO_GUARDS))
    return quotient ? tfsm_machine_ref (machine) : NULL;

  g_auto (TfsmRebuild) rebuild;
  guint64 n_segments = 0;

  tfsm_rebuild_init (&rebuild, quotient, NULL);
  for (TfsmId state = 0; state < rebuild.pending->len; state++)
    n_segments += tfsm_timelines_outline (quotient->timelines,
                                          tfsm_rebuild_pending (&rebuild, state).head.rest)
                      .depth;
  if (!tfsm_rebuild_allows (&rebuild, n_segments, budget, error))
    return NULL;
  for (TfsmId state = 0, count = rebuild.pending->len; state < count; state++)
    {
      if (!tfsm_rebuild_write (&rebuild, state, TFSM_FOREVER, TFSM_NONE, budget, error))
        return NULL;
      if (rebuild.pending->len > count)
        {
          g_set_error_literal (
              error, TFSM_ERROR, TFSM_ERROR_LIMIT,
              _ ("the timeouts add up to more than the limit of 10^12 for a guard bound"));
          return NULL;
        }
    }
  return g_steal_pointer (&rebuild.result);
}

/* The state for @timeline: one of the user's if there is one, or else the new one @fresh. */
static TfsmId
state_for (TfsmRebuild *rebuild,
           GHashTable *originals,
           GHashTable *added,
           TfsmId timeline,
           TfsmPending fresh)
{
  gpointer key = GUINT_TO_POINTER (timeline);
  gpointer found = NULL;

  if (g_hash_table_lookup_extended (originals, key, NULL, &found))
    return tfsm_rebuild_keep (rebuild, GPOINTER_TO_UINT (found));
  if (!g_hash_table_contains (added, key))
    g_hash_table_insert (added, key, GUINT_TO_POINTER (tfsm_rebuild_add (rebuild, fresh)));
  return GPOINTER_TO_UINT (g_hash_table_lookup (added, key));
}

TfsmMachine *
tfsm_convert_to_timeouts (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmQuotient) quotient = find_form (machine, TRUE, budget, error);

  if (!quotient || is_of_class (machine, TFSM_CLASS_TIMEOUTS))
    return quotient ? tfsm_machine_ref (machine) : NULL;

  g_autoptr (GHashTable) originals = g_hash_table_new (NULL, NULL);
  g_autoptr (GHashTable) added = g_hash_table_new (NULL, NULL);
  const TfsmTable *table = quotient->segments->table;
  g_auto (TfsmRebuild) rebuild;

  tfsm_rebuild_init (&rebuild, quotient, NULL);
  for (gboolean entries = FALSE; entries <= TRUE; entries++)
    for (TfsmId state = table->n_states; state-- > 0;)
      if (table->reachable[state] && tfsm_quotient_is_entry (quotient, state) == entries)
        g_hash_table_insert (originals,
                             GUINT_TO_POINTER (tfsm_timelines_of (quotient->timelines, state)),
                             GUINT_TO_POINTER (state));

  for (TfsmId state = 0; state < rebuild.pending->len; state++)
    {
      TfsmPending own = tfsm_rebuild_pending (&rebuild, state);
      TfsmId next = TFSM_NONE;

      if (own.original == TFSM_NONE)
        continue;
      if (own.head.length != TFSM_FOREVER)
        next = state_for (&rebuild, originals, added, own.head.rest,
                          (TfsmPending){ tfsm_timelines_head (quotient->timelines, own.head.rest),
                                         own.original, own.offset + own.head.length });
      if (!tfsm_rebuild_write (&rebuild, state, own.head.length, next, budget, error))
        return NULL;
    }
  return g_steal_pointer (&rebuild.result);
}

#include "core/diff/matching.h"

#include "core/diff/growth.h"
#include "core/diff/signatures.h"
#include "core/diff/swaps.h"

/* Neither way of growing is always the better, so both are tried. */
static TfsmId *
search (const TfsmStatements sides[2], const TfsmBudget *budget, GError **error)
{
  g_autofree TfsmId *best = NULL;
  guint64 fewest = G_MAXUINT64;

  for (gboolean from_anywhere = FALSE; from_anywhere <= TRUE && fewest > 0; from_anywhere++)
    {
      g_autofree TfsmId *partners = tfsm_grow_matching (sides, from_anywhere, budget, error);
      g_autoptr (TfsmSwaps) swaps = partners ? tfsm_swaps_new (sides, partners) : NULL;

      if (!swaps || !tfsm_swaps_improve (swaps, budget, error))
        return NULL;
      if (tfsm_swaps_count_changes (swaps) < fewest)
        {
          fewest = tfsm_swaps_count_changes (swaps);
          g_free (best);
          best = g_steal_pointer (&partners);
        }
    }
  return g_steal_pointer (&best);
}

static void
prefer_equal_names (const TfsmStatements sides[2], TfsmId *partners)
{
  g_autofree TfsmId *namesakes = g_new (TfsmId, sides[0].n_states);
  g_autoptr (TfsmSwaps) swaps = tfsm_swaps_new (sides, partners);

  for (TfsmId state = 0; state < sides[0].n_states; state++)
    namesakes[state] = tfsm_statements_lack (&sides[0], state)
                           ? TFSM_NONE
                           : tfsm_names_find (sides[1].machine->state_names,
                                              tfsm_machine_state_name (sides[0].machine, state));
  tfsm_swaps_break_ties (swaps, namesakes);
}

TfsmId *
tfsm_match_states (const TfsmStatements sides[2], const TfsmBudget *budget, GError **error)
{
  g_autofree TfsmId *order_of_a = tfsm_canonical_order (&sides[0]);
  g_autofree TfsmId *order_of_b = tfsm_canonical_order (&sides[1]);
  TfsmStatements canonical[2];

  tfsm_statements_init_renumbered (&canonical[0], &sides[0], order_of_a);
  tfsm_statements_init_renumbered (&canonical[1], &sides[1], order_of_b);

  g_autofree TfsmId *found = search (canonical, budget, error);
  tfsm_statements_clear (&canonical[0]);
  tfsm_statements_clear (&canonical[1]);
  if (!found)
    return NULL;

  TfsmId *partners = g_new0 (TfsmId, sides[0].n_states);
  for (TfsmId state = 0; state < sides[0].n_states; state++)
    partners[order_of_a[state]] = order_of_b[found[state]];
  prefer_equal_names (sides, partners);
  return partners;
}

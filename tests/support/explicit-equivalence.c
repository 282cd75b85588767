#include "support/explicit-equivalence.h"

#include "core/explicit/regions.h"
#include "core/symbolic/witness-search.h"
#include "core/util/union-find.h"

/* Hopcroft and Karp's method, as in equivalence.c, with a step for every tick. */
gboolean
tfsm_find_witness_explicitly (const TfsmMachine *a,
                              const TfsmMachine *b,
                              TfsmWitness **witness,
                              const TfsmBudget *budget,
                              GError **error)
{
  g_autoptr (TfsmRegions) left = tfsm_regions_new (a, NULL, budget, error);
  g_autoptr (TfsmRegions) right = left ? tfsm_regions_new (b, left, budget, error) : NULL;

  *witness = NULL;
  if (!right)
    return FALSE;

  g_autofree TfsmId *sets = tfsm_sets_new (left->n_states + right->n_states);
  g_auto (TfsmSearch) search;

  tfsm_search_init (&search, left->table, right->table, FALSE);
  for (TfsmId visit = 0; visit < search.visits->len && !search.found; visit++)
    {
      TfsmRegion here = { tfsm_search_visit (&search, visit).left, 0 };
      TfsmRegion there = { tfsm_search_visit (&search, visit).right, 0 };

      for (TfsmTick delay = 0;
           !search.found
           && tfsm_sets_join (sets, tfsm_regions_number (left, here),
                              left->n_states + tfsm_regions_number (right, there));
           delay++)
        {
          if (!tfsm_budget_continues (budget, error))
            return FALSE;
          tfsm_search_compare (&search, visit, delay, (TfsmAnchor){ here.state, here.tick },
                               (TfsmAnchor){ there.state, there.tick });
          here = tfsm_regions_step (left, here);
          there = tfsm_regions_step (right, there);
        }
    }
  return tfsm_search_finish (&search, witness, error);
}

#include "core/diff/diff.h"

#include "core/diff/matching.h"
#include "core/diff/signatures.h"
#include "core/diff/state-changes.h"
#include "core/explicit/refine.h"
#include "core/symbolic/equivalence.h"

/* Machines have little in common if they differ in more than both of these. */
#define FEW_CHANGES 5
#define SHARE_OF_STATEMENTS 0.4

static void
list_changes (TfsmDiff *diff, const TfsmStatements sides[2], const TfsmId *partners)
{
  guint n_states = sides[0].n_states;
  g_autofree TfsmId *order_of_a = tfsm_canonical_order (&sides[0]);
  g_autofree TfsmId *order_of_b = tfsm_canonical_order (&sides[1]);
  g_autofree TfsmId *in_a = g_new0 (TfsmId, n_states);

  diff->partners[0] = g_new (TfsmId, n_states);
  diff->partners[1] = g_new (TfsmId, n_states);
  for (TfsmId a = 0; a < n_states; a++)
    {
      TfsmId b = partners[a];

      in_a[b] = a;
      diff->partners[0][a] = tfsm_statements_lack (&sides[1], b) ? TFSM_NONE : b;
      diff->partners[1][b] = tfsm_statements_lack (&sides[0], a) ? TFSM_NONE : a;
    }

  for (guint i = 0; i < diff->machines[0]->states->len; i++)
    tfsm_compare_states (sides, partners, order_of_a[i], diff->changes);
  for (guint i = 0; i < diff->machines[1]->states->len; i++)
    if (diff->partners[1][order_of_b[i]] == TFSM_NONE)
      tfsm_compare_states (sides, partners, in_a[order_of_b[i]], diff->changes);

  diff->little_in_common =
      diff->changes->len
      > MAX (FEW_CHANGES,
             SHARE_OF_STATEMENTS * MAX (sides[0].start[n_states], sides[1].start[n_states]));
}

TfsmDiff *
tfsm_diff_new (const TfsmMachine *a, const TfsmMachine *b, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmDiff) diff = g_atomic_rc_box_new0 (TfsmDiff);
  TfsmStatements sides[2];

  diff->changes = g_array_new (FALSE, FALSE, sizeof (TfsmChange));
  if (!tfsm_find_witness (a, b, &diff->witness, budget, error))
    return NULL;
  for (guint side = 0; side < 2; side++)
    {
      const TfsmMachine *machine = side == 0 ? a : b;

      diff->is_refined[side] = a->kind != b->kind && machine->kind == TFSM_UNTIMED;
      diff->machines[side] = diff->is_refined[side] ? tfsm_refine (machine, budget, error)
                                                    : tfsm_machine_ref (machine);
      if (!diff->machines[side])
        return NULL;
    }

  tfsm_statements_init_pair (sides, diff->machines[0], diff->machines[1]);

  g_autofree TfsmId *partners = tfsm_match_states (sides, budget, error);
  if (!partners)
    {
      tfsm_statements_clear (&sides[0]);
      tfsm_statements_clear (&sides[1]);
      return NULL;
    }
  list_changes (diff, sides, partners);
  diff->paths = tfsm_paths_new (sides, diff->partners);
  return g_steal_pointer (&diff);
}

TfsmDiff *
tfsm_diff_ref (const TfsmDiff *diff)
{
  return g_atomic_rc_box_acquire ((TfsmDiff *) diff);
}

static void
diff_clear (gpointer data)
{
  TfsmDiff *diff = data;

  for (guint side = 0; side < 2; side++)
    {
      g_clear_pointer (&diff->machines[side], tfsm_machine_unref);
      g_free (diff->partners[side]);
    }
  g_array_unref (diff->changes);
  g_clear_pointer (&diff->witness, tfsm_witness_free);
  g_clear_pointer (&diff->paths, tfsm_paths_free);
}

void
tfsm_diff_unref (TfsmDiff *diff)
{
  g_atomic_rc_box_release_full (diff, diff_clear);
}

#include "core/explicit/product.h"

#include "core/explicit/regions.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

typedef struct
{
  const TfsmRegions *left;
  const TfsmRegions *right;
  TfsmTuples *pairs;
  guint64 n_transitions;
  TfsmMachine *result; /* NULL in the first pass, which only counts states and transitions */
} Product;

static guint64
pack (TfsmRegion region)
{
  return tfsm_pack (region.state, region.tick);
}

static TfsmRegion
half_of (const Product *product, TfsmId state, guint side)
{
  guint64 packed = tfsm_tuples_get (product->pairs, state, NULL)[side];

  return (TfsmRegion){ tfsm_high (packed), tfsm_low (packed) };
}

static void
add_transition (
    Product *product, TfsmId source, TfsmRegion left, TfsmRegion right, TfsmId input, TfsmId output)
{
  TfsmId target = tfsm_tuples_add_pair (product->pairs, pack (left), pack (right));

  if (product->result)
    tfsm_machine_add_edge (product->result, tfsm_edge_unguarded (source, target, input, output));
  else
    product->n_transitions++;
}

static void
add_transitions (Product *product, TfsmId source)
{
  TfsmRegion left = half_of (product, source, 0);
  TfsmRegion right = half_of (product, source, 1);

  for (const TfsmRule *a = NULL;
       (a = tfsm_table_next_rule (product->left->table, left.state, left.tick, a));)
    {
      const TfsmRule *b =
          tfsm_table_find_rule (product->right->table, right.state, a->input, right.tick);

      if (b && b->output == a->output)
        add_transition (product, source, (TfsmRegion){ a->target, 0 }, (TfsmRegion){ b->target, 0 },
                        a->input, a->output);
    }

  TfsmId output = tfsm_regions_step_output (product->left, left);
  if (output != TFSM_DEADLINE && output == tfsm_regions_step_output (product->right, right))
    add_transition (product, source, tfsm_regions_step (product->left, left),
                    tfsm_regions_step (product->right, right), TFSM_HALF, output);
}

static void
add_state (Product *product, TfsmId state, GString *name)
{
  TfsmRegion left = half_of (product, state, 0);
  TfsmRegion right = half_of (product, state, 1);
  TfsmOrigin origin = { { { left.state, left.tick }, { right.state, right.tick } }, 1 };

  g_string_truncate (name, 0);
  tfsm_regions_append_name (product->left, left, name);
  g_string_append (name, TFSM_PAIR_SEPARATOR);
  tfsm_regions_append_name (product->right, right, name);
  tfsm_machine_add_derived_state (product->result, name, origin);
}

TfsmMachine *
tfsm_product (const TfsmMachine *a, const TfsmMachine *b, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmRegions) left = tfsm_regions_new (a, NULL, budget, error);
  g_autoptr (TfsmRegions) right = left ? tfsm_regions_new (b, left, budget, error) : NULL;

  if (!right)
    return NULL;

  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();
  Product product = { left, right, pairs, 0, NULL };

  /* A first pass that stores neither names nor transitions finds out quickly, and with little
   * memory, that the product is over the limit. */
  tfsm_tuples_add_pair (pairs, pack (tfsm_regions_initial (left)),
                        pack (tfsm_regions_initial (right)));
  for (TfsmId state = 0; state < tfsm_tuples_count (pairs); state++)
    {
      add_transitions (&product, state);
      if (!tfsm_budget_continues (budget, error)
          || !tfsm_budget_allows (budget, N_ ("the product of the ½-abstractions"),
                                  tfsm_tuples_count (pairs), product.n_transitions, error))
        return NULL;
    }

  g_autoptr (TfsmMachine) result =
      tfsm_machine_new_for_pairs (left->table->machine, right->table->machine, TFSM_UNTIMED);
  g_autoptr (GString) name = g_string_new (NULL);

  result->initial = 0;
  product.result = result;
  for (TfsmId state = 0; state < tfsm_tuples_count (pairs); state++)
    {
      if (!tfsm_budget_continues (budget, error))
        return NULL;
      add_state (&product, state, name);
      add_transitions (&product, state);
    }
  return g_steal_pointer (&result);
}

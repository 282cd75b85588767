#include "core/symbolic/intersection.h"

#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/symbolic/minimize.h"
#include "core/symbolic/timed-product.h"
#include "core/util/error.h"

TfsmMachine *
tfsm_intersect_paper (const TfsmMachine *a,
                      const TfsmMachine *b,
                      const TfsmBudget *budget,
                      GError **error)
{
  g_autoptr (TfsmMachine) product = tfsm_product (a, b, budget, error);

  return product ? tfsm_refine (product, budget, error) : NULL;
}

/* Minimizing @a and @b first can avoid a huge product, as when a timeout loop runs through
 * equivalent states. But it costs as much as a product of their own size, so it is done only
 * after the product has turned out larger than that. */
static TfsmMachine *
build_product (const TfsmMachine *a, const TfsmMachine *b, const TfsmBudget *budget, GError **error)
{
  TfsmBudget modest = budget ? *budget : (TfsmBudget){ 0 };
  g_autoptr (GError) first_error = NULL;

  modest.max_states = MIN (tfsm_budget_max_states (budget), tfsm_modest_product_size (a, b));
  TfsmMachine *product = tfsm_timed_product (a, b, &modest, &first_error);
  if (!g_error_matches (first_error, TFSM_ERROR, TFSM_ERROR_LIMIT))
    {
      if (first_error)
        g_propagate_error (error, g_steal_pointer (&first_error));
      return product;
    }

  g_autoptr (TfsmMachine) left = tfsm_minimize_if_cheap (a, budget);
  g_autoptr (TfsmMachine) right = tfsm_minimize_if_cheap (b, budget);
  return tfsm_timed_product (left, right, budget, error);
}

TfsmMachine *
tfsm_intersect (const TfsmMachine *a,
                const TfsmMachine *b,
                const TfsmBudget *budget,
                GError **error)
{
  g_autoptr (TfsmMachine) left = tfsm_as_timed (a, budget, error);
  g_autoptr (TfsmMachine) right = left ? tfsm_as_timed (b, budget, error) : NULL;
  g_autoptr (TfsmMachine) product = right ? build_product (left, right, budget, error) : NULL;

  return product ? tfsm_minimize (product, budget, error) : NULL;
}

#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/minimize.h"
#include "core/util/error.h"
#include "support/support.h"

#include <string.h>

static void
assert_over_limit (const TfsmMachine *result, GError **error, const char *limit)
{
  g_assert_null (result);
  g_assert_error (*error, TFSM_ERROR, TFSM_ERROR_LIMIT);
  assert_contains ((*error)->message, limit);
  g_clear_error (error);
}

static void
huge_abstraction_is_refused_without_being_built (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text ("initial a\na -> a t=1000000000000");
  GError *error = NULL;

  assert_over_limit (tfsm_abstract (machine, NULL, &error), &error, "5,000,000 states");
}

static void
limits_are_exact (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) m2 = paper_machine ("m2.tfsm");
  g_autoptr (TfsmMachine) busy =
      machine_from_text ("initial a\na -> a i/o\na -> a j/o\na -> a k/o\na -> a l/o");
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (m1, &(TfsmBudget){ 12 }, NULL);
  g_autoptr (TfsmMachine) product = tfsm_product (m1, m2, &(TfsmBudget){ 13 }, NULL);
  GError *error = NULL;

  g_assert_nonnull (abstraction);
  g_assert_nonnull (product);
  assert_over_limit (tfsm_abstract (m1, &(TfsmBudget){ 11 }, &error), &error, "11 states");
  assert_over_limit (tfsm_product (m1, m2, &(TfsmBudget){ 12 }, &error), &error, "12 states");
  assert_over_limit (tfsm_refine (product, &(TfsmBudget){ 2 }, &error), &error, "limit of");
  assert_over_limit (tfsm_abstract (busy, &(TfsmBudget){ 2 }, &error), &error, "8 transitions");
}

static void
assert_cancelled (gboolean finished, GError **error)
{
  g_assert_false (finished);
  g_assert_error (*error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_clear_error (error);
}

static void
every_algorithm_can_be_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (TfsmMachine) m = paper_machine ("m.tfsm");
  g_autoptr (TfsmMachine) untimed = paper_machine ("m.abstract.fsm");
  TfsmBudget budget = { 0, cancellable };
  TfsmWitness *witness = NULL;
  GError *error = NULL;

  g_cancellable_cancel (cancellable);
  assert_cancelled (tfsm_abstract (m, &budget, &error) != NULL, &error);
  assert_cancelled (tfsm_refine (untimed, &budget, &error) != NULL, &error);
  assert_cancelled (tfsm_product (m, m, &budget, &error) != NULL, &error);
  assert_cancelled (tfsm_minimize_untimed (untimed, &budget, &error) != NULL, &error);
  assert_cancelled (tfsm_find_witness (m, m, &witness, &budget, &error), &error);
}

static void
generated_names_stay_distinct_and_short_enough_to_read_back (void)
{
  g_autofree char *half = g_strnfill (500, 'x');
  g_autofree char *text =
      g_strdup_printf ("initial %sé1%s\n%sé1%s -> %sé2%s t=1", half, half, half, half, half, half);
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (TfsmMachine) product = tfsm_product (machine, machine, NULL, NULL);
  g_autofree char *written = machine_to_text (product);
  g_autoptr (TfsmMachine) again = machine_from_text (written);

  g_assert_true (g_utf8_validate (written, -1, NULL));
  g_assert_cmpuint (again->states->len, ==, 6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/budget/huge-abstraction-is-refused-without-being-built",
                   huge_abstraction_is_refused_without_being_built);
  g_test_add_func ("/budget/limits-are-exact", limits_are_exact);
  g_test_add_func ("/budget/every-algorithm-can-be-cancelled", every_algorithm_can_be_cancelled);
  g_test_add_func ("/budget/generated-names-stay-distinct-and-short-enough-to-read-back",
                   generated_names_stay_distinct_and_short_enough_to_read_back);
  return g_test_run ();
}

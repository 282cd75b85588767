#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/symbolic/fold-product.h"
#include "core/util/error.h"
#include "support/reference.h"
#include "support/support.h"

static gboolean
same_start (TfsmOrigin a, TfsmOrigin b)
{
  return a.anchors[0].state == b.anchors[0].state && a.anchors[0].clock == b.anchors[0].clock
         && a.anchors[1].state == b.anchors[1].state && a.anchors[1].clock == b.anchors[1].clock;
}

static TfsmId
find_start (const TfsmMachine *product, TfsmOrigin origin)
{
  for (TfsmId state = 0; state < product->states->len; state++)
    if (same_start (tfsm_machine_origin (product, state), origin))
      return state;
  g_assert_not_reached ();
}

/* Returns the inputs that @state answers, with their outputs and targets, and sets where its ½ step
 * leads. Targets are renumbered by @numbers, if given. */
static char *
describe (const TfsmMachine *machine, TfsmId state, const TfsmId *numbers, TfsmId *later)
{
  GString *text = g_string_new (NULL);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      TfsmId target = numbers ? numbers[edge->target] : edge->target;

      if (edge->source == state && edge->input == TFSM_HALF)
        *later = target;
      else if (edge->source == state)
        g_string_append_printf (text, "%s/%s %u; ", tfsm_machine_input_name (machine, edge->input),
                                tfsm_machine_output_name (machine, edge->output), target);
    }
  return g_string_free (text, FALSE);
}

/* Walks each run along the ½ steps of the explicit product. */
static void
assert_folds (const TfsmMachine *folded, const TfsmMachine *product)
{
  g_autofree TfsmId *starts = g_new0 (TfsmId, folded->states->len);
  g_autofree gboolean *covered = g_new0 (gboolean, product->states->len);
  guint64 states = 0;
  guint64 edges = 0;

  tfsm_count_unfolded (folded, &states, &edges);
  g_assert_cmpuint (states, ==, product->states->len);
  g_assert_cmpuint (edges, ==, product->edges->len);
  for (TfsmId run = 0; run < folded->states->len; run++)
    starts[run] = find_start (product, tfsm_machine_origin (folded, run));
  g_assert_cmpuint (starts[folded->initial], ==, product->initial);

  for (TfsmId run = 0; run < folded->states->len; run++)
    {
      TfsmTick span = tfsm_machine_origin (folded, run).span;
      TfsmId after_run = TFSM_NONE;
      g_autofree char *answers = describe (folded, run, starts, &after_run);
      TfsmId state = starts[run];
      TfsmId last = state;

      if (span == 1)
        g_assert_cmpstr (tfsm_machine_state_name (folded, run), ==,
                         tfsm_machine_state_name (product, state));
      for (TfsmTick tick = 0; tick < span; tick++)
        {
          last = state;

          g_autofree char *expected = describe (product, last, NULL, &state);
          g_assert_cmpstr (answers, ==, expected);
          g_assert_false (covered[last]);
          covered[last] = TRUE;
        }
      g_assert_cmpuint (after_run, ==, state == last ? starts[run] : state);
    }
}

static TfsmMachine *
perhaps_untimed (const Reference *reference, GRand *random)
{
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);

  return g_rand_int_range (random, 0, 4) == 0 ? tfsm_abstract (machine, NULL, NULL)
                                              : g_steal_pointer (&machine);
}

static void
check_against_product (GRand *random)
{
  Shape shape = shape_random (random);

  shape.constant *= 2;

  g_autoptr (Reference) left = reference_random (random, shape);
  g_autoptr (Reference) right = reference_partner (left, random);
  g_autoptr (TfsmMachine) a = perhaps_untimed (left, random);
  g_autoptr (TfsmMachine) b = perhaps_untimed (right, random);
  g_autoptr (TfsmMachine) product = tfsm_product (a, b, NULL, NULL);
  g_autoptr (GArray) unfoldings = tfsm_unfoldings_new ();

  /* Clicking on every run, for as long as there are any, leaves the product itself. */
  for (guint before = 0; before < product->states->len;)
    {
      g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, unfoldings, NULL, NULL);

      assert_folds (folded, product);
      g_assert_cmpuint (folded->states->len, >, before);
      before = folded->states->len;
      for (TfsmId run = 0; run < folded->states->len; run++)
        if (tfsm_machine_origin (folded, run).span > 1)
          tfsm_unfold_pair (unfoldings, a, b, tfsm_machine_origin (folded, run));
    }
}

static void
every_state_of_the_product_is_in_one_run (void)
{
  for_seeds (400, check_against_product);
}

static guint
count_runs (const Reference *left, const Reference *right, gint64 scale)
{
  g_autofree char *left_text = reference_to_text (left, 's', scale);
  g_autofree char *right_text = reference_to_text (right, 'q', scale);
  g_autoptr (TfsmMachine) a = machine_from_text (left_text);
  g_autoptr (TfsmMachine) b = machine_from_text (right_text);
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, NULL, NULL, NULL);

  return folded->states->len;
}

static void
check_scaling (GRand *random)
{
  g_autoptr (Reference) left = reference_random (random, shape_random (random));
  g_autoptr (Reference) right = reference_partner (left, random);

  g_assert_cmpuint (count_runs (left, right, 1000000), ==, count_runs (left, right, 1));
}

static void
larger_constants_give_as_many_runs (void)
{
  for_seeds (400, check_scaling);
}

static void
assert_runs (const TfsmMachine *a, const TfsmMachine *b, GArray *unfoldings, const char *expected)
{
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, unfoldings, NULL, NULL);
  g_autoptr (GString) names = g_string_new (NULL);

  for (TfsmId run = 0; run < folded->states->len; run++)
    g_string_append_printf (names, "%s; ", tfsm_machine_state_name (folded, run));
  g_assert_cmpstr (names->str, ==, expected);
}

static void
run_is_cut_where_it_is_entered (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text ("initial s\ns -> s [0,30]: i/o");
  g_autoptr (TfsmMachine) b = machine_from_text ("initial q\nq -> q t=100");

  assert_runs (a, b, NULL,
               "s [0,0] × q [0,0]; s (0,30] × q (0,30]; s (30,∞) × q (30,100); "
               "s (30,∞) × q [0,30]; ");
}

static void
loop_of_an_untimed_machine_folds_and_a_click_shows_both_ends (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text ("fsm 1\ninitial u\nu -> u ½/½\nu -> u i/o");
  g_autoptr (TfsmMachine) b = machine_from_text ("initial q\nq -> q i/o\nq -> q t=1000000000");
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, NULL, NULL, NULL);
  g_autoptr (GArray) unfoldings = tfsm_unfoldings_new ();

  assert_runs (a, b, unfoldings, "u × q [0,0]; u × q (0,1000000000); ");
  tfsm_unfold_pair (unfoldings, a, b, tfsm_machine_origin (folded, 1));
  assert_runs (a, b, unfoldings,
               "u × q [0,0]; u × q (0,1); u × q [1,1]; u × q (1,999999999); "
               "u × q [999999999,999999999]; u × q (999999999,1000000000); ");
}

static void
tftp_servers_fold_into_a_readable_product (void)
{
  g_autoptr (TfsmMachine) a = machine_from_file ("tests/data/polled/tftp.tfsm");
  g_autoptr (TfsmMachine) b = machine_from_file ("tests/data/polled/tftp-faulty.tfsm");
  g_autoptr (TfsmMachine) product = tfsm_product (a, b, NULL, NULL);
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, NULL, NULL, NULL);
  guint64 states = 0;
  guint64 edges = 0;

  tfsm_count_unfolded (folded, &states, &edges);
  g_assert_cmpuint (states, ==, product->states->len);
  g_assert_cmpuint (edges, ==, product->edges->len);
  assert_runs (a, b, NULL,
               "idle [0,0] × idle [0,0]; sent [0,0] × sent [0,0]; idle (0,∞) × idle (0,∞); "
               "sent (0,1000) × sent (0,1000); due [0,0] × due [0,0]; "
               "resent [0,0] × resent [0,0]; due (0,∞) × due (0,∞); "
               "resent (0,1000) × resent (0,1000); resent [1000,2000) × lost [0,1000); "
               "lost [0,∞) × lost [1000,∞); ");
}

static void
loops_that_drift_apart_are_refused (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text ("initial s\ns -> s t=1000000000000");
  g_autoptr (TfsmMachine) b = machine_from_text ("initial q\nq -> q t=999999999999");
  g_autoptr (GError) error = NULL;

  g_assert_null (tfsm_fold_product (a, b, NULL, NULL, &error));
  g_assert_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT);
  assert_contains (error->message, "5,000,000 states");
}

/* The loops meet again after 9,900 units, with 198 timeouts on the way and one state at (0,0). */
static void
budget_refuses_only_what_is_over_it (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text ("initial s\ns -> s t=100");
  g_autoptr (TfsmMachine) b = machine_from_text ("initial q\nq -> q t=99");
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, NULL, &(TfsmBudget){ 199 }, NULL);

  g_assert_cmpuint (folded->states->len, ==, 199);
  g_assert_null (tfsm_fold_product (a, b, NULL, &(TfsmBudget){ 198 }, NULL));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fold-product/every-state-of-the-product-is-in-one-run",
                   every_state_of_the_product_is_in_one_run);
  g_test_add_func ("/fold-product/larger-constants-give-as-many-runs",
                   larger_constants_give_as_many_runs);
  g_test_add_func ("/fold-product/run-is-cut-where-it-is-entered", run_is_cut_where_it_is_entered);
  g_test_add_func ("/fold-product/loop-of-an-untimed-machine-folds-and-a-click-shows-both-ends",
                   loop_of_an_untimed_machine_folds_and_a_click_shows_both_ends);
  g_test_add_func ("/fold-product/tftp-servers-fold-into-a-readable-product",
                   tftp_servers_fold_into_a_readable_product);
  g_test_add_func ("/fold-product/loops-that-drift-apart-are-refused",
                   loops_that_drift_apart_are_refused);
  g_test_add_func ("/fold-product/budget-refuses-only-what-is-over-it",
                   budget_refuses_only_what_is_over_it);
  return g_test_run ();
}

#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/symbolic/fold-product.h"
#include "support/reference.h"
#include "support/support.h"
#include "views/run-marker.h"

/* For each state of @product, the run of @folded that it is in, found by following ½ steps. */
static TfsmId *
find_runs (const TfsmMachine *product, const TfsmTable *table, const TfsmMachine *folded)
{
  TfsmId *runs = g_new0 (TfsmId, product->states->len);

  for (TfsmId first = 0; first < product->states->len; first++)
    for (TfsmId run = 0; run < folded->states->len; run++)
      {
        TfsmOrigin own = tfsm_machine_origin (product, first);
        TfsmOrigin origin = tfsm_machine_origin (folded, run);
        gboolean begins = TRUE;

        for (guint side = 0; side < 2; side++)
          begins &= own.anchors[side].state == origin.anchors[side].state
                    && own.anchors[side].clock == origin.anchors[side].clock;
        for (TfsmId state = first; begins && origin.span-- > 0; state = table->next[state])
          runs[state] = run;
      }
  return runs;
}

static void
assert_run_lights_only_itself (const TfsmView *view, TfsmId run)
{
  g_autoptr (TfsmSelection) pointed = tfsm_selection_new_for (tfsm_state_item (run));
  g_autoptr (TfsmLinks) picked = tfsm_links_pick (view->links, pointed);
  g_autoptr (TfsmSelection) lit = tfsm_selection_new ();

  tfsm_links_find (view->links, picked, lit);
  for (TfsmId state = 0; state < view->machine->states->len; state++)
    g_assert_cmpint (tfsm_selection_has (lit, tfsm_state_item (state)), ==, state == run);
}

static void
check_marker (GRand *random)
{
  g_autoptr (Reference) left = reference_random (random, shape_random (random));
  g_autoptr (Reference) right = reference_partner (left, random);
  g_autoptr (TfsmMachine) a = reference_to_machine (left);
  g_autoptr (TfsmMachine) timed = reference_to_machine (right);
  g_autoptr (TfsmMachine) b = g_rand_int_range (random, 0, 4) == 0
                                  ? tfsm_abstract (timed, NULL, NULL)
                                  : tfsm_machine_ref (timed);
  g_autoptr (TfsmMachine) product = tfsm_product (a, b, NULL, NULL);
  g_autoptr (TfsmTable) table = tfsm_table_new (product, NULL, NULL);
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (a, b, NULL, NULL, NULL);
  g_autoptr (TfsmScene) scene = tfsm_scene_new (folded, TFSM_NOTATION_PLAIN);
  g_autoptr (TfsmLinks) links = tfsm_links_new (folded, a, b);
  g_autofree TfsmId *runs = find_runs (product, table, folded);
  TfsmView view = {
    .base = a, .other = b, .machine = folded, .scene = scene, .links = links, .folded = TRUE
  };

  for (TfsmId run = 0; run < folded->states->len; run++)
    assert_run_lights_only_itself (&view, run);

  g_autoptr (TfsmWord) word = word_random (random, left);
  g_autoptr (TfsmSimulation) simulation =
      tfsm_simulation_new (a, b, word, (TfsmTime){ 60, 0 }, NULL);
  for (guint quarter = 0; quarter <= 4 * (simulation->moments->len - 1); quarter++)
    {
      TfsmInstant instant = tfsm_simulation_instant (simulation, quarter / 4.0);
      TfsmId state = tfsm_locate (table, word, instant).state;

      g_assert_cmpuint (tfsm_find_run_marker (scene, a, &view, simulation, instant).state, ==,
                        state == TFSM_NONE ? TFSM_NONE : runs[state]);
    }
}

static void
folded_product_marks_the_run_that_the_product_is_in (void)
{
  for_seeds (150, check_marker);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run-marker/folded-product-marks-the-run-that-the-product-is-in",
                   folded_product_marks_the_run_that_the_product_is_in);
  return g_test_run ();
}

/* Every figure of the paper. */
#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/model/notation.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "support/support.h"

static TfsmMachine *
abstraction_of (const char *name)
{
  g_autoptr (TfsmMachine) machine = paper_machine (name);

  return tfsm_abstract (machine, NULL, NULL);
}

static void
abstraction_of_m_is_the_figure_with_its_names (void)
{
  g_autoptr (TfsmMachine) abstraction = abstraction_of ("m.tfsm");
  g_autoptr (TfsmMachine) figure = paper_machine ("m.abstract.fsm");
  g_autofree char *text = machine_to_text (abstraction);

  g_assert_cmpuint (abstraction->states->len, ==, 6);
  assert_isomorphic (abstraction, figure);
  for (TfsmId id = 0; id < figure->edges->len; id++)
    {
      g_autofree char *line = tfsm_edge_to_string (figure, tfsm_machine_edge (figure, id));

      assert_contains (text, line);
    }
}

static void
regions_go_up_to_the_largest_constant_of_the_whole_machine (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) a1 = abstraction_of ("m1.tfsm");
  g_autoptr (TfsmMachine) a2 = abstraction_of ("m2.tfsm");
  TfsmAnchor origin =
      tfsm_machine_origin (a1, tfsm_names_find (a1->state_names, "B (2,∞)")).anchors[0];

  g_assert_cmpuint (a1->states->len, ==, 12);
  g_assert_cmpuint (a2->states->len, ==, 2);
  g_assert_cmpstr (tfsm_machine_state_name (m1, origin.state), ==, "B");
  g_assert_cmpint (origin.clock, ==, 5);
}

static void
refine_gives_the_figure (void)
{
  g_autoptr (TfsmMachine) untimed = paper_machine ("m.abstract.fsm");
  g_autoptr (TfsmMachine) refined = tfsm_refine (untimed, NULL, NULL);
  g_autoptr (TfsmMachine) figure = paper_machine ("m.refined.tfsm");

  assert_isomorphic (refined, figure);
}

static void
refined_m_abstracts_to_12_states_and_minimizes_to_those_of_m (void)
{
  g_autoptr (TfsmMachine) abstraction = abstraction_of ("m.refined.tfsm");
  g_autoptr (TfsmMachine) minimal = tfsm_minimize_untimed (abstraction, NULL, NULL);
  g_autoptr (TfsmMachine) figure = paper_machine ("m.abstract.fsm");

  g_assert_cmpuint (abstraction->states->len, ==, 12);
  assert_isomorphic (minimal, figure);
}

static void
product_has_13_states_and_8_when_minimized (void)
{
  g_autoptr (TfsmMachine) a1 = abstraction_of ("m1.tfsm");
  g_autoptr (TfsmMachine) a2 = abstraction_of ("m2.tfsm");
  g_autoptr (TfsmMachine) product = tfsm_product (a1, a2, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize_untimed (product, NULL, NULL);
  TfsmOrigin origin =
      tfsm_machine_origin (product, tfsm_names_find (product->state_names, "C (0,1) × a (0,1)"));

  g_assert_cmpuint (product->states->len, ==, 13);
  g_assert_cmpuint (minimal->states->len, ==, 8);
  g_assert_cmpstr (tfsm_machine_state_name (a1, origin.anchors[0].state), ==, "C (0,1)");
  g_assert_cmpstr (tfsm_machine_state_name (a2, origin.anchors[1].state), ==, "a (0,1)");
}

static void
intersection_gives_the_figure (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) m2 = paper_machine ("m2.tfsm");
  g_autoptr (TfsmMachine) both = tfsm_intersect_paper (m1, m2, NULL, NULL);
  g_autoptr (TfsmMachine) figure = paper_machine ("m1-m2.intersection.tfsm");

  assert_isomorphic (both, figure);
}

static void
refined_m_and_the_intersection_each_shrink_to_two_states (void)
{
  g_autoptr (TfsmMachine) refined = paper_machine ("m.refined.tfsm");
  g_autoptr (TfsmMachine) both = paper_machine ("m1-m2.intersection.tfsm");
  g_autoptr (TfsmMachine) small_refined = tfsm_minimize (refined, NULL, NULL);
  g_autoptr (TfsmMachine) small_both = tfsm_minimize (both, NULL, NULL);
  g_autofree char *refined_text = machine_to_text (small_refined);
  g_autofree char *both_text = machine_to_text (small_both);

  assert_contains (refined_text,
                   "initial q0\nq0 -> q0 [0,1): i/o1\nq0 -> q2 [1,2]: i/o2\nq0 -> q0 (2,∞): i/o1\n"
                   "q2 -> q2 [0,1]: i/o2\nq2 -> q0 (1,∞): i/o1\n");
  assert_contains (both_text, "initial 0\n0 -> 1 [0,0]: i/o1\n0 -> 0 (1,2): i/o2\n0 -> 0 t=3\n1 -> "
                              "1 (0,1): i/o2\n1 -> 1 t=1\n");
  g_assert_cmpuint (small_refined->states->len, ==, 2);
  g_assert_cmpuint (small_both->states->len, ==, 2);
}

static void
examples_are_the_figures (void)
{
  static const char *const files[][2] = {
    { "m.tfsm", "m.tfsm" },
    { "m1.tfsm", "m1.tfsm" },
    { "m2.tfsm", "m2.tfsm" },
    { "m-refined.tfsm", "m.refined.tfsm" },
    { "m-abstraction.fsm", "m.abstract.fsm" },
    { "m1-m2-intersection.tfsm", "m1-m2.intersection.tfsm" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (files); i++)
    {
      g_autofree char *path = g_strconcat ("data/examples/", files[i][0], NULL);
      g_autoptr (TfsmMachine) example = machine_from_file (path);
      g_autoptr (TfsmMachine) figure = paper_machine (files[i][1]);

      assert_isomorphic (example, figure);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/paper/abstraction-of-m-is-the-figure-with-its-names",
                   abstraction_of_m_is_the_figure_with_its_names);
  g_test_add_func ("/paper/regions-go-up-to-the-largest-constant-of-the-whole-machine",
                   regions_go_up_to_the_largest_constant_of_the_whole_machine);
  g_test_add_func ("/paper/refine-gives-the-figure", refine_gives_the_figure);
  g_test_add_func ("/paper/refined-m-abstracts-to-12-states-and-minimizes-to-those-of-m",
                   refined_m_abstracts_to_12_states_and_minimizes_to_those_of_m);
  g_test_add_func ("/paper/product-has-13-states-and-8-when-minimized",
                   product_has_13_states_and_8_when_minimized);
  g_test_add_func ("/paper/intersection-gives-the-figure", intersection_gives_the_figure);
  g_test_add_func ("/paper/refined-m-and-the-intersection-each-shrink-to-two-states",
                   refined_m_and_the_intersection_each_shrink_to_two_states);
  g_test_add_func ("/paper/examples-are-the-figures", examples_are_the_figures);
  return g_test_run ();
}

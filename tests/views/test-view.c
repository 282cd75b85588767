#include "support/readable.h"
#include "support/reference.h"
#include "support/support.h"
#include "views/neighbourhood.h"
#include "views/state-search.h"
#include "views/table-cell.h"
#include "views/view.h"

static TfsmView *
view_of (const TfsmMachine *machine, TfsmViewOptions options)
{
  return tfsm_view_new (&options, machine, NULL, NULL, NULL);
}

/* Each state has one row, below that of the state before, with its regions from left to right. */
static void
assert_lanes_in_order (const TfsmScene *scene)
{
  guint lane = 0;

  for (TfsmId node = 0; node < scene->n_nodes; node++)
    {
      TfsmAnchor own = tfsm_machine_origin (scene->machine, node).anchors[0];
      TfsmAnchor before = tfsm_machine_origin (scene->machine, node > 0 ? node - 1 : 0).anchors[0];
      const TfsmNode *shape = &scene->nodes[node];

      if (node > 0 && own.state == before.state)
        g_assert_true (own.clock > before.clock && shape->centre.x > shape[-1].centre.x
                       && shape->centre.y == shape[-1].centre.y);
      else if (node > 0)
        g_assert_true (own.state > before.state && shape->centre.y > shape[-1].centre.y
                       && ++lane < scene->lanes->len);
      g_assert_true (
          tfsm_rect_contains (g_array_index (scene->lanes, TfsmRect, lane), shape->centre));
    }
}

static void
assert_views_readable (const TfsmMachine *machine)
{
  g_autoptr (TfsmView) itself = view_of (machine, (TfsmViewOptions){ TFSM_VIEW_MACHINE });
  g_autoptr (TfsmView) lanes = view_of (machine, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION });

  assert_readable (itself->scene);
  assert_readable (lanes->scene);
  if (machine->kind == TFSM_TIMED)
    assert_lanes_in_order (lanes->scene);
}

static void
nothing_overlaps_in_the_examples (void)
{
  g_autoptr (GDir) folder = g_dir_open (SOURCE_ROOT "/data/examples", 0, NULL);

  for (const char *name; (name = g_dir_read_name (folder));)
    {
      g_autofree char *path = g_strconcat ("data/examples/", name, NULL);
      g_autoptr (TfsmMachine) machine = machine_from_file (path);
      g_autoptr (TfsmView) automaton = view_of (machine, (TfsmViewOptions){ TFSM_VIEW_AUTOMATON });
      g_autoptr (TfsmView) graph =
          view_of (machine, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION, .as_graph = TRUE });

      assert_views_readable (machine);
      assert_readable (automaton->scene);
      assert_readable (graph->scene);
    }
}

static void
check_geometry (GRand *random)
{
  Shape shape = { (guint) g_rand_int_range (random, 1, 9), 2,   3,
                  g_rand_boolean (random) ? 4 : 12000,     0.6, 0.1 };
  g_autoptr (Reference) reference = reference_random (random, shape);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);

  assert_views_readable (machine);
}

static void
nothing_overlaps_and_no_lane_is_out_of_order (void)
{
  for_seeds (50, check_geometry);
}

static void
check_proportions (GRand *random)
{
  Shape shape = { 12, (guint) g_rand_int_range (random, 2, 5), 3, 12000, 0.6, 0 };
  g_autoptr (Reference) reference = reference_random (random, shape);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmView) view = view_of (machine, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION });
  TfsmRect bounds = tfsm_scene_bounds (view->scene);

  g_assert_cmpfloat (tfsm_rect_width (bounds), <, 3 * tfsm_rect_height (bounds));
  g_assert_cmpfloat (tfsm_rect_height (bounds), <, 3 * tfsm_rect_width (bounds));
}

static void
twelve_lanes_are_at_most_three_times_as_wide_as_high_or_the_reverse (void)
{
  for_seeds (30, check_proportions);
}

static void
small_abstraction_starts_unfolded_and_a_large_one_states_its_true_size (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) slow = machine_from_text ("initial s\ns -> s i/o\ns -> s t=1000000000");
  g_autoptr (TfsmView) small = view_of (m1, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION });
  g_autoptr (TfsmView) large = view_of (slow, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION });

  g_assert_cmpuint (small->scene->n_nodes, ==, 12);
  g_assert_cmpstr (large->summary->str, ==, "2,000,000,000 states, folded into 2");
  g_assert_cmpstr (large->scene->nodes[1].note, ==, "1,999,999,999 states");
}

static void
automaton_is_the_figure_of_section_5 (void)
{
  static const char *const labels[] = { "(i,o1), x < 1, x := 0", "ε, x = 1, x := 0",
                                        "(i,o2), x ≤ 1, x := 0", "(i,o1), x > 1, x := 0" };
  g_autoptr (TfsmMachine) m = paper_machine ("m.tfsm");
  g_autoptr (TfsmView) view = view_of (m, (TfsmViewOptions){ TFSM_VIEW_AUTOMATON });

  g_assert_cmpstr (view->scene->nodes[0].detail, ==, "x ≤ 1");
  g_assert_cmpstr (view->scene->nodes[1].detail, ==, "x ≤ ∞");
  for (guint edge = 0; edge < G_N_ELEMENTS (labels); edge++)
    g_assert_cmpstr (view->scene->captions[view->scene->caption_of_edge[edge]].text, ==,
                     labels[edge]);
}

static void
small_edit_leaves_the_other_states_where_they_were (void)
{
  TfsmViewOptions options = { TFSM_VIEW_ABSTRACTION, .as_graph = TRUE };
  g_autoptr (TfsmMachine) before =
      machine_from_text ("initial a\na -> b i/o\na -> b t=2\nb -> a i/o\nb -> a t=2");
  g_autoptr (TfsmMachine) after =
      machine_from_text ("initial a\na -> b i/o\na -> b t=2\nb -> a [0,1): i/p\nb -> a t=3");
  g_autoptr (TfsmView) old = view_of (before, options);
  g_autoptr (TfsmView) view = tfsm_view_new (&options, after, NULL, old->scene, NULL);

  g_assert_cmpuint (view->scene->n_nodes, ==, 10);
  for (TfsmId node = 0; node < old->scene->n_nodes; node++)
    g_assert_cmpfloat (
        tfsm_point_distance (view->scene->nodes[node].centre, old->scene->nodes[node].centre), ==,
        0);
}

static void
what_is_too_large_to_read_has_a_table_and_neighbourhoods (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("initial s\ns -> s [0,7): i/o\ns -> s t=50000");
  TfsmViewOptions options = { TFSM_VIEW_ABSTRACTION, TFSM_FOLD_NEVER, .for_screen = TRUE };
  g_autoptr (TfsmView) whole = view_of (machine, options);
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (whole->machine);
  g_autoptr (GArray) found = tfsm_search_states (whole->machine, "S [4999");
  g_autofree char *cell = tfsm_table_cell (outgoing, 13, 0);

  g_assert_null (whole->scene);
  g_assert_cmpuint (found->len, ==, 11);
  g_assert_cmpstr (cell, ==, "o → s [0,0]");

  options.centre = (char *) "s [300,300]";
  g_autoptr (TfsmView) part = view_of (machine, options);
  g_assert_cmpuint (part->scene->n_nodes, ==, 7);
}

static void
refined_state_tells_its_delay_run (void)
{
  g_autoptr (TfsmMachine) untimed = paper_machine ("m.abstract.fsm");
  g_autoptr (TfsmView) view =
      view_of (untimed, (TfsmViewOptions){ TFSM_VIEW_REFINED, .for_screen = TRUE });
  g_autofree char *run = tfsm_view_describe_run (view, view->machine->initial);

  g_assert_cmpstr (
      run, ==,
      "Delay run: s0 [0,0] → s0 (0,1) → s1 [0,0] → s1 (0,1) → s1 [1,1] → s1 (1,∞) → s1 (1,∞)");
}

static void
picture_says_what_it_hides (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (
      "tfsm 1\ninitial p\np -> q a/x\np -> p b/x\nq -> p a/y\nq -> q c/z\nq -> p t=3\n");
  g_autoptr (TfsmView) view =
      view_of (machine, (TfsmViewOptions){ .hidden = { (char *[]){ (char *) "b", NULL },
                                                       (char *[]){ (char *) "y", NULL } } });
  g_autoptr (TfsmMachine) rest =
      machine_from_text ("tfsm 1\ninitial p\np -> q a/x\nq -> q c/z\nq -> p t=3\n");

  assert_isomorphic (view->scene->machine, rest);
  g_assert_cmpuint (view->machine->edges->len, ==, 5);
  g_assert_cmpstr (g_array_index (view->scene->headings, TfsmHeading, 0).text, ==,
                   "Hidden: 2 transitions, with the input b or the output y.");
}

static void
abstraction_that_does_not_fold_is_not_called_folded (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("tfsm 1\ninitial p\np -> q a/x\nq -> p a/y\n");
  g_autoptr (TfsmView) view =
      view_of (machine, (TfsmViewOptions){ TFSM_VIEW_ABSTRACTION, TFSM_FOLD_ALWAYS });

  g_assert_false (view->folded || view->is_foldable);
  g_assert_null (strstr (view->summary->str, "folded"));
}

static void
product_of_the_tftp_pair_is_drawn_folded (void)
{
  g_autoptr (TfsmMachine) a = machine_from_file ("data/examples/tftp.tfsm");
  g_autoptr (TfsmMachine) b = machine_from_file ("data/examples/tftp-faulty.tfsm");
  g_autoptr (TfsmView) view =
      tfsm_view_new (&(TfsmViewOptions){ TFSM_VIEW_PRODUCT, .for_screen = TRUE }, a, b, NULL, NULL);

  g_assert_true (view->folded);
  assert_readable (view->scene);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/view/nothing-overlaps-in-the-examples", nothing_overlaps_in_the_examples);
  g_test_add_func ("/view/nothing-overlaps-and-no-lane-is-out-of-order",
                   nothing_overlaps_and_no_lane_is_out_of_order);
  g_test_add_func ("/view/twelve-lanes-are-at-most-three-times-as-wide-as-high-or-the-reverse",
                   twelve_lanes_are_at_most_three_times_as_wide_as_high_or_the_reverse);
  g_test_add_func ("/view/small-abstraction-starts-unfolded-and-a-large-one-states-its-true-size",
                   small_abstraction_starts_unfolded_and_a_large_one_states_its_true_size);
  g_test_add_func ("/view/automaton-is-the-figure-of-section-5",
                   automaton_is_the_figure_of_section_5);
  g_test_add_func ("/view/small-edit-leaves-the-other-states-where-they-were",
                   small_edit_leaves_the_other_states_where_they_were);
  g_test_add_func ("/view/what-is-too-large-to-read-has-a-table-and-neighbourhoods",
                   what_is_too_large_to_read_has_a_table_and_neighbourhoods);
  g_test_add_func ("/view/refined-state-tells-its-delay-run", refined_state_tells_its_delay_run);
  g_test_add_func ("/view/picture-says-what-it-hides", picture_says_what_it_hides);
  g_test_add_func ("/view/abstraction-that-does-not-fold-is-not-called-folded",
                   abstraction_that_does_not_fold_is_not_called_folded);
  g_test_add_func ("/view/product-of-the-tftp-pair-is-drawn-folded",
                   product_of_the_tftp_pair_is_drawn_folded);
  return g_test_run ();
}

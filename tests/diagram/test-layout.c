#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/symbolic/intersection.h"
#include "diagram/layout/layout.h"
#include "support/readable.h"
#include "support/reference.h"
#include "support/support.h"

static void
assert_drawn_readably (const TfsmMachine *machine)
{
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);
  g_autoptr (TfsmScene) circles =
      tfsm_scene_new_styled (machine, TFSM_NOTATION_PLAIN, TFSM_STYLE_PLAIN);

  assert_readable (scene);
  g_assert_true (tfsm_complete_layout (circles, NULL, NULL, NULL));
  assert_readable (circles);
}

static void
nothing_touches_in_the_figures_of_the_paper (void)
{
  static const char *const names[] = { "m.tfsm", "m1.tfsm", "m2.tfsm", "m.refined.tfsm",
                                       "m1-m2.intersection.tfsm" };
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autoptr (TfsmMachine) machine = paper_machine (names[i]);
      g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);
      g_autoptr (TfsmMachine) product = tfsm_product (m1, machine, NULL, NULL);
      g_autoptr (TfsmMachine) both = tfsm_intersect_paper (m1, machine, NULL, NULL);

      assert_drawn_readably (machine);
      assert_drawn_readably (abstraction);
      assert_drawn_readably (product);
      assert_drawn_readably (both);
    }
}

static void
placed_states_stay_and_others_go_beside_them (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("state a @ x=123 y=-45\nstate lonely\na -> b i/o\na -> c j/o\nc -> a t=1");
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);

  g_assert_cmpfloat (scene->nodes[0].centre.x, ==, 123);
  g_assert_cmpfloat (scene->nodes[0].centre.y, ==, -45);
  assert_readable (scene);
}

static void
opposite_edges_curve_apart_and_parallel_ones_share_an_arrow (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (
      "state a @ x=0 y=0\nstate b @ x=200 y=0\na -> b i/o\nb -> a i/o\na -> b j/o");
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);

  g_assert_cmpuint (scene->n_arrows, ==, 2);
  g_assert_cmpuint (scene->arrows[0].n_captions, ==, 2);
  g_assert_cmpfloat (tfsm_curve_point (&scene->arrows[0].curve, 0.5).y, <, -10);
  g_assert_cmpfloat (tfsm_curve_point (&scene->arrows[1].curve, 0.5).y, >, 10);
}

static void
arrow_goes_around_a_state_in_its_way (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("state a @ x=0 y=0\nstate b @ x=150 y=0\nstate c @ x=300 y=0\na -> c i/o");
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);

  g_assert_cmpfloat (fabs (tfsm_curve_point (&scene->arrows[0].curve, 0.5).y), >,
                     scene->nodes[1].radius + 5);
}

static void
machine_is_drawn_even_if_graphviz_fails (void)
{
  static const char *const helpers[] = { "/nonexistent", "/bin/false", "/bin/true", "/bin/cat" };
  g_autofree char *real = g_strdup (g_getenv ("TFSM_LAYOUT_HELPER"));
  g_autoptr (TfsmMachine) machine = paper_machine ("m.abstract.fsm");

  for (guint i = 0; i < G_N_ELEMENTS (helpers); i++)
    {
      g_setenv ("TFSM_LAYOUT_HELPER", helpers[i], TRUE);
      assert_drawn_readably (machine);
    }
  g_setenv ("TFSM_LAYOUT_HELPER", real, TRUE);
}

static void
layout_can_be_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (TfsmMachine) machine = paper_machine ("m1.tfsm");
  g_autoptr (GError) error = NULL;

  g_cancellable_cancel (cancellable);
  g_assert_null (tfsm_lay_out (machine, cancellable, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/layout/nothing-touches-in-the-figures-of-the-paper",
                   nothing_touches_in_the_figures_of_the_paper);
  g_test_add_func ("/layout/placed-states-stay-and-others-go-beside-them",
                   placed_states_stay_and_others_go_beside_them);
  g_test_add_func ("/layout/opposite-edges-curve-apart-and-parallel-ones-share-an-arrow",
                   opposite_edges_curve_apart_and_parallel_ones_share_an_arrow);
  g_test_add_func ("/layout/arrow-goes-around-a-state-in-its-way",
                   arrow_goes_around_a_state_in_its_way);
  g_test_add_func ("/layout/machine-is-drawn-even-if-graphviz-fails",
                   machine_is_drawn_even_if_graphviz_fails);
  g_test_add_func ("/layout/layout-can-be-cancelled", layout_can_be_cancelled);
  return g_test_run ();
}

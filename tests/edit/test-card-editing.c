/* Editing in the compact style, with no widget. */
#include "diagram/layout/layout.h"
#include "edit/buffer/stored-routes.h"
#include "edit/clipboard.h"
#include "edit/commands.h"
#include "edit/gestures/gestures.h"
#include "edit/operations.h"
#include "support/protocol.h"
#include "support/readable.h"
#include "support/support.h"

#define CARDS "tfsm 1 @ style=compact\ninitial p\np -> p a/x\np -> p b/x\np -> p c/x\np -> q d/y\n"

static TfsmBuffer *
open_text (const char *text)
{
  TfsmBuffer *buffer = tfsm_buffer_new (text);
  g_autoptr (TfsmScene) scene = tfsm_lay_out (buffer->machine, NULL, NULL);

  tfsm_buffer_set_scene (buffer, scene);
  return buffer;
}

static TfsmPointer
at_edge (const TfsmBuffer *buffer, TfsmId edge)
{
  return (TfsmPointer){ tfsm_rect_centre (tfsm_item_bounds (buffer->scene, tfsm_edge_item (edge))),
                        1 };
}

static void
click (TfsmGestures *gestures, TfsmPointer pointer)
{
  g_assert_null (tfsm_gestures_press (gestures, pointer, 1));
  g_assert_null (tfsm_gestures_release (gestures));
}

static void
assert_behaves_as (const TfsmBuffer *buffer, const char *edges)
{
  g_autofree char *text = g_strconcat ("tfsm 1\ninitial p\n", edges, NULL);
  g_autoptr (TfsmMachine) expected = machine_from_text (text);
  g_autoptr (TfsmMachine) saved = machine_from_text (tfsm_buffer_text (buffer));

  assert_isomorphic (saved, expected);
}

static void
line_is_selected_and_deleted_as_a_whole (void)
{
  g_autoptr (TfsmBuffer) buffer = open_text (CARDS);
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);

  click (gestures, at_edge (buffer, 1));
  g_assert_cmpuint (tfsm_selection_count (buffer->selection, TFSM_ITEM_EDGE), ==, 3);
  tfsm_delete_selection (buffer);
  assert_behaves_as (buffer, "p -> q d/y\n");
}

static void
line_is_edited_as_a_list_of_inputs (void)
{
  static const char *const cases[][2] = {
    { "other/z", "p -> p a/z\np -> p b/z\np -> p c/z\np -> q d/y\n" },
    { "c,a/x", "p -> p a/x\np -> p c/x\np -> q d/y\n" },
    { "[0,2): a, b, c, \"e,/f\"/x", "p -> p [0,2): a/x\np -> p [0,2): b/x\np -> p [0,2): c/x\np -> "
                                    "p [0,2): \"e,/f\"/x\np -> q d/y\n" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (TfsmBuffer) buffer = open_text (CARDS);
      g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);

      click (gestures, at_edge (buffer, 0));

      g_autoptr (TfsmPrompt) prompt = tfsm_gestures_press (gestures, at_edge (buffer, 0), 2);
      g_assert_cmpstr (prompt->text, ==, "other/x");
      g_assert_false (tfsm_prompt_check (prompt, "a, , c/x", NULL, NULL));
      g_assert_false (tfsm_prompt_check (prompt, "a, b", NULL, NULL));
      g_assert_true (tfsm_prompt_accept (prompt, cases[i][0], NULL));
      assert_behaves_as (buffer, cases[i][1]);
      assert_readable (buffer->scene);
      tfsm_buffer_undo (buffer);
      g_assert_cmpstr (tfsm_buffer_text (buffer), ==, CARDS);
    }
}

static void
assert_same_picture (const TfsmScene *a, const TfsmScene *b)
{
  g_assert_cmpint (a->style, ==, b->style);
  g_assert_cmpuint (a->n_arrows, ==, b->n_arrows);
  for (TfsmId state = 0; state < a->n_nodes; state++)
    g_assert_cmpfloat (tfsm_point_distance (a->nodes[state].centre, b->nodes[state].centre), <,
                       0.1);
  for (TfsmId id = 0; id < a->n_arrows; id++)
    {
      g_assert_cmpint (a->arrows[id].inside, ==, b->arrows[id].inside);
      for (guint i = 0; i <= TFSM_ARROW_PIECES; i++)
        g_assert_cmpfloat (tfsm_point_distance (a->arrows[id].path[i], b->arrows[id].path[i]), <,
                           0.5);
    }
}

static void
check_dragging (GRand *random)
{
  g_autofree char *text = protocol_text (random, 14);
  g_autoptr (TfsmBuffer) buffer = open_text (text);
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);

  for (guint i = 0; i < 3; i++)
    {
      TfsmId state = (TfsmId) g_rand_int_range (random, 0, 14);
      TfsmPointer pointer = { buffer->scene->nodes[state].centre, 1, .loose = TRUE };
      TfsmPoint start = pointer.at;

      g_assert_null (tfsm_gestures_press (gestures, pointer, 1));

      /* A little, which stretches the splines; or into the open, which makes arcs of them. */
      if (i == 0)
        pointer.at.y += 10;
      else
        pointer.at.x =
            tfsm_scene_bounds (buffer->scene).right + g_rand_int_range (random, 300, 500);
      tfsm_gestures_move (gestures, pointer);
      g_assert_null (tfsm_gestures_release (gestures));
      g_assert_cmpfloat (tfsm_point_distance (buffer->scene->nodes[state].centre, start), >, 0);
      for (const TfsmArrow *arrow = buffer->scene->arrows;
           arrow < buffer->scene->arrows + buffer->scene->n_arrows; arrow++)
        if (!arrow->inside)
          g_assert_cmpfloat (fabs (tfsm_node_distance (&buffer->scene->nodes[arrow->target],
                                                       arrow->path[TFSM_ARROW_PIECES])),
                             <, 2);
    }

  g_autofree char *saved = tfsm_text_with_routes (tfsm_buffer_text (buffer), buffer->scene, NULL);
  g_autoptr (TfsmBuffer) reopened = tfsm_buffer_new (saved);
  assert_same_picture (buffer->scene, reopened->scene);
}

static void
arrows_follow_a_dragged_card_and_the_picture_is_saved (void)
{
  for_seeds (8, check_dragging);
}

static void
change_style (TfsmBuffer *buffer, TfsmStyle style)
{
  g_autoptr (TfsmMachine) machine = tfsm_restyle (buffer, style);
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);

  tfsm_adopt_layout (buffer, scene);
}

static void
drawing_comes_back_with_its_style (void)
{
  const char *text = "tfsm 1\ninitial p\nstate p @ x=40 y=300\nstate q @ x=400 y=20\np -> q a/x @ "
                     "bend=40\nq -> q a/y\n";
  g_autoptr (TfsmBuffer) buffer = open_text (text);
  g_autoptr (TfsmScene) drawn = tfsm_scene_ref (buffer->scene);

  change_style (buffer, TFSM_STYLE_COMPACT);
  g_assert_true (tfsm_scene_is_compact (buffer->scene));
  assert_readable (buffer->scene);
  change_style (buffer, TFSM_STYLE_PLAIN);
  assert_same_picture (buffer->scene, drawn);

  tfsm_buffer_undo (buffer);
  g_assert_true (tfsm_scene_is_compact (buffer->scene));
  tfsm_buffer_undo (buffer);
  g_assert_cmpstr (tfsm_buffer_text (buffer), ==, text);
  assert_same_picture (buffer->scene, drawn);
}

static void
short_name_is_typed_for_what_it_stands_for (void)
{
  g_autoptr (TfsmBuffer) buffer =
      open_text ("tfsm 1 @ style=compact-short\ninitial p\np -> p "
                 "DeleteRetainedMessage/ConnectionClosedByPeer\np -> q a/x\n");
  g_autoptr (TfsmPrompt) prompt = tfsm_prompt_new (buffer, tfsm_edge_item (1));
  const TfsmLegendEntry *legend = (TfsmLegendEntry *) buffer->scene->legend->data;
  g_autofree char *typed =
      g_strdup_printf ("[5,6): %s / %s", legend[0].short_name, legend[1].short_name);

  g_assert_true (tfsm_prompt_accept (prompt, typed, NULL));
  assert_contains (tfsm_buffer_text (buffer),
                   "p -> q [5,6): DeleteRetainedMessage/ConnectionClosedByPeer");
}

static void
check_new_input (GRand *random)
{
  g_autofree char *text = protocol_text (random, 14);
  g_autoptr (TfsmBuffer) buffer = open_text (text);
  g_autoptr (TfsmScene) before = tfsm_scene_ref (buffer->scene);
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);

  tfsm_connect (machine, 1, 1, "new/x", NULL);
  tfsm_buffer_commit (buffer, machine, NULL, 0);
  assert_readable (buffer->scene);
  assert_contains (buffer->scene->remarks->pdata[1], "leaves out new");
  for (TfsmId state = 2; state < before->n_nodes; state++)
    g_assert_cmpfloat (buffer->scene->nodes[state].half_height, ==,
                       before->nodes[state].half_height);

  tfsm_buffer_undo (buffer);
  assert_same_picture (buffer->scene, before);
}

static void
new_input_grows_only_its_own_card_and_is_named (void)
{
  for_seeds (6, check_new_input);
}

static void
card_is_cut_and_pasted_with_its_lines (void)
{
#define TO_A_HUB                                                                                   \
  "p -> q a/x\nq -> r a/x\nr -> s a/x\ns -> t a/x\np -> z b/y\nq -> z b/y\nr -> z b/y\ns -> z "    \
  "b/y\n"
  g_autoptr (TfsmBuffer) buffer =
      open_text ("tfsm 1 @ style=compact\ninitial p\n" TO_A_HUB "t -> z b/y\nt -> t a/y\n");

  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_state_item (
                                  tfsm_names_find (buffer->machine->state_names, "t"))));

  g_autofree char *copy = tfsm_copy (buffer);
  tfsm_delete_selection (buffer);
  g_assert_true (tfsm_paste (buffer, copy, NULL, NULL));
  assert_contains (tfsm_buffer_text (buffer), "t -> z b/y");
  assert_contains (tfsm_buffer_text (buffer), "t -> t a/y");
  g_assert_cmpuint (buffer->machine->edges->len, ==, 9);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/card-editing/line-is-selected-and-deleted-as-a-whole",
                   line_is_selected_and_deleted_as_a_whole);
  g_test_add_func ("/card-editing/line-is-edited-as-a-list-of-inputs",
                   line_is_edited_as_a_list_of_inputs);
  g_test_add_func ("/card-editing/arrows-follow-a-dragged-card-and-the-picture-is-saved",
                   arrows_follow_a_dragged_card_and_the_picture_is_saved);
  g_test_add_func ("/card-editing/drawing-comes-back-with-its-style",
                   drawing_comes_back_with_its_style);
  g_test_add_func ("/card-editing/short-name-is-typed-for-what-it-stands-for",
                   short_name_is_typed_for_what_it_stands_for);
  g_test_add_func ("/card-editing/new-input-grows-only-its-own-card-and-is-named",
                   new_input_grows_only_its_own_card_and_is_named);
  g_test_add_func ("/card-editing/card-is-cut-and-pasted-with-its-lines",
                   card_is_cut_and_pasted_with_its_lines);
  return g_test_run ();
}

#include "core/model/behaviour.h"
#include "core/model/check.h"
#include "core/model/problem.h"
#include "diagram/layout/layout.h"
#include "edit/alignment.h"
#include "edit/attributes.h"
#include "edit/buffer/stored-routes.h"
#include "edit/clipboard.h"
#include "edit/commands.h"
#include "edit/gestures/gestures.h"
#include "edit/operations.h"
#include "formats/text/reader.h"
#include "support/support.h"

#include <string.h>

#define TYPED "# a comment\ninitial a\na->b [0;1) i/o # beside\n# about the timeout\nb -> a T=2\n"

static void
lay_out (TfsmBuffer *buffer)
{
  g_autoptr (TfsmScene) scene =
      tfsm_buffer_needs_scene (buffer) ? tfsm_lay_out (buffer->machine, NULL, NULL) : NULL;

  if (scene)
    tfsm_buffer_set_scene (buffer, scene);
}

static TfsmBuffer *
open_typed (void)
{
  TfsmBuffer *buffer = tfsm_buffer_new (TYPED);

  lay_out (buffer);
  return buffer;
}

static int
pick (GRand *random, guint count)
{
  return g_rand_int_range (random, 0, (int) count);
}

/* Mostly on something, since empty space does little. */
static TfsmPointer
random_pointer (GRand *random, const TfsmScene *scene)
{
  TfsmPoint point = { pick (random, 600), pick (random, 400) };
  int aim = pick (random, 5);

  if (aim < 2 && scene->n_nodes > 0)
    point = tfsm_point_along (scene->nodes[pick (random, scene->n_nodes)].centre,
                              tfsm_direction (pick (random, 360)), 22.0 * aim);
  else if (aim < 4 && scene->n_arrows > 0)
    {
      const TfsmArrow *arrow = &scene->arrows[pick (random, scene->n_arrows)];

      point = aim == 2 ? tfsm_rect_centre (arrow->label)
                       : arrow->path[(gsize) pick (random, 3) * TFSM_ARROW_PIECES / 2];
    }
  return (TfsmPointer){ point, 1, pick (random, 6) == 0, pick (random, 6) == 0 };
}

static void
random_gesture (GRand *random, TfsmGestures *gestures)
{
  static const char *const texts[] = { "t=3", "[0,2): j/p", "(2,2): i/o", "x", "ж ж", "\"", "" };
  g_autoptr (TfsmPrompt) prompt = NULL;

  gestures->tool = pick (random, 3) ? TFSM_TOOL_SELECT : (TfsmTool) pick (random, 4);
  prompt = tfsm_gestures_press (gestures, random_pointer (random, gestures->buffer->scene),
                                pick (random, 4) ? 1 : 2);
  if (!prompt)
    {
      tfsm_gestures_move (gestures, random_pointer (random, gestures->buffer->scene));
      prompt = tfsm_gestures_release (gestures);
    }
  if (prompt)
    tfsm_prompt_accept (prompt, texts[pick (random, G_N_ELEMENTS (texts))], NULL);
}

static void
random_typing (GRand *random, TfsmBuffer *buffer)
{
  static const char *const pieces[] = { "\n", "∞", "½", "x", "# ", "\nq -> a t=1\n" };
  const char *text = tfsm_buffer_text (buffer);
  const char *place =
      g_utf8_offset_to_pointer (text, pick (random, (guint) g_utf8_strlen (text, -1) + 1));
  g_autofree char *typed = g_strdup_printf ("%.*s%s%s", (int) (place - text), text,
                                            pieces[pick (random, G_N_ELEMENTS (pieces))],
                                            *place ? g_utf8_next_char (place) : "");

  tfsm_buffer_set_text (buffer, typed, 0);
}

typedef enum
{
  EDIT_TYPING,
  EDIT_DELETE,
  EDIT_NUDGE,
  EDIT_NUDGE_LABELS,
  EDIT_PASTE,
  EDIT_ALIGN,
  EDIT_GESTURE,
  N_EDITS
} Edit;

static Edit
random_edit (GRand *random, TfsmGestures *gestures)
{
  TfsmBuffer *buffer = gestures->buffer;
  Edit kind = (Edit) pick (random, 2 * N_EDITS);

  if (kind == EDIT_TYPING)
    random_typing (random, buffer);
  else if (kind == EDIT_DELETE)
    tfsm_delete_selection (buffer);
  else if (kind == EDIT_NUDGE)
    tfsm_nudge (buffer, (TfsmPoint){ 10, 0 }, 0);
  else if (kind == EDIT_NUDGE_LABELS)
    tfsm_nudge_labels (buffer, (TfsmPoint){ 0, -10 }, 0);
  else if (kind == EDIT_PASTE)
    {
      g_autofree char *text = tfsm_copy (buffer);

      g_assert_true (tfsm_paste (buffer, text, NULL, NULL));
    }
  else if (kind == EDIT_ALIGN)
    {
      tfsm_select_all (buffer);
      tfsm_align_in_a_row (buffer);
      tfsm_buffer_select (buffer, tfsm_selection_new ());
    }
  else
    random_gesture (random, gestures);
  lay_out (buffer);
  return MIN (kind, EDIT_GESTURE);
}

static void
assert_same_picture (const TfsmScene *a, const TfsmScene *b)
{
  g_assert_cmpuint (a->n_arrows, ==, b->n_arrows);
  for (TfsmId id = 0; id < a->n_arrows; id++)
    {
      for (guint i = 0; i <= TFSM_ARROW_PIECES; i++)
        g_assert_cmpfloat (tfsm_point_distance (a->arrows[id].path[i], b->arrows[id].path[i]), <,
                           0.5);
      if (a->arrows[id].n_captions > 0)
        g_assert_cmpfloat (tfsm_point_distance (tfsm_rect_centre (a->arrows[id].label),
                                                tfsm_rect_centre (b->arrows[id].label)),
                           <, 0.5);
    }
}

/* An edit is not read back, so the buffer must hold just what reading its text would give. */
static void
assert_agrees_with_text (const TfsmBuffer *buffer)
{
  g_autoptr (TfsmMachine) read = machine_from_text (tfsm_buffer_text (buffer));
  g_autofree char *expected = machine_to_text (read);
  g_autofree char *held = machine_to_text (buffer->machine);
  g_autoptr (GPtrArray) problems = tfsm_check (read);

  tfsm_machine_unref (tfsm_text_read (tfsm_buffer_text (buffer), problems));
  tfsm_problems_sort (problems);

  g_assert_cmpstr (held, ==, expected);
  g_assert_true (tfsm_same_behaviour (read, buffer->behaviour));
  g_assert_true (tfsm_same_lines (read, buffer->machine));
  g_assert_cmpuint (buffer->problems->len, ==, problems->len);
  for (guint i = 0; i < problems->len; i++)
    g_assert_cmpstr (((TfsmProblem *) buffer->problems->pdata[i])->message, ==,
                     ((TfsmProblem *) problems->pdata[i])->message);
}

/* How often each kind of edit has changed the text, over all seeds. */
static guint effective[N_EDITS];

static void
check_history (GRand *random)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);
  g_autoptr (GPtrArray) texts = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GPtrArray) scenes = g_ptr_array_new_with_free_func ((GDestroyNotify) tfsm_scene_unref);

  g_ptr_array_add (texts, g_strdup (TYPED));
  g_ptr_array_add (scenes, tfsm_scene_ref (buffer->scene));
  for (guint i = 0; i < 40; i++)
    {
      Edit kind = random_edit (random, gestures);

      if (buffer->unreadable)
        tfsm_buffer_undo (buffer);
      assert_agrees_with_text (buffer);
      if (g_str_equal (tfsm_buffer_text (buffer), texts->pdata[texts->len - 1]))
        continue;
      effective[kind]++;
      g_ptr_array_add (texts, g_strdup (tfsm_buffer_text (buffer)));
      g_ptr_array_add (scenes, tfsm_scene_ref (buffer->scene));
    }

  guint last = texts->len - 1;
  g_assert_cmpuint (last, >=, 3);
  for (guint step = 1; step <= 2 * last; step++)
    {
      guint version = step <= last ? last - step : step - last;

      (step <= last ? tfsm_buffer_undo : tfsm_buffer_redo) (buffer);
      g_assert_cmpstr (tfsm_buffer_text (buffer), ==, texts->pdata[version]);
      g_assert_cmpint (tfsm_history_can_undo (buffer->history), ==, version > 0);
      assert_same_picture (buffer->scene, scenes->pdata[version]);
    }
}

static void
each_edit_is_one_step_that_brings_back_its_text_and_its_picture (void)
{
  for_seeds (40, check_history);
  for (Edit kind = 0; kind < N_EDITS; kind++)
    g_assert_cmpuint (effective[kind], >=, 5);
}

static guint files_with_routes;

static void
check_reopening (GRand *random)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);

  tfsm_select_all (buffer);
  tfsm_nudge (buffer, (TfsmPoint){ 10, 0 }, 0);
  for (guint i = 0; i < 40; i++)
    random_gesture (random, gestures);

  g_autofree char *saved = tfsm_text_with_routes (tfsm_buffer_text (buffer), buffer->scene, NULL);
  g_autoptr (TfsmBuffer) reopened = tfsm_buffer_new (saved);
  g_autofree char *saved_again = tfsm_text_with_routes (saved, reopened->scene, NULL);
  assert_same_picture (reopened->scene, buffer->scene);
  g_assert_true (tfsm_same_behaviour (reopened->machine, buffer->machine));
  g_assert_cmpstr (saved_again, ==, saved);
  files_with_routes += strstr (saved, "route=") != NULL;
}

static void
saved_drawing_opens_as_it_looked (void)
{
  for_seeds (30, check_reopening);
  g_assert_cmpuint (files_with_routes, >, 0);
}

static void
drawing_and_comments_leave_the_behaviour_the_same_object (void)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();
  g_autoptr (TfsmMachine) behaviour = tfsm_machine_ref (buffer->behaviour);

  tfsm_buffer_set_text (buffer, "# more\n" TYPED, 0);
  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_state_item (1)));
  tfsm_nudge (buffer, (TfsmPoint){ 0, 50 }, 0);
  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_edge_item (0)));
  tfsm_nudge (buffer, (TfsmPoint){ 0, 10 }, 0);
  assert_contains (tfsm_buffer_text (buffer), "bend=");
  tfsm_buffer_undo (buffer);
  g_assert_true (buffer->behaviour == behaviour);

  tfsm_set_initial (buffer, 1);
  g_assert_true (buffer->behaviour != behaviour);
}

static void
half_typed_text_keeps_the_drawing (void)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();
  TfsmPoint place = buffer->scene->nodes[1].centre;

  tfsm_buffer_set_text (buffer, TYPED "b -> c [0,", 0);
  g_assert_true (buffer->unreadable);
  g_assert_cmpuint (((TfsmProblem *) buffer->problems->pdata[0])->line, ==, 6);
  g_assert_cmpuint (buffer->scene->n_nodes, ==, 2);

  tfsm_buffer_set_text (buffer, TYPED "b -> c [0,1): i/o", 0);
  g_assert_true (tfsm_buffer_is_drawable (buffer));
  g_assert_cmpmem (&buffer->scene->nodes[1].centre, sizeof place, &place, sizeof place);
}

static void
undoing_the_first_move_puts_the_state_back (void)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();
  double x = buffer->scene->nodes[0].centre.x;
  guint series = tfsm_history_new_series ();

  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_state_item (0)));
  tfsm_nudge (buffer, (TfsmPoint){ -10, 0 }, series);
  tfsm_nudge (buffer, (TfsmPoint){ -10, 0 }, series);
  g_assert_cmpfloat (buffer->scene->nodes[0].centre.x, ==, x - 20);
  tfsm_buffer_undo (buffer);
  g_assert_cmpfloat (buffer->scene->nodes[0].centre.x, ==, x);
}

static void
comments_outlive_the_statements_around_them (void)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();

  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_edge_item (1)));
  tfsm_delete_selection (buffer);
  assert_contains (tfsm_buffer_text (buffer), "# a comment\ninitial a\n");
  assert_contains (tfsm_buffer_text (buffer), "i/o  # beside\n# about the timeout\n");
}

static void
edit_that_changes_nothing_is_no_step (void)
{
  g_autoptr (TfsmBuffer) buffer = open_typed ();

  tfsm_set_initial (buffer, 0);
  g_assert_cmpstr (tfsm_buffer_text (buffer), ==, TYPED);
}

static void
assert_attribute (TfsmAttribute attribute, TfsmId id, const char *text, const char *expected)
{
  g_autoptr (TfsmMachine) machine = machine_from_text ("a -> b [0,1): i/o\nb -> a t=2");

  g_assert_cmpint (tfsm_attribute_set (&machine, attribute, id, text, NULL), ==, expected != NULL);
  g_autofree char *written = machine_to_text (machine);
  g_assert_true (
      g_str_has_suffix (written, expected ? expected : "a -> b [0,1): i/o\nb -> a t=2\n"));
}

static void
form_changes_one_thing_or_refuses (void)
{
  assert_attribute (TFSM_ATTRIBUTE_UPPER, 0, "inf", "[0,∞): i/o\nb -> a t=2\n");
  assert_attribute (TFSM_ATTRIBUTE_INPUT, 0, "a/b",
                    "inputs \"a/b\"\noutputs o\na -> b [0,1): \"a/b\"/o\nb -> a t=2\n");
  assert_attribute (TFSM_ATTRIBUTE_TIMEOUT, 0, "5", "a -> a t=5\n");
  assert_attribute (TFSM_ATTRIBUTE_TIMEOUT, 1, "", "i/o\n");
  assert_attribute (TFSM_ATTRIBUTE_NAME, 0, "z", "z -> b [0,1): i/o\nb -> z t=2\n");
  assert_attribute (TFSM_ATTRIBUTE_NAME, 0, "b", NULL);
  assert_attribute (TFSM_ATTRIBUTE_NAME, 0, "½", NULL);
  assert_attribute (TFSM_ATTRIBUTE_NAME, 0, "x\ry", NULL);
  assert_attribute (TFSM_ATTRIBUTE_LOWER, 0, "0.5", NULL);
  assert_attribute (TFSM_ATTRIBUTE_DELAY, 1, "1/2", NULL);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/buffer/each-edit-is-one-step-that-brings-back-its-text-and-its-picture",
                   each_edit_is_one_step_that_brings_back_its_text_and_its_picture);
  g_test_add_func ("/buffer/saved-drawing-opens-as-it-looked", saved_drawing_opens_as_it_looked);
  g_test_add_func ("/buffer/drawing-and-comments-leave-the-behaviour-the-same-object",
                   drawing_and_comments_leave_the_behaviour_the_same_object);
  g_test_add_func ("/buffer/half-typed-text-keeps-the-drawing", half_typed_text_keeps_the_drawing);
  g_test_add_func ("/buffer/undoing-the-first-move-puts-the-state-back",
                   undoing_the_first_move_puts_the_state_back);
  g_test_add_func ("/buffer/comments-outlive-the-statements-around-them",
                   comments_outlive_the_statements_around_them);
  g_test_add_func ("/buffer/edit-that-changes-nothing-is-no-step",
                   edit_that_changes_nothing_is_no_step);
  g_test_add_func ("/buffer/form-changes-one-thing-or-refuses", form_changes_one_thing_or_refuses);
  return g_test_run ();
}

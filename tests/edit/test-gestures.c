/* Gestures, with no widget. */
#include "diagram/layout/layout.h"
#include "edit/alignment.h"
#include "edit/clipboard.h"
#include "edit/commands.h"
#include "edit/gestures/gestures.h"
#include "edit/gestures/navigation.h"
#include "edit/proposals.h"
#include "support/readable.h"
#include "support/support.h"

#include <string.h>

#define TWO_STATES "tfsm 1\ninitial a\nstate a @ x=100 y=100\nstate b @ x=300 y=100\n"
#define ONE_EDGE TWO_STATES "a -> b [0,1): i/o\n"

/* Declares a buffer with @text and the gestures on it. */
#define EDIT(text)                                                                                 \
  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (text);                                          \
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer)

static TfsmPointer
at (double x, double y)
{
  return (TfsmPointer){ { x, y }, 1 };
}

static void
press_and_move (TfsmGestures *gestures, TfsmPointer from, TfsmPointer to)
{
  g_assert_null (tfsm_gestures_press (gestures, from, 1));
  tfsm_gestures_move (gestures, at (from.at.x + 30, from.at.y - 40));
  tfsm_gestures_move (gestures, to);
}

static void
drag (TfsmGestures *gestures, TfsmPointer from, TfsmPointer to)
{
  press_and_move (gestures, from, to);
  g_assert_null (tfsm_gestures_release (gestures));
}

static void
click (TfsmGestures *gestures, TfsmPointer pointer)
{
  g_assert_null (tfsm_gestures_press (gestures, pointer, 1));
  g_assert_null (tfsm_gestures_release (gestures));
}

static TfsmPrompt *
draw (TfsmGestures *gestures, TfsmPointer from, TfsmPointer to)
{
  press_and_move (gestures, from, to);
  return tfsm_gestures_release (gestures);
}

static void
type (TfsmPrompt *prompt, const char *text)
{
  g_assert_true (tfsm_prompt_accept (prompt, text, NULL));
  tfsm_prompt_free (prompt);
}

static TfsmPointer
at_label (const TfsmBuffer *buffer, TfsmId edge)
{
  TfsmPoint centre = tfsm_rect_centre (tfsm_item_bounds (buffer->scene, tfsm_edge_item (edge)));

  return at (centre.x, centre.y);
}

static void
assert_selected (const TfsmBuffer *buffer, const char *expected)
{
  g_autofree char *selected = tfsm_selection_describe (buffer->selection, buffer->machine);

  g_assert_cmpstr (selected, ==, expected);
}

static void
assert_one_step (TfsmBuffer *buffer, const char *before, const char *part_after)
{
  assert_contains (tfsm_buffer_text (buffer), part_after);
  tfsm_buffer_undo (buffer);
  g_assert_cmpstr (tfsm_buffer_text (buffer), ==, before);
  g_assert_false (tfsm_history_can_undo (buffer->history));
}

static void
double_click_adds_a_named_initial_state_on_the_grid (void)
{
  EDIT ("");
  type (tfsm_gestures_press (gestures, at (103, 98), 2), "my state");
  assert_one_step (buffer, "", "initial \"my state\"\nstate \"my state\" @ x=100 y=100\n");
}

static void
edge_to_empty_space_brings_a_state_and_leaves_no_proposed_symbols (void)
{
  EDIT (TWO_STATES);
  type (draw (gestures, at (100, 122), at (103, 300)), "[2,inf) go/ok");
  assert_contains (tfsm_buffer_text (buffer), "inputs go\noutputs ok\n");
  assert_one_step (buffer, TWO_STATES, "state c @ x=100 y=300\na -> c [2,∞): go/ok\n");
}

static void
edge_back_to_its_state_is_a_loop (void)
{
  EDIT (TWO_STATES);
  type (draw (gestures, at (322, 100), at (305, 100)), "t=3");
  assert_one_step (buffer, TWO_STATES, "b -> b t=3\n");
}

static void
second_timeout_replaces_the_first (void)
{
  EDIT (TWO_STATES "a -> a t=7\n");
  gestures->tool = TFSM_TOOL_TIMEOUT;
  click (gestures, at (100, 100));
  type (tfsm_gestures_press (gestures, at (300, 100), 1), "t=7");
  g_assert_true (g_str_has_suffix (tfsm_buffer_text (buffer), "y=100\na -> b t=7\n"));
}

static void
escape_leaves_no_trace_of_any_gesture (void)
{
  EDIT (ONE_EDGE);
  const TfsmPointer starts[] = { at (300, 100),        at (100, 122), at (200, 101),
                                 at_label (buffer, 0), at (60, 100),  at (20, 20) };

  for (guint i = 0; i < G_N_ELEMENTS (starts); i++)
    {
      press_and_move (gestures, starts[i], at (400, 300));
      g_assert_true (tfsm_gestures_cancel (gestures));
      g_assert_null (tfsm_gestures_release (gestures));
      assert_selected (buffer, "");
    }

  g_autoptr (TfsmPrompt) prompt = draw (gestures, at (100, 122), at (100, 300));
  g_assert_cmpuint (prompt->scene->n_nodes, ==, 3);
  g_assert_cmpstr (tfsm_buffer_text (buffer), ==, ONE_EDGE);
  g_assert_false (tfsm_history_can_undo (buffer->history)
                  || tfsm_history_can_redo (buffer->history));
}

static void
moved_state_lines_up_and_never_covers_another (void)
{
  EDIT ("state a @ x=103 y=107\nstate b @ x=300 y=300\n");
  drag (gestures, at (300, 300), at (251, 111));
  assert_contains (tfsm_buffer_text (buffer), "state b @ x=250 y=107\n");
  drag (gestures, at (250, 107), (TfsmPointer){ { 251, 111 }, 1, FALSE, TRUE });
  assert_contains (tfsm_buffer_text (buffer), "state b @ x=251 y=111\n");
  drag (gestures, at (251, 111), at (110, 107));
  assert_readable (buffer->scene);
}

static void
band_and_shift_click_select_what_then_moves_together (void)
{
  EDIT (ONE_EDGE);
  drag (gestures, at (20, 20), at (400, 200));
  assert_selected (buffer, "2 states, 1 edge");
  click (gestures, (TfsmPointer){ at_label (buffer, 0).at, 1, TRUE });
  assert_selected (buffer, "2 states");
  drag (gestures, at (100, 100), at (100, 200));
  assert_one_step (buffer, ONE_EDGE, "state a @ x=100 y=200\nstate b @ x=300 y=200\n");
}

static void
curve_follows_the_pointer_and_a_loop_swings (void)
{
  EDIT (ONE_EDGE "b -> b t=1\n");

  /* The point is on the circle that has the two states for a diameter. */
  drag (gestures, at (200, 101), at (200, 200));
  assert_contains (tfsm_buffer_text (buffer), "i/o @ bend=-90\n");

  TfsmPoint top = tfsm_curve_point (&buffer->scene->arrows[1].curve, 0.5);
  drag (gestures, at (top.x, top.y), at (400, 102));
  assert_contains (tfsm_buffer_text (buffer), "t=1 @ angle=0\n");
}

static void
parallel_labels_are_selected_and_reconnected_one_by_one (void)
{
  EDIT (ONE_EDGE "a -> b [1,2): i/o\n");
  click (gestures, at (200, 101));
  assert_selected (buffer, "2 edges");
  click (gestures, at_label (buffer, 1));
  assert_selected (buffer, "transition [1,2): i/o from a to b");
  drag (gestures, at (278, 100), at (100, 100));
  assert_contains (tfsm_buffer_text (buffer), "a -> b [0,1): i/o\na -> a [1,2): i/o\n");
}

static void
label_stays_where_it_is_dropped (void)
{
  EDIT (ONE_EDGE);
  drag (gestures, at_label (buffer, 0), at (180, 200));
  assert_one_step (buffer, ONE_EDGE, "@ bend=0 dx=-20 dy=100\n");
}

static void
start_arrow_is_dragged_to_another_state (void)
{
  EDIT (TWO_STATES);
  drag (gestures, at (58, 100), at (300, 100));
  assert_one_step (buffer, TWO_STATES, "initial b\n");
}

static void
assert_proposal (const char *text, const char *transition, const char *timeout)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autofree char *label = tfsm_propose_transition (machine, 0);
  g_autofree char *delay = tfsm_propose_timeout (machine, 0);

  g_assert_cmpstr (label, ==, transition);
  g_assert_cmpstr (delay, ==, timeout);
}

static void
proposed_guard_is_one_that_is_free (void)
{
  assert_proposal ("state a", "[0,∞): i/o", "t=1");
  assert_proposal ("a -> a [0,1]: x/y\na -> a [3,4): x/y", "(1,3): x/y", "t=4");
  assert_proposal ("a -> a [0,2): x/y\na -> a t=5", "[2,5): x/y", "t=6");
  assert_proposal ("a -> a in1/y", "[0,∞): in2/y", "t=1");
}

static void
typing_is_told_of_errors_clashes_and_known_symbols (void)
{
  EDIT (TWO_STATES "a -> b [0,1): insert/ok\nb -> a \"in out\"/off\n");
  g_autoptr (TfsmPrompt) prompt = draw (gestures, at (100, 122), at (100, 100));
  g_autofree char *problem = NULL;
  gsize start = 0;
  g_auto (GStrv) inputs = tfsm_complete_label (buffer->machine, "[0,1): in", &start);

  g_assert_cmpstrv (inputs, ((const char *[]){ "insert", "\"in out\"", NULL }));
  g_assert_cmpuint (start, ==, strlen ("[0,1): "));
  g_auto (GStrv) outputs = tfsm_complete_label (buffer->machine, "insert/of", &start);
  g_assert_cmpstrv (outputs, ((const char *[]){ "off", NULL }));

  g_assert_false (tfsm_prompt_check (prompt, "[0,1", &problem, NULL));
  g_assert_true (tfsm_prompt_check (prompt, "[0,2): insert/off", &problem, NULL));
  assert_contains (problem, "overlap on [0,1)");
}

static void
pasting_renames_moves_aside_and_works_between_machines (void)
{
  EDIT (ONE_EDGE);
  g_autoptr (TfsmBuffer) other = tfsm_buffer_new ("");
  g_autoptr (TfsmBuffer) untimed = tfsm_buffer_new ("fsm 1");

  tfsm_select_all (buffer);
  g_autofree char *text = tfsm_copy (buffer);
  g_assert_true (tfsm_paste (other, text, NULL, NULL));
  assert_isomorphic (other->machine, buffer->machine);
  g_assert_false (tfsm_paste (untimed, text, NULL, NULL));
  g_assert_false (tfsm_paste (buffer, "Dear colleague,", NULL, NULL));

  g_assert_true (tfsm_paste (buffer, text, NULL, NULL));
  assert_readable (buffer->scene);
  assert_selected (buffer, "2 states, 1 edge");
  assert_one_step (buffer, ONE_EDGE, "c -> d [0,1): i/o\n");
}

static void
tab_visits_each_state_and_then_its_edges (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text ("a -> b i/o\nb -> a i/o\na -> a t=1");
  g_autoptr (GString) order = g_string_new (NULL);

  for (TfsmItem item = TFSM_NO_ITEM;
       (item = tfsm_next_item (machine, item, FALSE)).id != TFSM_NONE;)
    g_string_append_printf (order, "%c%u ", item.kind == TFSM_ITEM_STATE ? 's' : 'e', item.id);
  g_assert_cmpstr (order->str, ==, "s0 e0 e2 s1 e1 ");
}

static void
number_is_a_timeout_where_one_is_asked_for (void)
{
  EDIT (ONE_EDGE);
  g_autoptr (TfsmPrompt) transition = tfsm_prompt_new (buffer, tfsm_edge_item (0));

  g_assert_false (tfsm_prompt_accept (transition, "3", NULL));
  type (tfsm_prompt_new_edge (buffer, 0, 1, (TfsmPoint){ 0, 0 }, TRUE), " 3 ");
  assert_contains (tfsm_buffer_text (buffer), "a -> b t=3\n");
  type (tfsm_prompt_new (buffer, tfsm_edge_item (1)), "2500");
  assert_contains (tfsm_buffer_text (buffer), "a -> b t=2500\n");
}

static void
typing_outlasts_other_changes_for_as_long_as_its_item_does (void)
{
  EDIT (ONE_EDGE);
  g_autoptr (TfsmPrompt) drawn = tfsm_prompt_new_edge (buffer, 1, 0, (TfsmPoint){ 0, 0 }, FALSE);
  g_autoptr (TfsmPrompt) label = tfsm_prompt_new (buffer, tfsm_edge_item (0));
  g_autoptr (TfsmMachine) bare = tfsm_without_drawing (buffer->machine);
  g_autoptr (TfsmScene) arranged = tfsm_lay_out (bare, NULL, NULL);

  tfsm_adopt_layout (buffer, arranged);
  g_assert_true (tfsm_prompt_follow (drawn));
  tfsm_buffer_set_text (buffer, ONE_EDGE "half typed", 0);
  g_assert_true (tfsm_prompt_follow (drawn));
  g_assert_false (tfsm_prompt_accept (drawn, "go/ok", NULL));

  tfsm_buffer_set_text (buffer, "state z @ x=0 y=300\nz -> b j/o\na -> b [0,1): i/o\n", 0);
  g_assert_true (tfsm_prompt_follow (drawn) && tfsm_prompt_follow (label));
  g_assert_true (tfsm_prompt_accept (drawn, "go/ok", NULL));
  g_assert_true (tfsm_prompt_follow (label) && tfsm_prompt_accept (label, "k/o", NULL));
  assert_contains (tfsm_buffer_text (buffer), "z -> b j/o\na -> b k/o\nb -> a go/ok\n");

  tfsm_buffer_set_text (buffer, "state z @ x=0 y=0\n", 0);
  g_assert_false (tfsm_prompt_follow (drawn));
}

static void
gesture_changes_only_what_was_selected_when_it_began (void)
{
  EDIT (ONE_EDGE "b -> a j/o\nb -> b t=1\n");
  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_edge_item (0)));
  g_assert_true (tfsm_gestures_begin (gestures, TFSM_GESTURE_HEAD));
  tfsm_select_all (buffer);
  tfsm_gestures_aim (gestures, 0, (TfsmPoint){ 0, 0 });
  g_assert_null (tfsm_gestures_finish (gestures));
  assert_contains (tfsm_buffer_text (buffer), "a -> a [0,1): i/o\nb -> a j/o\nb -> b t=1\n");

  tfsm_buffer_select (buffer, tfsm_selection_new ());
  press_and_move (gestures, at (300, 100), at (300, 200));
  tfsm_select_all (buffer);
  tfsm_gestures_move (gestures, at (300, 300));
  g_assert_null (tfsm_gestures_release (gestures));
  assert_contains (tfsm_buffer_text (buffer), "state a @ x=100 y=100\nstate b @ x=300 y=300\n");
}

static void
pasted_state_is_not_renamed_to_another_of_the_copy (void)
{
  EDIT ("state s0 @ x=0 y=0\n");
  g_assert_true (tfsm_paste (buffer, "state s0 @ x=0 y=0\ns0 -> s1 i/o\n", NULL, NULL));
  assert_contains (tfsm_buffer_text (buffer), "s2 -> s1 i/o\n");

  tfsm_buffer_undo (buffer);
  g_assert_true (
      tfsm_paste (buffer, "state s0 @ x=0 y=0\nstate s1 @ x=200 y=0\ns0 -> s1 i/o\n", NULL, NULL));
  assert_contains (tfsm_buffer_text (buffer), "s2 -> s1 i/o\n");
}

static void
states_are_aligned_and_distributed (void)
{
  const char *text = "state a @ x=0 y=0\nstate b @ x=100 y=90\nstate c @ x=400 y=30\n";
  EDIT (text);

  tfsm_select_all (buffer);
  tfsm_align_in_a_row (buffer);
  assert_one_step (buffer, text, "a @ x=0 y=40\nstate b @ x=100 y=40\nstate c @ x=400 y=40\n");
  tfsm_distribute_across (buffer);
  assert_one_step (buffer, text, "a @ x=0 y=0\nstate b @ x=200 y=90\nstate c @ x=400 y=30\n");

  /* Circles of radius 22 with gaps of 40 need 84 each, more than these have. */
  tfsm_align_in_a_column (buffer);
  assert_one_step (buffer, text, "a @ x=170 y=0\nstate b @ x=170 y=168\nstate c @ x=170 y=84\n");
  tfsm_distribute_down (buffer);
  assert_one_step (buffer, text, "a @ x=0 y=0\nstate b @ x=100 y=168\nstate c @ x=400 y=84\n");
}

static void
symbols_are_completed_after_a_clock_constraint (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text ("a -> a insert/ok");
  gsize start = 0;
  g_auto (GStrv) inputs = tfsm_complete_label (machine, "1<=x<3: in", &start);

  g_assert_cmpstrv (inputs, ((const char *[]){ "insert", NULL }));
  g_assert_cmpuint (start, ==, strlen ("1<=x<3: "));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/gestures/double-click-adds-a-named-initial-state-on-the-grid",
                   double_click_adds_a_named_initial_state_on_the_grid);
  g_test_add_func ("/gestures/edge-to-empty-space-brings-a-state-and-leaves-no-proposed-symbols",
                   edge_to_empty_space_brings_a_state_and_leaves_no_proposed_symbols);
  g_test_add_func ("/gestures/edge-back-to-its-state-is-a-loop", edge_back_to_its_state_is_a_loop);
  g_test_add_func ("/gestures/second-timeout-replaces-the-first",
                   second_timeout_replaces_the_first);
  g_test_add_func ("/gestures/escape-leaves-no-trace-of-any-gesture",
                   escape_leaves_no_trace_of_any_gesture);
  g_test_add_func ("/gestures/moved-state-lines-up-and-never-covers-another",
                   moved_state_lines_up_and_never_covers_another);
  g_test_add_func ("/gestures/band-and-shift-click-select-what-then-moves-together",
                   band_and_shift_click_select_what_then_moves_together);
  g_test_add_func ("/gestures/curve-follows-the-pointer-and-a-loop-swings",
                   curve_follows_the_pointer_and_a_loop_swings);
  g_test_add_func ("/gestures/parallel-labels-are-selected-and-reconnected-one-by-one",
                   parallel_labels_are_selected_and_reconnected_one_by_one);
  g_test_add_func ("/gestures/label-stays-where-it-is-dropped", label_stays_where_it_is_dropped);
  g_test_add_func ("/gestures/start-arrow-is-dragged-to-another-state",
                   start_arrow_is_dragged_to_another_state);
  g_test_add_func ("/gestures/proposed-guard-is-one-that-is-free",
                   proposed_guard_is_one_that_is_free);
  g_test_add_func ("/gestures/typing-is-told-of-errors-clashes-and-known-symbols",
                   typing_is_told_of_errors_clashes_and_known_symbols);
  g_test_add_func ("/gestures/pasting-renames-moves-aside-and-works-between-machines",
                   pasting_renames_moves_aside_and_works_between_machines);
  g_test_add_func ("/gestures/tab-visits-each-state-and-then-its-edges",
                   tab_visits_each_state_and_then_its_edges);
  g_test_add_func ("/gestures/number-is-a-timeout-where-one-is-asked-for",
                   number_is_a_timeout_where_one_is_asked_for);
  g_test_add_func ("/gestures/typing-outlasts-other-changes-for-as-long-as-its-item-does",
                   typing_outlasts_other_changes_for_as_long_as_its_item_does);
  g_test_add_func ("/gestures/gesture-changes-only-what-was-selected-when-it-began",
                   gesture_changes_only_what_was_selected_when_it_began);
  g_test_add_func ("/gestures/pasted-state-is-not-renamed-to-another-of-the-copy",
                   pasted_state_is_not_renamed_to_another_of_the_copy);
  g_test_add_func ("/gestures/states-are-aligned-and-distributed",
                   states_are_aligned_and_distributed);
  g_test_add_func ("/gestures/symbols-are-completed-after-a-clock-constraint",
                   symbols_are_completed_after_a_clock_constraint);
  return g_test_run ();
}

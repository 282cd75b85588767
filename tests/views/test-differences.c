#include "diagram/layout/layout.h"
#include "edit/take-change.h"
#include "support/faulty-copy.h"
#include "support/protocol.h"
#include "support/support.h"
#include "views/change-marks.h"
#include "views/run-marker.h"
#include "views/shared-places.h"

static void
random_pair (GRand *random, char **left, char **right)
{
  g_autoptr (Reference) original = reference_random (random, shape_random (random));
  g_autoptr (Reference) partner = reference_partner (original, random);
  g_autoptr (Reference) other = reference_shuffle (partner, random);

  reference_plant_fault (other, random);
  *left = reference_to_text (original, 's', 1);
  *right = reference_to_text (other, g_rand_boolean (random) ? 's' : 'q', 1);
}

static void
check_taking (GRand *random)
{
  g_autofree char *left = NULL;
  g_autofree char *right = NULL;

  random_pair (random, &left, &right);

  g_autoptr (TfsmBuffer) a = tfsm_buffer_new (left);
  g_autoptr (TfsmBuffer) b = tfsm_buffer_new (right);
  guint to = (guint) g_rand_int_range (random, 0, 2);
  TfsmBuffer *taker = to == 0 ? a : b;
  g_autoptr (Reference) giver = reference_from_machine ((to == 0 ? b : a)->behaviour);
  guint n_steps = 0;

  for (;; n_steps++)
    {
      g_autoptr (TfsmDiff) diff = tfsm_diff_new (a->behaviour, b->behaviour, NULL, NULL);

      g_assert_nonnull (diff);
      g_assert_cmpuint (n_steps, <, 200);
      if (diff->changes->len == 0)
        break;
      tfsm_take_change (
          taker, diff,
          tfsm_diff_change (diff, (guint) g_rand_int_range (random, 0, (int) diff->changes->len)),
          to);
    }

  g_autoptr (Reference) result = reference_from_machine (taker->behaviour);
  g_assert_cmpuint (reference_distance (giver, result, FALSE), ==, 0);
  while (n_steps-- > 0)
    tfsm_buffer_undo (taker);
  g_assert_cmpstr (tfsm_buffer_text (taker), ==, to == 0 ? left : right);
}

static void
taking_every_change_makes_the_machines_equal (void)
{
  for_seeds (150, check_taking);
}

static void
a_deadline_and_a_timeout_replace_each_other (void)
{
  static const char *const texts[] = { "tfsm 2\ninitial s\nstate s deadline=5\n",
                                       "tfsm 2\ninitial s\ns -> s t=5/o\n" };

  for (guint to = 0; to < 2; to++)
    {
      g_autoptr (TfsmBuffer) a = tfsm_buffer_new (texts[to]);
      g_autoptr (TfsmMachine) b = machine_from_text (texts[1 - to]);
      g_autoptr (TfsmDiff) diff = tfsm_diff_new (a->behaviour, b, NULL, NULL);
      guint number = tfsm_change_is_deadline (tfsm_diff_change (diff, 0)) != (to == 1);

      tfsm_take_change (a, diff, tfsm_diff_change (diff, number), 0);

      g_autoptr (TfsmDiff) rest = tfsm_diff_new (a->behaviour, b, NULL, NULL);
      g_assert_nonnull (rest);
      g_assert_cmpuint (rest->changes->len, ==, 0);
    }
}

static void
taking_a_change_keeps_the_comments (void)
{
  g_autoptr (TfsmBuffer) a = tfsm_buffer_new ("tfsm 1\ninitial s\n# why\ns -> s t=2  # slow\n");
  g_autoptr (TfsmMachine) b = machine_from_text ("tfsm 1\ninitial q\nq -> q t=1\n");
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a->behaviour, b, NULL, NULL);

  tfsm_take_change (a, diff, tfsm_diff_change (diff, 0), 0);
  assert_contains (tfsm_buffer_text (a), "# why\ns -> s t=1  # slow\n");
}

/* What is left of @merged without the edges that only the other side has. */
static Reference *
side_of (const TfsmMachine *merged, guint side)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_new_derived (merged, merged->kind);

  for (TfsmId state = 0; state < merged->states->len; state++)
    tfsm_machine_inherit_state (machine, merged, state);
  machine->initial = merged->initial;
  for (TfsmId id = 0; id < merged->edges->len; id++)
    if (tfsm_machine_edge (merged, id)->difference != TFSM_ONLY_IN_B - side)
      tfsm_machine_add_edge (machine, *tfsm_machine_edge (merged, id));
  return reference_from_machine (machine);
}

static void
check_merging (GRand *random)
{
  g_autofree char *left = NULL;
  g_autofree char *right = NULL;

  random_pair (random, &left, &right);

  g_autoptr (TfsmMachine) a = machine_from_text (left);
  g_autoptr (TfsmMachine) b = machine_from_text (right);
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  g_autoptr (TfsmMachine) whole = tfsm_merge (diff, FALSE);
  g_autoptr (TfsmMachine) paths = tfsm_merge (diff, TRUE);

  for (guint side = 0; side < 2; side++)
    {
      g_autoptr (Reference) own = reference_from_machine (diff->machines[side]);
      g_autoptr (Reference) taken_apart = side_of (whole, side);

      g_assert_cmpuint (reference_distance (own, taken_apart, FALSE), ==, 0);
    }
  for (guint i = 0; i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      g_autoptr (TfsmSelection) found = tfsm_find_change (paths, TFSM_BOTH_SIDES, diff, change);

      g_assert_false (tfsm_selection_is_empty (found));
      g_assert_cmpuint (tfsm_selection_count (found, TFSM_ITEM_EDGE), ==,
                        tfsm_change_has_edge (change, 0) + tfsm_change_has_edge (change, 1));
    }
}

static void
a_merged_machine_holds_both (void)
{
  for_seeds (300, check_merging);
}

static void
only_the_paths_to_the_changes_are_kept (void)
{
  g_autoptr (TfsmMachine) a = machine_from_file ("tests/data/polled/tftp.tfsm");
  g_autoptr (TfsmMachine) b = machine_from_file ("tests/data/polled/tftp-faulty.tfsm");
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  g_autoptr (TfsmMachine) paths = tfsm_merge (diff, TRUE);
  g_autofree char *text = machine_to_text (paths);

  assert_contains (text, "idle -> sent RRQ/DATA\n");
  assert_contains (text, "resent -> lost t=2000\nresent -> lost t=1000\n");
  g_assert_cmpuint (paths->edges->len, ==, 5);
}

static void
changes_are_marked_in_each_machine (void)
{
  g_autoptr (TfsmMachine) a =
      machine_from_text ("tfsm 1\ninitial s\ns -> s a/x\ns -> s b/x\ns -> s c/x\n");
  g_autoptr (TfsmMachine) b =
      machine_from_text ("tfsm 1\ninitial q\nq -> q c/x\nq -> q a/y\nq -> n d/x\n");
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  static const guint16 edges[][3] = { { TFSM_MARK_CHANGED, TFSM_MARK_REMOVED, 0 },
                                      { 0, TFSM_MARK_CHANGED, TFSM_MARK_ADDED } };

  for (guint side = 0; side < 2; side++)
    {
      g_auto (TfsmMarks) marks;

      tfsm_marks_init (&marks, diff->machines[side]);
      tfsm_mark_changes (&marks, diff->machines[side], side, diff);
      g_assert_cmpmem (marks.edges, sizeof edges[side], edges[side], sizeof edges[side]);
      g_assert_cmpuint (marks.states[0], ==, TFSM_MARK_CHANGED);
      if (side == 1)
        g_assert_cmpuint (marks.states[1], ==, TFSM_MARK_ADDED);
    }
}

static void
a_machine_without_an_answer_stays_marked (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text ("tfsm 1\ninitial s\ns -> t t=2\ns -> s a/x\n");
  g_autoptr (TfsmMachine) b = machine_from_text ("tfsm 1\ninitial p\np -> q t=1\np -> p a/x\n");
  g_autoptr (TfsmWord) word = word_from_text ("(a,1.5)(a,2)(a,3)");
  g_autoptr (TfsmSimulation) simulation =
      tfsm_simulation_new (a, b, word, (TfsmTime){ 0, 0 }, NULL);
  g_autoptr (TfsmView) view =
      tfsm_view_new (&(TfsmViewOptions){ TFSM_VIEW_MERGED }, a, b, NULL, NULL);
  g_autoptr (TfsmScene) scene = tfsm_scene_new (b, TFSM_NOTATION_PLAIN);
  TfsmInstant end = { { 3, 0 }, 3 };
  TfsmRunMarker markers[TFSM_MOST_TRACKS];

  g_assert_cmpuint (tfsm_find_run_markers (scene, b, NULL, simulation, end, markers), ==, 1);
  g_assert_true (markers[0].is_stuck);
  g_assert_cmpstr (tfsm_machine_state_name (b, markers[0].position.state), ==, "q");
  g_assert_cmpint (tfsm_time_to_tick (markers[0].position.clock), ==, 1);

  g_assert_cmpuint (tfsm_find_run_markers (view->scene, a, view, simulation, end, markers), ==, 2);
  g_assert_true (!markers[0].is_stuck && markers[1].is_stuck);
  g_assert_cmpstr (tfsm_machine_state_name (view->machine, markers[0].position.state), ==, "s");
  g_assert_cmpstr (tfsm_machine_state_name (view->machine, markers[1].position.state), ==, "t");
}

static void
check_places (GRand *random)
{
  g_autofree char *text = protocol_text (random, g_rand_int_range (random, 8, 25));
  g_autoptr (TfsmMachine) a = machine_from_text (text);
  g_autoptr (Reference) original = reference_from_machine (a);
  g_autoptr (Reference) copy = reference_shuffle (original, random);

  for (guint i = 0; i < 3; i++)
    reference_plant_fault (copy, random);

  g_autoptr (TfsmMachine) b = reference_to_machine (copy);
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  TfsmScene *scenes[] = { tfsm_lay_out (a, NULL, NULL), tfsm_lay_out (b, NULL, NULL) };

  g_assert_cmpint (tfsm_choose_leader (diff, scenes), ==, 0);
  tfsm_share_places (diff, 0, scenes);
  g_assert_true (scenes[1]->machine == b && tfsm_places_agree (diff, scenes));
  for (TfsmId state = 0; state < a->states->len; state++)
    {
      g_assert_cmpfloat (tfsm_point_distance (scenes[0]->nodes[state].centre,
                                              scenes[1]->nodes[diff->partners[0][state]].centre),
                         ==, 0);
      for (guint side = 0; side < 2; side++)
        for (TfsmId other = 0; other < state; other++)
          g_assert_false (tfsm_rect_meets (tfsm_node_bounds (&scenes[side]->nodes[state]),
                                           tfsm_node_bounds (&scenes[side]->nodes[other])));
    }
  tfsm_scene_unref (scenes[0]);
  tfsm_scene_unref (scenes[1]);
}

static void
matched_cards_share_their_places_and_do_not_overlap (void)
{
  for_seeds (8, check_places);
}

static void
states_that_the_user_placed_stay (void)
{
  static const char *const texts[] = { "tfsm 1\ninitial s\nstate s @ x=10 y=20\ns -> s a/x\n",
                                       "tfsm 1\ninitial s\ns -> s a/x\n" };

  for (guint i = 0; i < 4; i++)
    {
      g_autoptr (TfsmMachine) a = machine_from_text (texts[i / 2]);
      g_autoptr (TfsmMachine) b = machine_from_text (texts[i % 2]);
      g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
      g_autoptr (TfsmScene) left = tfsm_lay_out (a, NULL, NULL);
      g_autoptr (TfsmScene) right = tfsm_lay_out (b, NULL, NULL);

      g_assert_cmpint (tfsm_choose_leader (diff, (TfsmScene *[]){ left, right }), ==,
                       ((int[]){ -1, 0, 1, 0 })[i]);
    }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/differences/taking-every-change-makes-the-machines-equal",
                   taking_every_change_makes_the_machines_equal);
  g_test_add_func ("/differences/taking-a-change-keeps-the-comments",
                   taking_a_change_keeps_the_comments);
  g_test_add_func ("/differences/a-merged-machine-holds-both", a_merged_machine_holds_both);
  g_test_add_func ("/differences/only-the-paths-to-the-changes-are-kept",
                   only_the_paths_to_the_changes_are_kept);
  g_test_add_func ("/differences/changes-are-marked-in-each-machine",
                   changes_are_marked_in_each_machine);
  g_test_add_func ("/differences/a-machine-without-an-answer-stays-marked",
                   a_machine_without_an_answer_stays_marked);
  g_test_add_func ("/differences/matched-cards-share-their-places-and-do-not-overlap",
                   matched_cards_share_their_places_and_do_not_overlap);
  g_test_add_func ("/differences/states-that-the-user-placed-stay",
                   states_that_the_user_placed_stay);
  g_test_add_func ("/differences/deadline-and-timeout",
                   a_deadline_and_a_timeout_replace_each_other);
  return g_test_run ();
}

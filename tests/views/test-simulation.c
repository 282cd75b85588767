#include "support/reference.h"
#include "support/support.h"
#include "views/simulation.h"

static TfsmSimulation *
simulate (const char *a, const char *b, const char *text)
{
  g_autoptr (TfsmMachine) left = paper_machine (a);
  g_autoptr (TfsmMachine) right = b ? paper_machine (b) : NULL;
  g_autoptr (TfsmWord) word = word_from_text (text);

  return tfsm_simulation_new (left, right, word, (TfsmTime){ 0, 0 }, NULL);
}

static void
assert_story (const TfsmSimulation *simulation, const char *expected)
{
  g_autoptr (GString) story = g_string_new (NULL);

  for (guint number = 0; number < simulation->moments->len; number++)
    {
      const TfsmMoment *moment = tfsm_simulation_moment (simulation, number);
      g_autofree char *time = tfsm_time_to_string (moment->instant.time);
      g_autofree char *where = tfsm_simulation_describe (simulation, 0, moment->instant);

      g_string_append_printf (story, "%s%s %s\n", moment->after_gap ? "… " : "", time, where);
    }
  g_assert_cmpstr (story->str, ==, expected);
}

static void
timeouts_and_inputs_are_moments_in_their_order (void)
{
  g_autoptr (TfsmSimulation) simulation = simulate ("m.tfsm", NULL, "(i,1)(i,2.5)");

  assert_story (simulation, "0 in s0, clock 0\n1 in s1, clock 0\n1 answers o2 and enters s1\n2.5 "
                            "answers o1 and enters s0\n");
}

static void
long_run_of_timeouts_is_cut_short (void)
{
  g_autoptr (TfsmSimulation) simulation = simulate ("m2.tfsm", NULL, "(i,1000000000000.5)");

  assert_story (
      simulation,
      "0 in a, clock 0\n1 in a, clock 0\n2 in a, clock 0\n3 in a, clock 0\n4 in a, clock 0\n"
      "… 1000000000000 in a, clock 0\n1000000000000.5 answers o2 and enters a\n");
}

static void
first_difference_and_the_reason_for_no_answer_are_told (void)
{
  g_autoptr (TfsmSimulation) simulation =
      simulate ("m1.tfsm", "m1-m2.intersection.tfsm", "(i,1.5)(i,2)(i,3)");
  TfsmInstant difference = tfsm_simulation_moment (simulation, simulation->difference)->instant;
  g_autofree char *reason = tfsm_simulation_describe (simulation, 1, difference);

  g_assert_cmpuint (difference.sent, ==, 2);
  assert_contains (reason, "the clock is 0.5, but i is taken only in [0,0], (1,2)");
}

static void
stepping_by_hand_knows_what_is_enabled_and_when_that_changes (void)
{
  g_autoptr (TfsmSimulation) simulation = simulate ("m1-m2.intersection.tfsm", NULL, "(i,4.5)");
  TfsmInstant between = tfsm_simulation_instant (simulation, 0.25);
  g_autoptr (GArray) at_start =
      tfsm_simulation_enabled (simulation, tfsm_simulation_instant (simulation, 0));
  g_autoptr (GArray) later = tfsm_simulation_enabled (simulation, between);
  g_autofree char *time = tfsm_time_to_string (between.time);
  TfsmTime change;

  g_assert_cmpstr (time, ==, "0.7");
  g_assert_cmpuint (at_start->len, ==, 1);
  g_assert_cmpstr (g_array_index (at_start, TfsmEnabledInput, 0).input, ==, "i");
  g_assert_cmpuint (later->len, ==, 0);
  g_assert_true (tfsm_simulation_next_change (simulation, between, &change));
  g_assert_cmpint (tfsm_time_compare (change, (TfsmTime){ 1, TFSM_TIME_SCALE / 2 }), ==, 0);
}

static void
enabled_inputs_have_both_answers_and_differences_come_first (void)
{
  g_autoptr (TfsmMachine) a = machine_from_text (
      "initial s\ns -> s same/x\ns -> s [0,2): guard/x\ns -> t target/x\ns -> s output/x");
  g_autoptr (TfsmMachine) b = machine_from_text (
      "initial s\ns -> s only/x\ns -> s same/x\ns -> s guard/x\ns -> u target/x\ns -> s output/y");
  g_autoptr (TfsmWord) word = tfsm_word_new ();
  g_autoptr (TfsmSimulation) simulation = tfsm_simulation_new (a, b, word, (TfsmTime){ 0 }, NULL);
  g_autoptr (GArray) enabled = tfsm_simulation_enabled (simulation, (TfsmInstant){ 0 });
  const char *const expected[] = {
    "output\nA: [0,∞) x → s\nB: [0,∞) y → s",
    "only\nA: no answer\nB: [0,∞) x → s",
    "same: [0,∞) x → s",
    "guard\nA: [0,2) x → s\nB: [0,∞) x → s",
    "target\nA: [0,∞) x → t\nB: [0,∞) x → u",
  };

  g_assert_cmpuint (enabled->len, ==, G_N_ELEMENTS (expected));
  for (guint i = 0; i < G_N_ELEMENTS (expected); i++)
    {
      const TfsmEnabledInput *input = &g_array_index (enabled, TfsmEnabledInput, i);
      g_autofree char *words = tfsm_enabled_input_describe (input);

      g_assert_cmpstr (words, ==, expected[i]);
      g_assert_cmpint (input->differs, ==, i < 2);
    }
}

static void
check_outputs (GRand *random)
{
  g_autoptr (Reference) reference = reference_random (random, shape_random (random));
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmWord) word = word_random (random, reference);
  g_autoptr (TfsmSimulation) simulation =
      tfsm_simulation_new (machine, NULL, word, (TfsmTime){ 400, 0 }, NULL);
  g_autoptr (GString) outputs = g_string_new (NULL);
  g_autofree char *expected = reference_run (reference, word);

  for (guint number = 0; number < simulation->moments->len; number++)
    {
      const TfsmMoment *moment = tfsm_simulation_moment (simulation, number);

      g_assert_cmpuint (tfsm_locate (simulation->segments[0]->table, word, moment->instant).state,
                        ==, moment->positions[0].state);
      if (moment->positions[0].output)
        g_string_append_printf (outputs, "%s ", moment->positions[0].output);
    }
  g_assert_cmpstr (outputs->str, ==, expected);
}

static void
outputs_are_those_of_the_reference (void)
{
  for_seeds (500, check_outputs);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/simulation/timeouts-and-inputs-are-moments-in-their-order",
                   timeouts_and_inputs_are_moments_in_their_order);
  g_test_add_func ("/simulation/long-run-of-timeouts-is-cut-short",
                   long_run_of_timeouts_is_cut_short);
  g_test_add_func ("/simulation/first-difference-and-the-reason-for-no-answer-are-told",
                   first_difference_and_the_reason_for_no_answer_are_told);
  g_test_add_func ("/simulation/stepping-by-hand-knows-what-is-enabled-and-when-that-changes",
                   stepping_by_hand_knows_what_is_enabled_and_when_that_changes);
  g_test_add_func ("/simulation/enabled-inputs-have-both-answers-and-differences-come-first",
                   enabled_inputs_have_both_answers_and_differences_come_first);
  g_test_add_func ("/simulation/outputs-are-those-of-the-reference",
                   outputs_are_those_of_the_reference);
  return g_test_run ();
}

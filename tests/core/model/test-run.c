#include "core/model/run.h"
#include "support/support.h"

static void
assert_answers (const TfsmMachine *machine, const char *text, const char *expected)
{
  g_autoptr (TfsmWord) word = word_from_text (text);
  g_autofree char *outputs = engine_run (machine, word);

  g_assert_cmpstr (g_strchomp (outputs), ==, expected);
}

static void
timestamps_are_exact (void)
{
  g_autoptr (TfsmMachine) m = paper_machine ("m.tfsm");

  assert_answers (m, "(i,0.4)(i,1.4)", "o1 o2");
  assert_answers (m, "(i,0.4)(i,1.399999999)", "o1 o1");
  assert_answers (m, "(i,2)", "o2");
  assert_answers (m, "(i,2.000000001)", "o1");
}

static void
long_delay_on_a_short_loop_is_not_walked (void)
{
  g_autoptr (TfsmMachine) m2 = paper_machine ("m2.tfsm");
  g_autoptr (TfsmMachine) lasso =
      machine_from_text ("initial a\na -> b t=5\nb -> c t=3\nc -> b t=4\nb -> a i/b\nc -> a i/c");

  assert_answers (m2, "(i,1000000000000)(i,2000000000000.000000001)", "o1 o2");

  /* 10^12 - 5 is 3 modulo 7. */
  assert_answers (lasso, "(i,1000000000000)", "c");
  assert_answers (lasso, "(i,999999999999.9)", "b");
}

static void
refusal_names_the_state_the_clock_and_the_guards (void)
{
  g_autoptr (TfsmMachine) both = paper_machine ("m1-m2.intersection.tfsm");
  g_autoptr (TfsmWord) word = word_from_text ("(i,1.5)(i,5.25)");
  g_autoptr (TfsmRun) run = tfsm_run (both, word, (TfsmTime){ 0, 0 }, NULL);

  g_assert_cmpuint (run->outputs->len, ==, 1);
  g_assert_cmpstr (run->refusal, ==,
                   "no answer to input 2, at time 5.25: in state 0 the clock is 0.75, but i is "
                   "taken only in [0,0], (1,2)");
}

static void
word_abstraction_follows_definition_4 (void)
{
  g_autoptr (TfsmWord) word = word_from_text ("(a,0)(b,0.4)(c,1.4)(d,3)(e,1003)");
  g_autofree char *text = tfsm_word_abstraction_to_string (word, (TfsmTime){ 0, 0 });

  g_assert_cmpstr (text, ==, "a ½ b ½ ½ c ½ ½ ½ d ½^2000 e");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/run/timestamps-are-exact", timestamps_are_exact);
  g_test_add_func ("/run/long-delay-on-a-short-loop-is-not-walked",
                   long_delay_on_a_short_loop_is_not_walked);
  g_test_add_func ("/run/refusal-names-the-state-the-clock-and-the-guards",
                   refusal_names_the_state_the_clock_and_the_guards);
  g_test_add_func ("/run/word-abstraction-follows-definition-4",
                   word_abstraction_follows_definition_4);
  return g_test_run ();
}

#include "core/model/check.h"
#include "core/model/properties.h"
#include "support/support.h"

/* Asserts the problems of @text: for each, "line severity" and a part of its message. */
static void
assert_problems (const char *text, const char *const *expected)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (GPtrArray) problems = tfsm_check (machine);

  g_assert_cmpuint (problems->len, ==, g_strv_length ((char **) expected) / 2);
  for (gsize i = 0; i < problems->len; i++)
    {
      const TfsmProblem *problem = problems->pdata[i];
      g_autofree char *place = g_strdup_printf (
          "%u %s", problem->line, problem->severity == TFSM_SEVERITY_ERROR ? "error" : "warning");

      g_assert_cmpstr (place, ==, expected[2 * i]);
      assert_contains (problem->message, expected[2 * i + 1]);
    }
}

#define PROBLEMS(text, ...) assert_problems (text, (const char *const[]){ __VA_ARGS__, NULL })

static void
clash_names_both_transitions_and_the_overlap (void)
{
  PROBLEMS ("initial a\na -> a [0,2]: i/x\na -> a (1,5): i/y", "3 error",
            "“a -> a [0,2]: i/x” (line 2) and “a -> a (1,5): i/y” (line 3) overlap on (1,2]");
  PROBLEMS ("initial a\na -> a [0,1]: i/x\na -> b [1,2]: i/x", "3 error", "overlap on [1,1]");
  PROBLEMS ("initial a\na -> a [0,1): i/x\na -> a [1,2]: i/y\na -> a j/y", NULL);
}

static void
clash_is_found_behind_a_longer_guard_that_agrees (void)
{
  PROBLEMS ("initial a\na -> a [0,9]: i/x\na -> a [1,4]: i/y\na -> a [3,3]: i/x", "3 error",
            "overlap on [1,4]", "4 error", "overlap on [3,3]");
}

static void
overlap_after_the_timeout_is_no_clash (void)
{
  PROBLEMS ("initial a\na -> a [0,5]: i/x\na -> a [3,4]: i/y\na -> a t=3", "2 warning",
            "holds only until", "3 warning", "never holds");
}

static void
guard_may_end_at_the_timeout_if_that_end_is_open (void)
{
  PROBLEMS ("initial a\na -> a [0,2): i/x\na -> a j/x\na -> a t=2", NULL);
  PROBLEMS ("initial a\na -> a [0,2]: i/x\na -> a t=2", "2 warning", "t=2");
}

static void
each_error_of_a_timed_machine_is_reported (void)
{
  PROBLEMS ("a -> a i/o", "1 error", "no initial state");
  PROBLEMS ("initial a\na -> a t=2\na -> a t=1", "3 error", "two timeouts");
  PROBLEMS ("initial a\na -> a t=0", "2 error", "timeout of 0");
  PROBLEMS ("initial a\na -> a (2,2): i/o\na -> a [3,1]: i/o\na -> a [0,0): i/o", "2 error",
            "(2,2)", "3 error", "[3,1]", "4 error", "[0,0)");
}

static void
unreachable_states_and_harmless_overlaps_are_warnings (void)
{
  PROBLEMS ("initial a\na -> a [0,2]: i/x\na -> a [2,3]: i/x\nstate b", "3 warning", "agree",
            "4 warning", "state b is unreachable");
  PROBLEMS ("initial a\na -> a t=1\na -> b [1,2]: i/x", "3 warning", "unreachable", "3 warning",
            "never holds");
}

static void
untimed_machine_must_be_time_progressive (void)
{
  PROBLEMS ("fsm 1\ninitial a\na -> a i/o", "3 error", "state a has no ½/½ step");
  PROBLEMS ("fsm 1\ninitial a\na -> a ½/o", "3 error", "(condition 1)");
  PROBLEMS ("fsm 1\ninitial a\na -> a ½/½\na -> a i/½", "4 error", "(condition 2)");
  PROBLEMS ("fsm 1\ninitial a\na -> a ½/½\na -> b ½/½\nb -> b ½/½", "4 error", "not deterministic");
}

static gboolean
is_complete (const char *text)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);

  return tfsm_is_complete (machine);
}

static void
complete_means_no_gap_before_the_timeout (void)
{
  g_assert_true (is_complete ("a -> a [0,1]: i/o\na -> a (1,∞): i/p"));
  g_assert_true (is_complete ("a -> a [0,2): i/o\na -> a t=2"));
  g_assert_true (is_complete ("a -> a i/o\na -> a ½/½"));
  g_assert_false (is_complete ("a -> a [0,1): i/o\na -> a (1,∞): i/p"));
  g_assert_false (is_complete ("a -> a [0,9]: i/o"));
  g_assert_false (is_complete ("inputs i j\na -> a i/o"));
}

static void
assert_classes (const char *text, const char *expected)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (GString) ids = g_string_new (NULL);

  for (guint which = 0; which < TFSM_CLASS_GUARDS_AND_TIMEOUTS; which++)
    if (tfsm_classify (machine) & 1U << which)
      g_string_append_printf (ids, "%s ", tfsm_class_id (which));
  g_assert_cmpstr (g_strchomp (ids->str), ==, expected);
}

static void
classes_are_those_of_figure_1 (void)
{
  assert_classes ("a -> a i/o", "untimed lcro-guards loop-free-timeouts guards-only timeouts-only");
  assert_classes ("a -> a [0,2): i/o\na -> a [2,∞): i/p", "lcro-guards guards-only");
  assert_classes ("a -> a [0,2]: i/o", "guards-only");
  assert_classes ("a -> a [0,2): i/o\na -> b t=2", "loop-free-timeouts timeouts-only");
  assert_classes ("a -> a i/o\na -> b t=2\nb -> a t=1", "timeouts-only");
  assert_classes ("a -> a [0,1): i/o\na -> b t=2", "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/check/clash-names-both-transitions-and-the-overlap",
                   clash_names_both_transitions_and_the_overlap);
  g_test_add_func ("/check/clash-is-found-behind-a-longer-guard-that-agrees",
                   clash_is_found_behind_a_longer_guard_that_agrees);
  g_test_add_func ("/check/overlap-after-the-timeout-is-no-clash",
                   overlap_after_the_timeout_is_no_clash);
  g_test_add_func ("/check/guard-may-end-at-the-timeout-if-that-end-is-open",
                   guard_may_end_at_the_timeout_if_that_end_is_open);
  g_test_add_func ("/check/each-error-of-a-timed-machine-is-reported",
                   each_error_of_a_timed_machine_is_reported);
  g_test_add_func ("/check/unreachable-states-and-harmless-overlaps-are-warnings",
                   unreachable_states_and_harmless_overlaps_are_warnings);
  g_test_add_func ("/check/untimed-machine-must-be-time-progressive",
                   untimed_machine_must_be_time_progressive);
  g_test_add_func ("/check/complete-means-no-gap-before-the-timeout",
                   complete_means_no_gap_before_the_timeout);
  g_test_add_func ("/check/classes-are-those-of-figure-1", classes_are_those_of_figure_1);
  return g_test_run ();
}

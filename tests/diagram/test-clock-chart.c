#include "diagram/paint/clock-chart.h"
#include "support/support.h"

static void
gaps_points_and_overlaps_are_told_apart (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("a -> a [0,1): i/x\na -> b (1,5]: i/y\na -> a [5,99999]: i/x\n"
                         "a -> a j/x\na -> a [2,2]: j/x\na -> b t=30000\nb -> b k/x");
  g_autoptr (TfsmClockChart) chart = tfsm_clock_chart_new (machine, 0);
  g_autofree char *words = tfsm_clock_chart_describe (chart);

  g_assert_cmpstr (words, ==,
                   "i: [0,1) x → a; [1,1] no answer; (1,5) y → b; [5,5] clash; (5,30000) x → a\n"
                   "j: [0,2) x → a; [2,2] x → a, twice; (2,30000) x → a\n"
                   "k: [0,30000) no answer");
}

static void
long_answers_are_abbreviated_to_what_differs (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("a -> b i/first_ConnectionClosed__second_ConnectionClosed__SubAck\n"
                         "a -> b j/first_ConnectionClosed__second_ConnectionClosed__PubAck");
  g_autoptr (TfsmClockChart) chart = tfsm_clock_chart_new (machine, 0);
  g_autofree char *first = tfsm_clock_chart_caption (chart, chart->cells[0], 150);
  g_autofree char *second = tfsm_clock_chart_caption (chart, chart->cells[chart->n_cells], 150);
  g_autofree char *whole = tfsm_clock_chart_describe_row_at (chart, 50);

  g_assert_true (g_str_has_prefix (first, "…"));
  g_assert_true (g_str_has_suffix (first, "SubAck → b"));
  g_assert_true (g_str_has_suffix (second, "PubAck → b"));
  g_assert_cmpstr (whole, ==,
                   "j\n[0,∞) first_ConnectionClosed__second_ConnectionClosed__PubAck → b");
  g_assert_null (tfsm_clock_chart_describe_row_at (chart, tfsm_clock_chart_height (chart)));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/clock-chart/gaps-points-and-overlaps-are-told-apart",
                   gaps_points_and_overlaps_are_told_apart);
  g_test_add_func ("/clock-chart/long-answers-are-abbreviated-to-what-differs",
                   long_answers_are_abbreviated_to_what_differs);
  return g_test_run ();
}

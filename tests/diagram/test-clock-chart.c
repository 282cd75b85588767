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

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/clock-chart/gaps-points-and-overlaps-are-told-apart",
                   gaps_points_and_overlaps_are_told_apart);
  return g_test_run ();
}

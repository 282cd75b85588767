#include "support/support.h"
#include "views/room.h"

static int
count_panes (const char *left, const char *right, int width, int height)
{
  g_autofree char *a_path = g_strconcat ("data/examples/", left, ".tfsm", NULL);
  g_autofree char *b_path = g_strconcat ("data/examples/", right, ".tfsm", NULL);
  g_autoptr (TfsmMachine) a = machine_from_file (a_path);
  g_autoptr (TfsmMachine) b = machine_from_file (b_path);

  return (2 + tfsm_intersection_has_room (a, b, width, height))
         * (1 + tfsm_abstractions_have_room (a, b, width, height));
}

static void
only_small_machines_in_a_large_window_get_more_panes (void)
{
  g_assert_cmpint (count_panes ("m1", "m2", 1270, 790), ==, 6);
  g_assert_cmpint (count_panes ("m", "m-refined", 1270, 790), ==, 6);
  g_assert_cmpint (count_panes ("m1", "m2", 1366, 700), ==, 3);
  g_assert_cmpint (count_panes ("m1", "m2", 1024, 700), ==, 2);
  g_assert_cmpint (count_panes ("tftp", "tftp-faulty", 1440, 900), ==, 3);
  g_assert_cmpint (count_panes ("tftp", "tftp-faulty", 1024, 700), ==, 2);
  g_assert_cmpint (count_panes ("m1", "dhcp-client", 1920, 1080), ==, 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/room/only-small-machines-in-a-large-window-get-more-panes",
                   only_small_machines_in_a_large_window_get_more_panes);
  return g_test_run ();
}

#include "export/tikz.h"
#include "support/support.h"
#include "views/view.h"

#include <string.h>

/* The lanes of a ring are too many for lines between them, where they can be scrolled. */
static void
an_arrow_that_stops_short_of_its_target_ends_at_a_point (void)
{
  g_autoptr (GString) text = g_string_new ("initial s0\n");

  for (guint i = 0; i < 60; i++)
    g_string_append_printf (text, "s%u -> s%u i/o\n", i, (i + 1) % 60);

  g_autoptr (TfsmMachine) machine = machine_from_text (text->str);
  g_autoptr (TfsmView) view = tfsm_view_new (
      &(TfsmViewOptions){ .kind = TFSM_VIEW_ABSTRACTION, .for_screen = TRUE, .max_states = 1000 },
      machine, NULL, NULL, NULL);
  g_autoptr (GString) tex = tfsm_tikz_write (view->scene, NULL);
  g_auto (GStrv) lines = g_strsplit (tex->str, "\n", -1);
  guint n_short = 0;

  /* Down from the state, and then to the left. */
  for (char **line = lines; *line; line++)
    n_short +=
        g_regex_match_simple ("\\(q\\d+\\) -- \\(\\d+,(\\d+)\\) -- \\(\\d+,\\1\\);$", *line, 0, 0)
        != FALSE;
  g_assert_cmpuint (n_short, >=, 60);
  g_assert_null (strstr (tex->str, " -- (q"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/tikz/an-arrow-that-stops-short-of-its-target-ends-at-a-point",
                   an_arrow_that_stops_short_of_its_target_ends_at_a_point);
  return g_test_run ();
}

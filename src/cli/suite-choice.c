#include "cli/suite-choice.h"

#include "core/testing/complete-suite.h"
#include "core/testing/single-fault-suite.h"
#include "formats/file.h"
#include "testing/suite-file.h"

#include <glib/gi18n.h>
#include <sys/stat.h>
#include <unistd.h>

static gboolean complete;
static char *extra_text;
static char *step_text;

const GOptionEntry tfsm_suite_options[] = {
  { "complete", 0, 0, G_OPTION_ARG_NONE, &complete,
    N_ ("Expose any number of faults, not only single ones"), NULL },
  { "extra", 0, 0, G_OPTION_ARG_FILENAME, &extra_text,
    N_ ("With --complete: allow the implementation K more abstract states (0)"), "K" },
  { "step", 0, 0, G_OPTION_ARG_FILENAME, &step_text,
    N_ ("With --complete: its constants are multiples of N (their greatest common divisor)"), "N" },
  G_OPTION_ENTRY_NULL,
};

gboolean
tfsm_has_suite_options (void)
{
  return complete || extra_text || step_text;
}

TfsmSuite *
tfsm_make_suite (TfsmInvocation *invocation)
{
  const char *reason = NULL;
  guint64 extra = 0;
  gint64 step = 0;

  if (!complete && tfsm_has_suite_options ())
    reason = _ ("--extra and --step need --complete");
  else if (extra_text
           && !g_ascii_string_to_unsigned (extra_text, 10, 0, TFSM_MOST_EXTRA_STATES, &extra, NULL))
    reason = _ ("--extra takes a whole number from 0 to 1000");
  else if (step_text
           && !g_ascii_string_to_signed (step_text, 10, 1, TFSM_MAX_CONSTANT, &step, NULL))
    reason = _ ("--step takes a whole number from 1 to 10^12");
  if (reason)
    {
      tfsm_invocation_fail (invocation, NULL, "%s", reason);
      return NULL;
    }

  GError *error = NULL;
  const TfsmMachine *machine = invocation->machines[0];
  TfsmSuite *suite =
      complete ? tfsm_complete_suite (machine, (guint) extra, step, &invocation->budget, &error)
               : tfsm_single_fault_suite (machine, &invocation->budget, &error);
  if (!suite)
    tfsm_invocation_refuse (invocation, error);
  return suite;
}

static TfsmSuite *
read_suite (TfsmInvocation *invocation, const char *path, const char *name)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  gboolean is_standard = g_str_equal (path, "-");

  if (is_standard && g_str_equal (invocation->arguments[0], "-"))
    {
      tfsm_invocation_fail (invocation, NULL, "%s", _ ("only one of the two files can be “-”"));
      return NULL;
    }

  GString *bytes = is_standard ? tfsm_file_read_descriptor (STDIN_FILENO, &error)
                               : tfsm_file_read (path, &error);
  TfsmSuite *suite = bytes ? tfsm_suite_decode (bytes, problems) : NULL;
  tfsm_invocation_report (invocation, name, problems);
  if (!suite)
    tfsm_invocation_fail (invocation, name, _ ("cannot read the file: %s"),
                          error ? error->message : _ ("it is not a suite"));
  return suite;
}

TfsmSuite *
tfsm_load_suite (TfsmInvocation *invocation, const char *path)
{
  g_autofree char *name =
      g_str_equal (path, "-") ? g_strdup ("<stdin>") : g_utf8_make_valid (path, -1);
  g_autoptr (GError) error = NULL;
  g_autoptr (TfsmTable) table = tfsm_table_new (invocation->machines[0], NULL, &error);
  guint line = 0;

  if (!table)
    {
      tfsm_invocation_refuse (invocation, g_steal_pointer (&error));
      return NULL;
    }

  g_autoptr (TfsmSuite) suite = read_suite (invocation, path, name);
  if (!suite || tfsm_suite_fits (suite, table, &line, &error))
    return g_steal_pointer (&suite);

  g_autofree char *place = g_strdup_printf ("%s:%u:1", name, line);
  tfsm_invocation_fail (invocation, place, "%s", error->message);
  return NULL;
}

gboolean
tfsm_may_replace (TfsmInvocation *invocation, const char *out, const char *source)
{
  struct stat written;
  struct stat kept;

  if (!out || !source || stat (out, &written) != 0 || stat (source, &kept) != 0
      || !S_ISREG (kept.st_mode) || written.st_dev != kept.st_dev || written.st_ino != kept.st_ino)
    return TRUE;
  tfsm_invocation_fail (invocation, NULL, "%s",
                        _ ("the result would replace the file that it is made from"));
  return FALSE;
}

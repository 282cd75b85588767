/* The commands of tfsm itself. */
#include "cli/commands.h"
#include "core/util/program.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <unistd.h>

const TfsmCommand *const tfsm_commands[] = {
  &tfsm_check_command,     &tfsm_run_command,   &tfsm_abstract_command, &tfsm_refine_command,
  &tfsm_intersect_command, &tfsm_equiv_command, &tfsm_minimize_command, &tfsm_suite_command,
  &tfsm_score_command,     &tfsm_test_command,  &tfsm_serve_command,    NULL,
};

gboolean
tfsm_hand_over (char **argv)
{
  g_autofree char *path = tfsm_find_helper ("tfsm-full", "cli");

  execv (path, argv);
  g_printerr (_ ("tfsm: error: cannot start %s: %s\n"), path, g_strerror (errno));
  return FALSE;
}

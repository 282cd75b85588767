/* The commands of tfsm-full. */
#include "cli/commands.h"

const TfsmCommand *const tfsm_commands[] = {
  &tfsm_check_command,  &tfsm_run_command,       &tfsm_abstract_command,
  &tfsm_refine_command, &tfsm_intersect_command, &tfsm_equiv_command,
  &tfsm_diff_command,   &tfsm_minimize_command,  &tfsm_convert_command,
  &tfsm_render_command, &tfsm_suite_command,     &tfsm_score_command,
  &tfsm_test_command,   &tfsm_serve_command,     NULL,
};

gboolean
tfsm_hand_over (char **argv)
{
  return TRUE;
}

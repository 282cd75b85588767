/* The verbs of tfsm. Their texts are marked for translation, and translated where they are shown.
 */
#pragma once

#include "cli/invocation.h"

typedef struct
{
  const char *name;
  const char *usage; /* its arguments */
  const char *summary;
  const char *examples;
  guint n_machines; /* the first arguments, which are loaded before it runs */
  guint n_arguments;
  gboolean takes_more;                /* arguments, beyond those */
  const GOptionEntry *options;        /* besides the common ones; or NULL */
  const GOptionEntry *shared_options; /* that another command has too; or NULL */
  TfsmExit (*run) (TfsmInvocation *invocation);
} TfsmCommand;

/* The commands of this program, up to a NULL. tfsm has only those that draw nothing, so that it
 * starts without the libraries for drawing; tfsm-full has all. */
extern const TfsmCommand *const tfsm_commands[];

/* For anything but one of those. In tfsm it runs tfsm-full instead, and returns only if that fails.
 */
gboolean tfsm_hand_over (char **argv);

/* questions.c */
extern const TfsmCommand tfsm_check_command;
extern const TfsmCommand tfsm_run_command;
extern const TfsmCommand tfsm_equiv_command;

/* constructions.c */
extern const TfsmCommand tfsm_abstract_command;
extern const TfsmCommand tfsm_refine_command;
extern const TfsmCommand tfsm_intersect_command;
extern const TfsmCommand tfsm_minimize_command;

/* diff.c */
extern const TfsmCommand tfsm_diff_command;

/* convert.c */
extern const TfsmCommand tfsm_convert_command;

/* render.c */
extern const TfsmCommand tfsm_render_command;

/* suite.c */
extern const TfsmCommand tfsm_suite_command;
extern const TfsmCommand tfsm_score_command;

/* test.c */
extern const TfsmCommand tfsm_test_command;

/* serve.c */
extern const TfsmCommand tfsm_serve_command;

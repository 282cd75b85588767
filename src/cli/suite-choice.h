/* Which suite a command means: one that is made as its options say, or one from a file. Both
 * functions report their trouble and return NULL. */
#pragma once

#include "cli/invocation.h"
#include "core/testing/suite.h"

extern const GOptionEntry tfsm_suite_options[];

gboolean tfsm_has_suite_options (void);
TfsmSuite *tfsm_make_suite (TfsmInvocation *invocation);

/* It must fit the machine. */
TfsmSuite *tfsm_load_suite (TfsmInvocation *invocation, const char *path);

/* Fails if @out, which may be NULL, is the file @source, which would be lost. */
gboolean tfsm_may_replace (TfsmInvocation *invocation, const char *out, const char *source);

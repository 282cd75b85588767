/* What the commands that draw have in common. */
#pragma once

#include "cli/invocation.h"
#include "export/formats.h"
#include "views/view.h"

extern const GOptionEntry tfsm_picture_options[];

/* Whether -o names a file with the extension of a picture; and whether any of those options is
 * given. */
gboolean tfsm_wants_picture (const TfsmInvocation *invocation);
gboolean tfsm_has_picture_options (void);

/* Fills @options and the style of @view_options from the command line. A picture must be wanted. */
TfsmExit tfsm_choose_picture (TfsmInvocation *invocation,
                              TfsmExportOptions *options,
                              TfsmViewOptions *view_options);

/* Writes the picture of @view, or reports why it has none. */
TfsmExit
tfsm_deliver_picture (TfsmInvocation *invocation, const TfsmView *view, TfsmExportOptions options);

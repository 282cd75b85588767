/* Describes the size of a machine and the number of its problems in translated phrases. */
#pragma once

#include "core/model/machine.h"

/* Appends @phrase, from ngettext(), with its %s replaced by @count. A comma goes before it unless
 * it starts @text. */
void tfsm_append_count (GString *text, const char *phrase, guint64 count);

/* "2 states, 3 transitions, 1 timeout". */
GString *tfsm_summarize (const TfsmMachine *machine);

/* "1 error, 2 warnings", or "no problems". */
GString *tfsm_summarize_problems (guint errors, guint warnings);

/* The one place that decides which format a file has. Its content decides, never its name. */
#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"

/* All of these take @bytes, the content of a file in any encoding. */

/* Returns NULL with errors in @problems. */
TfsmMachine *tfsm_read (GString *bytes, GPtrArray *problems);

/* The same machine in the text format. A file in that format comes back as it is, errors and all;
 * any other is translated, which sets @imported. */
char *tfsm_read_as_text (GString *bytes, gboolean *imported, GPtrArray *problems);

/* The name of the format, such as "DOT", if it is one that is imported; otherwise NULL. */
const char *tfsm_imported_format (GString *bytes);

/* How much memory the process may take. */
#pragma once

#include <glib.h>

/* In bytes: the least of its resource limits, its control group's limit and the machine's memory.
 */
guint64 tfsm_memory_limit (void);

/* What it has taken of that. This asks the system, so it is not for every turn of a loop. */
guint64 tfsm_memory_in_use (void);

/* Asks for huge pages for a large block that is about to be filled. Filling memory in small pages
 * costs more than all the work done in it. */
void tfsm_memory_advise (void *block, gsize size);

/* Finds what is wrong with a machine. */
#pragma once

#include "core/model/outgoing.h"
#include "core/model/problem.h"

/* Returns the errors and warnings of @machine as TfsmProblem, in the order of their lines.
 * A transition is reported against one other at most, so the cost stays that of sorting. */
GPtrArray *tfsm_check (const TfsmMachine *machine);

/* The errors alone. */
GPtrArray *tfsm_check_errors (const TfsmOutgoing *outgoing);

/* Whether @problems, from one of the above, leave the machine deterministic. */
gboolean tfsm_check_is_deterministic (const GPtrArray *problems);

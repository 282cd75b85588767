/* Lets the algorithms that know only inputs and silent timeouts deal with outputs on timeouts and
 * with deadlines.
 *
 * Such an event is written as the answer to one more input, which is taken only in the last tick
 * before it. The state then answers nothing for ever, and the target of the timeout is the target
 * of that input. Two states are equivalent in this form exactly if they were before. */
#pragma once

#include "core/model/table.h"

/* The machine of @table in that form. With @keeps_delays, the end of an output delay is an event
 * even where no output is given. */
TfsmMachine *tfsm_events_to_inputs (const TfsmTable *table, gboolean keeps_delays);

/* The reverse, for a machine that is equivalent to one in that form, has its alphabets, and has the
 * edges of each state together. */
TfsmMachine *tfsm_inputs_to_events (const TfsmMachine *machine);

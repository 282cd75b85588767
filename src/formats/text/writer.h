#pragma once

#include "core/model/machine.h"

/* @machine in the text format. Reading it gives the same machine, with the same numbers for its
 * states, symbols and edges, and the same notes. */
GString *tfsm_text_write (const TfsmMachine *machine);

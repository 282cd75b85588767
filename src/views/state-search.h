/* Finds states by name. */
#pragma once

#include "core/model/machine.h"

/* The states, as TfsmId, whose names contain @text, whatever its case. */
GArray *tfsm_search_states (const TfsmMachine *machine, const char *text);

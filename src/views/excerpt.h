/* Ways into a machine that is too large to be seen whole. */
#pragma once

#include "core/model/outgoing.h"

/* The few states nearest to @centre, with the edges between them. Their origins are kept. */
TfsmMachine *tfsm_neighbourhood (const TfsmMachine *machine, TfsmId centre);

/* The states, as TfsmId, whose names contain @text, whatever its case. */
GArray *tfsm_search_states (const TfsmMachine *machine, const char *text);

/* A cell of the table of states by inputs: a line for each transition. For TFSM_HALF, the timeout
 * or the ½ step. */
char *tfsm_table_cell (const TfsmOutgoing *outgoing, TfsmId state, TfsmId input);

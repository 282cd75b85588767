/* The text of the transition table, which has a row for each state and a column for each input. */
#pragma once

#include "core/model/outgoing.h"

/* A line for each transition of @state on @input. For TFSM_HALF, the timeout or the ½ step. */
char *tfsm_table_cell (const TfsmOutgoing *outgoing, TfsmId state, TfsmId input);

/* Edges in the paper's notation, the same in files, messages and diagrams. */
#pragma once

#include "core/model/machine.h"

/* "[0,1): i/o1", "t=1" or "½/½". */
void tfsm_label_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge);
char *tfsm_label_to_string (const TfsmMachine *machine, const TfsmEdge *edge);

/* "s0 -> s1 t=1". */
void tfsm_edge_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge);
char *tfsm_edge_to_string (const TfsmMachine *machine, const TfsmEdge *edge);

/* The name of @state as a file has it. */
char *tfsm_state_to_string (const TfsmMachine *machine, TfsmId state);

/* Edges in the paper's notation, the same in files, messages and diagrams. */
#pragma once

#include "core/model/machine.h"

/* Of the text format. Version 1 has no quotes around an input such as t=2, which later ones need.
 */
#define TFSM_LATEST_VERSION 2

/* "[0,1): i/o1", "i/o after 2", "t=1", "t=1/o" or "½/½". */
void
tfsm_label_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge, guint version);
char *tfsm_label_to_string (const TfsmMachine *machine, const TfsmEdge *edge);

/* "s0 -> s1 t=1". */
void
tfsm_edge_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge, guint version);
char *tfsm_edge_to_string (const TfsmMachine *machine, const TfsmEdge *edge);

/* The name of @state as a file has it. */
char *tfsm_state_to_string (const TfsmMachine *machine, TfsmId state);

/* " after 2", or nothing if the output of @edge is not delayed. */
void tfsm_delay_append (GString *text, const TfsmEdge *edge);

/* "deadline=5", or NULL if @state has none. */
char *tfsm_deadline_to_string (const TfsmMachine *machine, TfsmId state);

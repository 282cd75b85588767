/* Turns a Mealy machine with one timer into a TFSM.
 *
 * Its labels are "in/out", "in" for no output, or "to[x]/out" for the expiry of the timer x. They
 * may end with "x:=5", which starts the timer, or with "Stop[x]". A state becomes one for each
 * value that the timer is started with on the way in, and that value is its timeout. */
#pragma once

#include "core/model/machine.h"

typedef struct TfsmTimerEdges TfsmTimerEdges;

/* @states has the states of the graph and no edges, and must outlive the result. */
TfsmTimerEdges *tfsm_timer_edges_new (const TfsmMachine *states);
void tfsm_timer_edges_free (TfsmTimerEdges *edges);

/* Adds the transitions of one label, which has a line for each. Fails if it cannot be read. */
gboolean tfsm_timer_edges_add (TfsmTimerEdges *edges,
                               TfsmId source,
                               TfsmId target,
                               const char *label,
                               guint line,
                               GError **error);

/* Fails, and sets @line, if an edge leaves the timer running. The states need an initial one. */
TfsmMachine *tfsm_timer_edges_to_machine (const TfsmTimerEdges *edges, guint *line, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTimerEdges, tfsm_timer_edges_free)

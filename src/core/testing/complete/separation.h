/* Adds tests that show two nodes of a test graph to be different states of any implementation that
 * passes. Two nodes are separated if one word is tested after both, and their outputs differ. */
#pragma once

#include "core/testing/complete/test-graph.h"

typedef struct TfsmSeparator TfsmSeparator;

/* @graph must outlive the result. */
TfsmSeparator *tfsm_separator_new (TfsmTestGraph *graph);
void tfsm_separator_free (TfsmSeparator *separator);

/* Separates @node from each core node whose state can be told from its own. Only trees may lie
 * under it. @uses is about how many nodes of its state are still to be identified: those will share
 * what has to be tested after the core nodes. */
void tfsm_identify (TfsmSeparator *separator, TfsmId node, double uses);

/* Separates two nodes if their states can be told apart. @node is outside the core. */
void tfsm_separate (TfsmSeparator *separator, TfsmId node, TfsmId other);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSeparator, tfsm_separator_free)

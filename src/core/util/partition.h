/* Finds the classes of equivalent nodes in a labelled graph. */
#pragma once

#include "core/model/names.h"
#include "core/util/budget.h"

typedef struct
{
  TfsmId source;
  TfsmId target;
  TfsmId label;
} TfsmArc;

/* Hopcroft's partition refinement, on a graph in which no node has two arcs with one label.
 * Returns a class below @n_nodes for each node. Two nodes are in one class exactly when the same
 * sequences of labels can be followed from both. Takes O(m log n) for m arcs and n > 0 nodes. */
TfsmId *tfsm_partition (guint n_nodes,
                        const TfsmArc *arcs,
                        guint n_arcs,
                        guint n_labels,
                        const TfsmBudget *budget,
                        GError **error);

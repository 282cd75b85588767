/* DOT text as a cgraph graph, within limits, and with the line that each node and edge is on. */
#pragma once

#include "core/model/problem.h"

#include <cgraph.h>

#define TFSM_MOST_DOT_EDGES 2000000

typedef struct
{
  Agraph_t *graph;
  GPtrArray *edges;   /* Agedge_t, in the order of the text */
  GArray *edge_lines; /* guint, for each of @edges */
  GArray *node_lines; /* guint, in the order of agfstnode() */
} TfsmDotGraph;

/* Whether @text begins like a DOT file, once the comments before it are passed. */
gboolean tfsm_is_dot (const char *text);

/* Returns NULL with an error in @problems. cgraph has global state, so other threads wait here
 * until the result is freed. */
TfsmDotGraph *tfsm_dot_graph_parse (const char *text, GPtrArray *problems);
void tfsm_dot_graph_free (TfsmDotGraph *dot);

/* The message for passing TFSM_MOST_DOT_EDGES. */
const char *tfsm_dot_too_many_edges (void);

/* The attribute of a graph, node or edge as it is written; "" if there is none. */
const char *tfsm_dot_get (void *object, const char *key);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmDotGraph, tfsm_dot_graph_free)

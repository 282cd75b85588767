/* What a growing suite has shown of any implementation that passes it.
 *
 * A node stands for words that are known to lead to states of the implementation that answer alike.
 * So whatever was tested after one of them holds after all, and any of them may be extended. The
 * first nodes are the core: one for each state, with its number, and joined by the transitions that
 * are verified. Under each other transition hangs a tree, which verifying folds into the rest. */
#pragma once

#include "core/testing/complete/mealy.h"

typedef struct
{
  TfsmId state;
  TfsmId parent; /* with @input, how a node outside the core is reached */
  TfsmId input;
  TfsmId end; /* a test that ends here, or TFSM_NONE; see TfsmTestGraph.next_end */
  gboolean is_identified;
} TfsmTestNode;

typedef struct
{
  const TfsmMealy *mealy;
  GArray *nodes;
  GArray *children;   /* by node and input; TFSM_NONE where nothing is tested */
  GPtrArray *tests;   /* each an array of inputs */
  GArray *next_end;   /* for each test, another that ends at the same node */
  GPtrArray *entries; /* for each state, the verified transitions into it, as source and input */
  guint *depths;      /* for each state, the inputs on the way to it at the start */
  guint64 n_symbols;  /* in all tests, with time */
} TfsmTestGraph;

/* Starts with a shortest way to each state, whose transitions count as verified. @mealy must
 * outlive the result. */
TfsmTestGraph *tfsm_test_graph_new (const TfsmMealy *mealy);
void tfsm_test_graph_free (TfsmTestGraph *graph);

static inline TfsmTestNode *
tfsm_test_node (const TfsmTestGraph *graph, TfsmId node)
{
  return &g_array_index (graph->nodes, TfsmTestNode, node);
}

static inline TfsmId
tfsm_test_child (const TfsmTestGraph *graph, TfsmId node, TfsmId input)
{
  return g_array_index (graph->children, TfsmId, (gsize) node * graph->mealy->n_inputs + input);
}

static inline gboolean
tfsm_test_is_core (const TfsmTestGraph *graph, TfsmId node)
{
  return node < graph->mealy->n_states;
}

/* Follows @word from @node, which it moves, for at most @length inputs. Returns how many are
 * tested. */
guint
tfsm_test_graph_follow (const TfsmTestGraph *graph, TfsmId *node, const GArray *word, guint length);

/* Has the first @length inputs of @word tested after @node, by extending the test for which that
 * costs least, or by a new one. Returns the node that they lead to. */
TfsmId tfsm_test_graph_add (TfsmTestGraph *graph, TfsmId node, const GArray *word, guint length);

/* About what that would add to the length of the suite, and what a new test up to @node would. */
guint tfsm_test_graph_cost (const TfsmTestGraph *graph, TfsmId node, const GArray *word);
guint tfsm_test_graph_cost_of_reset (const TfsmTestGraph *graph, TfsmId node);

/* Records that a tested transition leads where it should. */
void tfsm_test_graph_verify (TfsmTestGraph *graph, TfsmId state, TfsmId input);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTestGraph, tfsm_test_graph_free)

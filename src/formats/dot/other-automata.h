/* Recognizes the automata that DOT files hold besides Mealy machines. */
#pragma once

#include "formats/dot/graph.h"
#include "formats/dot/label.h"

/* Signs, gathered from the nodes and labels of a graph, of what kind of automaton it is. */
typedef struct
{
  guint n_labels;
  guint n_mealy;
  guint n_probabilities;
  gboolean has_state_outputs;
  gboolean has_constraints;
  gboolean has_resets;
  gboolean has_timers;
  gboolean has_local_timers; /* which belong to states, as LearnLib has them */
  gboolean has_expiry;       /* an edge is labelled “to[x]” */
  gboolean has_timeout_outputs;
  guint line; /* of the first label, or of the first with a timer */
} TfsmDotTraits;

void tfsm_dot_traits_add_node (TfsmDotTraits *traits, Agnode_t *node);
void tfsm_dot_traits_add_label (TfsmDotTraits *traits,
                                Agedge_t *edge,
                                const TfsmDotPiece *piece,
                                guint line);

/* What the graph looks like and why that is no TFSM; or NULL if it may be one. */
const char *tfsm_dot_traits_objection (const TfsmDotTraits *traits);

/* Whether it is written as timers.h describes. */
static inline gboolean
tfsm_dot_traits_use_timers (const TfsmDotTraits *traits)
{
  return traits->has_expiry && !traits->has_local_timers;
}

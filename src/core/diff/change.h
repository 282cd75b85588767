/* One difference between two machines whose states are matched. Side 0 is A, and side 1 is B. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  TfsmId states[2]; /* where it is; TFSM_NONE on a side that lacks the state */

  /* Each in its own machine's numbers, without notes, and with TFSM_NONE for its source on a side
   * that has none. It may be several adjacent edges of that machine, or a part of one. If both are
   * missing, the change is the state itself or, if both sides have that, its deadline. */
  TfsmEdge edges[2];
} TfsmChange;

static inline gboolean
tfsm_change_has_edge (const TfsmChange *change, guint side)
{
  return change->edges[side].source != TFSM_NONE;
}

static inline gboolean
tfsm_change_is_state (const TfsmChange *change)
{
  return !tfsm_change_has_edge (change, 0) && !tfsm_change_has_edge (change, 1);
}

static inline gboolean
tfsm_change_is_deadline (const TfsmChange *change)
{
  return tfsm_change_is_state (change) && change->states[0] != TFSM_NONE
         && change->states[1] != TFSM_NONE;
}

/* Whether @side has the state or the edge that the change is about. */
static inline gboolean
tfsm_change_is_in (const TfsmChange *change, guint side)
{
  return tfsm_change_is_state (change) ? change->states[side] != TFSM_NONE
                                       : tfsm_change_has_edge (change, side);
}

/* Whether two edges of one machine leave one state on the same input at some clock value, or are
 * both its timeout. */
static inline gboolean
tfsm_edges_overlap (const TfsmEdge *a, const TfsmEdge *b)
{
  return a->source == b->source && a->input == b->input
         && (tfsm_edge_is_timeout (a) || tfsm_guards_meet (a->guard, b->guard));
}

/* Sets @rest to the parts of @edge that @cut does not overlap, and returns how many there are.
 * They share the notes of @edge. */
guint tfsm_edge_subtract (const TfsmEdge *edge, const TfsmEdge *cut, TfsmEdge rest[2]);

/* @edge of the machine @from, with the numbers that its symbols have in @to. Adds those that are
 * new. */
TfsmEdge tfsm_edge_translate (const TfsmEdge *edge, const TfsmMachine *from, TfsmMachine *to);

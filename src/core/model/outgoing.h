/* The edges of any machine, even one with errors, gathered by the state they leave. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  const TfsmMachine *machine;
  guint *start;  /* the edges of state s are edges[start[s]] up to edges[start[s + 1]] */
  TfsmId *edges; /* by input, then by guard; ½ steps and timeouts come last */

  /* How many ticks each state lasts: up to its timeout or deadline, one in an untimed machine, or
   * for ever. */
  TfsmTick *duration;
} TfsmOutgoing;

/* @machine must outlive the result. Takes time linear in its size, but for sorting each state. */
TfsmOutgoing *tfsm_outgoing_new (const TfsmMachine *machine);
void tfsm_outgoing_free (TfsmOutgoing *outgoing);

static inline const TfsmEdge *
tfsm_outgoing_edge (const TfsmOutgoing *outgoing, guint position)
{
  return tfsm_machine_edge (outgoing->machine, outgoing->edges[position]);
}

/* The timeout or the ½ step of @state, or NULL. */
static inline const TfsmEdge *
tfsm_outgoing_timeout (const TfsmOutgoing *outgoing, TfsmId state)
{
  const TfsmEdge *last = outgoing->start[state] < outgoing->start[state + 1]
                             ? tfsm_outgoing_edge (outgoing, outgoing->start[state + 1] - 1)
                             : NULL;

  return last && last->input >= TFSM_HALF ? last : NULL;
}

/* The clock values at which the transition @edge can really be taken. */
static inline TfsmGuard
tfsm_outgoing_guard (const TfsmOutgoing *outgoing, const TfsmEdge *edge)
{
  return tfsm_guard_clip (edge->guard, outgoing->duration[edge->source]);
}

/* Returns, for each state, whether some timed word or delay leads to it. */
gboolean *tfsm_outgoing_find_reachable (const TfsmOutgoing *outgoing);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmOutgoing, tfsm_outgoing_free)

#include "core/testing/faults/mutant-run.h"

#include "core/model/table.h"

static TfsmEdge
edge_of (const TfsmFaults *faults, const TfsmFault *fault, TfsmId id)
{
  return fault && fault->site == id ? tfsm_faulty_edge (faults->machine, fault)
                                    : *tfsm_machine_edge (faults->machine, id);
}

static TfsmId
output_of (const TfsmFaults *faults, const TfsmEdge *edge)
{
  return edge->output == faults->silence || edge->output == TFSM_TIMEOUT ? TFSM_SILENCE
                                                                         : edge->output;
}

TfsmEnding
tfsm_mutant_ending (const TfsmFaults *faults, const TfsmFault *fault, TfsmConfiguration at)
{
  const TfsmOutgoing *outgoing = faults->outgoing;
  TfsmId id = at.pending;

  if (id == TFSM_NONE && tfsm_outgoing_timeout (outgoing, at.state))
    id = outgoing->edges[outgoing->start[at.state + 1] - 1];
  if (id == TFSM_NONE && outgoing->duration[at.state] != TFSM_FOREVER)
    {
      gboolean is_early = fault && fault->site == tfsm_deadline_site (faults->machine, at.state);

      return (TfsmEnding){ outgoing->duration[at.state] - (is_early ? 2 : 0), TFSM_DEADLINE,
                           TFSM_NONE };
    }
  if (id == TFSM_NONE
      || (fault && fault->site == id && fault->kind == TFSM_FAULT_MISSING
          && at.pending == TFSM_NONE))
    return (TfsmEnding){ TFSM_FOREVER, TFSM_SILENCE, TFSM_NONE };

  TfsmEdge edge = edge_of (faults, fault, id);
  return (TfsmEnding){ at.pending == id ? 2 * edge.after : edge.guard.first,
                       output_of (faults, &edge), edge.target };
}

/* Waits for the first output or deadline within @ticks, which it lowers by the time that passes.
 * Silent loops are passed over as in tfsm_table_wait(). */
static TfsmId
wait_for_event (const TfsmFaults *faults,
                const TfsmFault *fault,
                TfsmConfiguration *at,
                TfsmTick *ticks)
{
  TfsmId saved_state = TFSM_NONE;
  TfsmTick saved_ticks = 0;

  for (guint64 steps = 1;; steps++)
    {
      TfsmEnding ending = tfsm_mutant_ending (faults, fault, *at);

      if (ending.duration == TFSM_FOREVER || *ticks < ending.duration - at->clock)
        {
          at->clock = tfsm_ticks_add (at->clock, *ticks);
          *ticks = 0;
          return TFSM_SILENCE;
        }
      *ticks -= ending.duration - at->clock;
      *at = tfsm_configuration_in (ending.next);
      if (ending.event != TFSM_SILENCE)
        return ending.event;
      if (at->state == saved_state)
        *ticks %= saved_ticks - *ticks;
      else if ((steps & (steps - 1)) == 0)
        {
          saved_state = at->state;
          saved_ticks = *ticks;
        }
    }
}

gboolean
tfsm_mutant_waits_alike (const TfsmFaults *faults,
                         const TfsmFault *fault,
                         TfsmConfiguration *own,
                         TfsmConfiguration *other,
                         TfsmTick ticks)
{
  while (ticks > 0)
    {
      TfsmTick other_ticks = ticks;
      TfsmId event = wait_for_event (faults, NULL, own, &ticks);

      if (event == TFSM_DEADLINE || event != wait_for_event (faults, fault, other, &other_ticks)
          || ticks != other_ticks)
        return FALSE;
    }
  return TRUE;
}

static TfsmId
find_edge (const TfsmFaults *faults, const TfsmFault *fault, TfsmConfiguration at, TfsmId input)
{
  const TfsmOutgoing *outgoing = faults->outgoing;
  TfsmId found = TFSM_NONE;

  for (guint i = outgoing->start[at.state];
       i < outgoing->start[at.state + 1] && tfsm_outgoing_edge (outgoing, i)->input <= input; i++)
    {
      TfsmId id = outgoing->edges[i];

      if (tfsm_outgoing_edge (outgoing, i)->input != input
          || !tfsm_guard_holds (edge_of (faults, fault, id).guard, at.clock))
        continue;
      if (!fault || fault->site != id)
        found = found == TFSM_NONE ? id : found;
      else if (fault->kind != TFSM_FAULT_MISSING)
        return id;
    }
  return found;
}

TfsmId
tfsm_mutant_send (const TfsmFaults *faults,
                  const TfsmFault *fault,
                  TfsmConfiguration *at,
                  TfsmId input)
{
  TfsmId id = at->pending == TFSM_NONE ? find_edge (faults, fault, *at, input) : TFSM_NONE;

  if (id == TFSM_NONE)
    return TFSM_NONE;

  TfsmEdge edge = edge_of (faults, fault, id);
  *at =
      edge.after ? (TfsmConfiguration){ edge.source, id, 0 } : tfsm_configuration_in (edge.target);
  return edge.after ? TFSM_SILENCE : output_of (faults, &edge);
}

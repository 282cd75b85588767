#include "core/testing/faults/ways.h"

void
tfsm_steps_take_edge (GArray *steps, const TfsmEdge *edge, TfsmTick now, TfsmTick clock)
{
  g_array_append_vals (
      steps, &(TfsmStep){ clock - now, tfsm_edge_is_timeout (edge) ? TFSM_NONE : edge->input }, 1);
  if (edge->after)
    g_array_append_vals (steps, &(TfsmStep){ 2 * edge->after, TFSM_NONE }, 1);
}

guint
tfsm_steps_count_inputs (const GArray *steps)
{
  guint count = 0;

  for (guint i = 0; i < steps->len; i++)
    count += g_array_index (steps, TfsmStep, i).input != TFSM_NONE;
  return count;
}

/* A state that has been reached, and how. */
typedef struct
{
  TfsmId state;
  TfsmTick clock;
  guint parent;
  const TfsmEdge *edge;
} Visit;

static void
expand (
    const TfsmOutgoing *outgoing, GArray *visits, guint number, gboolean by_waiting, guint8 *seen)
{
  Visit visit = g_array_index (visits, Visit, number);

  for (guint at = outgoing->start[visit.state]; at < outgoing->start[visit.state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);
      TfsmGuard live = tfsm_outgoing_guard (outgoing, edge);

      if (seen[edge->target] || tfsm_edge_is_timeout (edge) != by_waiting
          || (!by_waiting && MAX (live.first, visit.clock) > live.last))
        continue;
      seen[edge->target] = TRUE;
      g_array_append_vals (visits, &(Visit){ edge->target, 0, number, edge }, 1);
    }
}

static void
append_way (GArray *steps, const GArray *visits, guint last)
{
  g_autoptr (GPtrArray) way = g_ptr_array_new ();

  for (guint i = last; i > 0; i = g_array_index (visits, Visit, i).parent)
    g_ptr_array_add (way, &g_array_index (visits, Visit, i));
  for (guint i = way->len; i-- > 0;)
    {
      const Visit *visit = way->pdata[i];
      TfsmTick now = g_array_index (visits, Visit, visit->parent).clock;

      tfsm_steps_take_edge (steps, visit->edge, now, MAX (now, visit->edge->guard.first));
    }
}

TfsmId
tfsm_find_way (const TfsmFaults *faults, TfsmConfiguration from, const guint *wanted, GArray *steps)
{
  g_autoptr (GArray) visits = g_array_new (FALSE, FALSE, sizeof (Visit));
  g_autofree guint8 *seen = g_new0 (guint8, faults->machine->states->len);

  if (from.pending != TFSM_NONE)
    {
      TfsmEnding ending = tfsm_mutant_ending (faults, NULL, from);

      g_array_append_vals (steps, &(TfsmStep){ ending.duration - from.clock, TFSM_NONE }, 1);
      from = tfsm_configuration_in (ending.next);
    }
  seen[from.state] = from.clock == 0;
  g_array_append_vals (visits, &(Visit){ from.state, from.clock }, 1);

  /* Waiting costs no input, so a layer takes in all that it leads to before the next is begun. */
  for (guint first = 0, end; first < visits->len; first = end)
    {
      for (end = first; end < visits->len; end++)
        {
          const Visit *visit = &g_array_index (visits, Visit, end);

          if (visit->clock == 0 && wanted[visit->state])
            {
              append_way (steps, visits, end);
              return visit->state;
            }
          expand (faults->outgoing, visits, end, TRUE, seen);
        }
      for (guint i = first; i < end; i++)
        expand (faults->outgoing, visits, i, FALSE, seen);
    }
  return TFSM_NONE;
}

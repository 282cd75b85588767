#include "views/neighbourhood.h"

#include "core/model/outgoing.h"

#define NEIGHBOURHOOD_SIZE 10
#define NEIGHBOURHOOD_RADIUS 3

/* The states that the centre leads to are shown even if they are more. */
#define MOST_TARGETS 60

static void
include (GArray *members, guint8 *distance, TfsmId from, TfsmId state, guint radius, guint most)
{
  if (distance[from] != radius || distance[state] || members->len >= most)
    return;
  distance[state] = (guint8) (radius + 1);
  g_array_append_val (members, state);
}

TfsmMachine *
tfsm_neighbourhood (const TfsmMachine *machine, TfsmId centre)
{
  TfsmMachine *part = tfsm_machine_new_derived (machine, machine->kind);
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  g_autofree guint8 *distance = g_new0 (guint8, machine->states->len); /* from 1 */
  g_autofree TfsmId *numbers = g_new0 (TfsmId, machine->states->len);

  /* Where a state leads says more about it than what leads there, so that comes first. */
  include (members, distance, centre, centre, 0, 1);
  for (guint radius = 1; radius <= NEIGHBOURHOOD_RADIUS; radius++)
    for (gboolean forwards = TRUE; forwards >= FALSE; forwards--)
      for (TfsmId id = 0; id < machine->edges->len; id++)
        {
          const TfsmEdge *edge = tfsm_machine_edge (machine, id);

          include (members, distance, forwards ? edge->source : edge->target,
                   forwards ? edge->target : edge->source, radius,
                   forwards && radius == 1 ? MOST_TARGETS : NEIGHBOURHOOD_SIZE);
        }

  part->origin_kind =
      machine->origin_kind == TFSM_ORIGIN_PAIR ? TFSM_ORIGIN_PAIR : TFSM_ORIGIN_POINT;
  for (guint i = 0; i < members->len; i++)
    {
      TfsmId state = g_array_index (members, TfsmId, i);

      numbers[state] = tfsm_machine_inherit_state (part, machine, state);

      /* Its timeout may lead out of the picture. */
      if (machine->kind == TFSM_TIMED)
        g_array_index (part->origins, TfsmOrigin, i).span = outgoing->duration[state];
      if (state == machine->initial)
        part->initial = i;
    }
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      if (!distance[edge.source] || !distance[edge.target])
        continue;
      edge.source = numbers[edge.source];
      edge.target = numbers[edge.target];
      edge.notes = NULL;
      tfsm_machine_add_edge (part, edge);
    }
  return part;
}

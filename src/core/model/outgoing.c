#include "core/model/outgoing.h"

static int
compare_edges (gconstpointer left, gconstpointer right, gpointer machine)
{
  const TfsmEdge *a = tfsm_machine_edge (machine, *(const TfsmId *) left);
  const TfsmEdge *b = tfsm_machine_edge (machine, *(const TfsmId *) right);

  if (a->input != b->input)
    return a->input < b->input ? -1 : 1;
  if (a->guard.first != b->guard.first)
    return a->guard.first < b->guard.first ? -1 : 1;
  return 0;
}

static void
sort_edges (TfsmId *edges, guint count, const TfsmMachine *machine)
{
  /* Most files and all generated machines are in order already. */
  for (guint i = 1; i < count; i++)
    if (compare_edges (&edges[i - 1], &edges[i], (gpointer) machine) > 0)
      {
        g_qsort_with_data (edges, (int) count, sizeof *edges, compare_edges, (gpointer) machine);
        return;
      }
}

TfsmOutgoing *
tfsm_outgoing_new (const TfsmMachine *machine)
{
  guint n_states = machine->states->len;
  TfsmOutgoing *outgoing = g_new (TfsmOutgoing, 1);
  guint *start = g_new0 (guint, n_states + 2);

  *outgoing = (TfsmOutgoing){ machine, start, g_new0 (TfsmId, machine->edges->len + 1),
                              g_new0 (TfsmTick, n_states + 1) };
  for (TfsmId state = 0; state < n_states; state++)
    outgoing->duration[state] = machine->kind == TFSM_UNTIMED ? 1 : TFSM_FOREVER;

  /* A counting sort. The count for state s is kept in start[s + 2], so that after summing and
   * filling, start[s] is where the edges of s begin. */
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      start[edge->source + 2]++;
      if (tfsm_edge_is_timeout (edge) && edge->guard.first > 0
          && outgoing->duration[edge->source] == TFSM_FOREVER)
        outgoing->duration[edge->source] = edge->guard.first;
    }
  for (TfsmId state = 0; state < n_states; state++)
    {
      start[state + 2] += start[state + 1];
      if (tfsm_machine_state (machine, state)->deadline
          && outgoing->duration[state] == TFSM_FOREVER)
        outgoing->duration[state] = 2 * tfsm_machine_state (machine, state)->deadline;
    }
  for (TfsmId id = 0; id < machine->edges->len; id++)
    outgoing->edges[start[tfsm_machine_edge (machine, id)->source + 1]++] = id;

  for (TfsmId state = 0; state < n_states; state++)
    sort_edges (outgoing->edges + start[state], start[state + 1] - start[state], machine);
  return outgoing;
}

void
tfsm_outgoing_free (TfsmOutgoing *outgoing)
{
  g_free (outgoing->start);
  g_free (outgoing->edges);
  g_free (outgoing->duration);
  g_free (outgoing);
}

gboolean *
tfsm_outgoing_find_reachable (const TfsmOutgoing *outgoing)
{
  const TfsmMachine *machine = outgoing->machine;
  gboolean *reached = g_new0 (gboolean, machine->states->len + 1);
  g_autofree TfsmId *pending = g_new (TfsmId, machine->states->len + 1);
  guint n_pending = 0;

  if (machine->initial == TFSM_NONE)
    return reached;

  reached[machine->initial] = TRUE;
  pending[n_pending++] = machine->initial;
  while (n_pending > 0)
    {
      TfsmId state = pending[--n_pending];

      for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
        {
          const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

          if (!reached[edge->target]
              && (tfsm_edge_is_timeout (edge)
                  || !tfsm_guard_is_empty (tfsm_outgoing_guard (outgoing, edge))))
            {
              reached[edge->target] = TRUE;
              pending[n_pending++] = edge->target;
            }
        }
    }
  return reached;
}

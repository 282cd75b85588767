#include "views/change-marks.h"

#include "core/model/outgoing.h"

guint
tfsm_change_mark (const TfsmChange *change)
{
  if (!tfsm_change_is_in (change, 1))
    return TFSM_MARK_REMOVED;
  return tfsm_change_is_in (change, 0) ? TFSM_MARK_CHANGED : TFSM_MARK_ADDED;
}

static TfsmId
find_state (const TfsmMachine *shown, guint side, const TfsmDiff *diff, const TfsmChange *change)
{
  if (side != TFSM_BOTH_SIDES)
    return change->states[side] == TFSM_NONE || diff->is_refined[side]
               ? TFSM_NONE
               : tfsm_names_find (
                   shown->state_names,
                   tfsm_machine_state_name (diff->machines[side], change->states[side]));

  for (TfsmId state = 0; state < shown->states->len; state++)
    if (tfsm_machine_origin (shown, state).anchors[0].state == change->states[0]
        && tfsm_machine_origin (shown, state).anchors[1].state == change->states[1])
      return state;
  return TFSM_NONE;
}

/* Appends the edges of @state that are what @side has of @change. */
static void
find_edges (const TfsmOutgoing *outgoing,
            TfsmId state,
            guint side,
            const TfsmDiff *diff,
            const TfsmChange *change,
            GArray *found)
{
  TfsmEdge wanted = change->edges[side];

  if (state == TFSM_NONE || !tfsm_change_has_edge (change, side))
    return;
  wanted.source = state;
  if (wanted.input < TFSM_HALF)
    wanted.input = tfsm_names_find (outgoing->machine->inputs,
                                    tfsm_machine_input_name (diff->machines[side], wanted.input));
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (tfsm_edges_overlap (edge, &wanted)
          && (edge->difference == TFSM_NOT_MERGED || edge->difference == TFSM_ONLY_IN_A + side))
        g_array_append_val (found, outgoing->edges[at]);
    }
}

TfsmSelection *
tfsm_find_change (const TfsmMachine *shown,
                  guint side,
                  const TfsmDiff *diff,
                  const TfsmChange *change)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (shown);
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  TfsmId state = find_state (shown, side, diff, change);

  for (guint own = 0; own < 2; own++)
    if (side == own || side == TFSM_BOTH_SIDES)
      find_edges (outgoing, state, own, diff, change, edges);

  TfsmSelection *found =
      tfsm_selection_new_for (edges->len > 0 ? TFSM_NO_ITEM : tfsm_state_item (state));
  for (guint i = 0; i < edges->len; i++)
    tfsm_selection_set (found, tfsm_edge_item (g_array_index (edges, TfsmId, i)), TRUE);
  return found;
}

void
tfsm_mark_changes (TfsmMarks *marks, const TfsmMachine *shown, guint side, const TfsmDiff *diff)
{
  if (side == TFSM_BOTH_SIDES)
    return;

  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (shown);
  g_autoptr (GArray) edges = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  for (guint i = 0; i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      TfsmId state = find_state (shown, side, diff, change);

      find_edges (outgoing, state, side, diff, change, g_array_set_size (edges, 0));
      for (guint j = 0; j < edges->len; j++)
        marks->edges[g_array_index (edges, TfsmId, j)] |= (guint16) tfsm_change_mark (change);
      if (state != TFSM_NONE)
        marks->states[state] |=
            (guint16) (change->states[1 - side] == TFSM_NONE ? tfsm_change_mark (change)
                                                             : TFSM_MARK_CHANGED);
    }
}

#include "edit/take-change.h"

#include "core/model/extensions.h"
#include "edit/operations.h"

/* The match in @machine of @state, which is of the side @from. One that has none is added. */
static TfsmId
ensure_state (TfsmMachine *machine, const TfsmDiff *diff, guint from, TfsmId state)
{
  if (diff->partners[from][state] != TFSM_NONE)
    return diff->partners[from][state];

  g_autoptr (GString) name = g_string_new (tfsm_machine_state_name (diff->machines[from], state));
  tfsm_names_make_unique (machine->state_names, name);

  TfsmId added = tfsm_machine_add_state (machine, name->str);
  tfsm_machine_state (machine, added)->deadline =
      tfsm_machine_state (diff->machines[from], state)->deadline;
  return added;
}

/* Takes what @cut overlaps out of the edges of @machine. Those with nothing left go to @removed. */
static void
cut_out (TfsmMachine *machine, const TfsmEdge *cut, TfsmSelection *removed)
{
  for (TfsmId id = 0, n_edges = machine->edges->len; id < n_edges; id++)
    {
      TfsmEdge rest[2];
      guint count = tfsm_edge_subtract (tfsm_machine_edge (machine, id), cut, rest);

      if (count == 0)
        tfsm_selection_set (removed, tfsm_edge_item (id), TRUE);
      else
        *tfsm_machine_edge (machine, id) = rest[0];
      if (count < 2 || tfsm_selection_has (removed, tfsm_edge_item (id)))
        continue;
      rest[1].notes = NULL;
      tfsm_machine_add_edge (machine, rest[1]);
    }
}

/* @edge takes the place of a removed one, if there is any, with its comments and its curve. */
static void
put_edge (TfsmMachine *machine, TfsmEdge edge, TfsmSelection *removed)
{
  TfsmItem first = tfsm_selection_first (removed);

  if (first.id == TFSM_NONE)
    {
      tfsm_machine_add_edge (machine, edge);
      return;
    }

  TfsmEdge *old = tfsm_machine_edge (machine, first.id);
  if (old->target != edge.target)
    tfsm_reconnect (machine, first.id, edge.source, edge.target);
  edge.notes = old->notes;
  *old = edge;
  tfsm_selection_set (removed, first, FALSE);
}

/* A deadline and a timeout take each other's place. */
static void
put_deadline (TfsmMachine *machine, TfsmId state, gint64 deadline, TfsmSelection *removed)
{
  TfsmId timeout = tfsm_find_timeout (machine, state);

  tfsm_machine_state (machine, state)->deadline = deadline;
  if (deadline > 0 && timeout != TFSM_NONE)
    tfsm_selection_set (removed, tfsm_edge_item (timeout), TRUE);
}

void
tfsm_take_change (TfsmBuffer *buffer, const TfsmDiff *diff, const TfsmChange *change, guint to)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_copy (buffer->machine, NULL);
  g_autoptr (TfsmSelection) removed = tfsm_selection_new ();
  guint from = 1 - to;

  machine->has_free_steps |= tfsm_find_extensions (diff->machines[from]) != 0;
  if (tfsm_change_has_edge (change, to))
    cut_out (machine, &change->edges[to], removed);
  if (tfsm_change_has_edge (change, from))
    {
      TfsmEdge edge = tfsm_edge_translate (&change->edges[from], diff->machines[from], machine);
      gboolean is_loop = edge.source == edge.target;

      edge.source = ensure_state (machine, diff, from, edge.source);
      edge.target = is_loop ? edge.source : ensure_state (machine, diff, from, edge.target);
      cut_out (machine, &edge, removed);
      put_edge (machine, edge, removed);
      if (tfsm_edge_is_timeout (&edge))
        tfsm_machine_state (machine, edge.source)->deadline = 0;
    }
  else if (tfsm_change_is_deadline (change))
    put_deadline (machine, change->states[to],
                  tfsm_machine_state (diff->machines[from], change->states[from])->deadline,
                  removed);
  else if (tfsm_change_is_in (change, from))
    ensure_state (machine, diff, from, change->states[from]);
  else if (tfsm_change_is_state (change))
    tfsm_selection_set (removed, tfsm_state_item (change->states[to]), TRUE);

  g_autoptr (TfsmMachine) edited = tfsm_machine_copy (machine, removed);
  tfsm_buffer_commit (buffer, edited, tfsm_selection_new (), 0);
}

#include "core/model/behaviour.h"

TfsmMachine *
tfsm_behaviour_of (const TfsmMachine *machine)
{
  TfsmMachine *copy = tfsm_machine_new_derived (machine, machine->kind);

  copy->origin_kind = TFSM_ORIGIN_NONE;
  copy->name = g_strdup (machine->name);
  copy->initial = machine->initial;
  g_free (tfsm_names_merge (copy->state_names, machine->state_names));
  g_array_append_vals (copy->states, machine->states->data, machine->states->len);
  g_array_append_vals (copy->edges, machine->edges->data, machine->edges->len);
  for (TfsmId state = 0; state < copy->states->len; state++)
    tfsm_machine_state (copy, state)->notes = NULL;
  for (TfsmId edge = 0; edge < copy->edges->len; edge++)
    tfsm_machine_edge (copy, edge)->notes = NULL;
  return copy;
}

static gboolean
same_names (const TfsmNames *a, const TfsmNames *b)
{
  if (tfsm_names_count (a) != tfsm_names_count (b))
    return FALSE;
  for (TfsmId id = 0; id < tfsm_names_count (a); id++)
    if (strcmp (tfsm_names_get (a, id), tfsm_names_get (b, id)) != 0)
      return FALSE;
  return TRUE;
}

static gboolean
same_edge (const TfsmEdge *a, const TfsmEdge *b)
{
  return a->source == b->source && a->target == b->target && a->input == b->input
         && a->output == b->output && a->guard.first == b->guard.first
         && a->guard.last == b->guard.last && a->guarded == b->guarded && a->after == b->after;
}

gboolean
tfsm_same_behaviour (const TfsmMachine *a, const TfsmMachine *b)
{
  if (a->kind != b->kind || a->initial != b->initial || a->edges->len != b->edges->len
      || g_strcmp0 (a->name, b->name) != 0 || !same_names (a->inputs, b->inputs)
      || !same_names (a->outputs, b->outputs) || !same_names (a->state_names, b->state_names))
    return FALSE;
  if (a->kind == TFSM_UNTIMED && a->has_free_steps != b->has_free_steps)
    return FALSE;
  for (TfsmId state = 0; state < a->states->len; state++)
    if (tfsm_machine_state (a, state)->deadline != tfsm_machine_state (b, state)->deadline)
      return FALSE;
  for (TfsmId edge = 0; edge < a->edges->len; edge++)
    if (!same_edge (tfsm_machine_edge (a, edge), tfsm_machine_edge (b, edge)))
      return FALSE;
  return TRUE;
}

gboolean
tfsm_same_lines (const TfsmMachine *a, const TfsmMachine *b)
{
  for (TfsmId state = 0; state < a->states->len; state++)
    if (tfsm_machine_state (a, state)->line != tfsm_machine_state (b, state)->line)
      return FALSE;
  for (TfsmId edge = 0; edge < a->edges->len; edge++)
    if (tfsm_machine_edge (a, edge)->line != tfsm_machine_edge (b, edge)->line)
      return FALSE;
  return TRUE;
}

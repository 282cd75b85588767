#include "core/model/machine.h"

TfsmMachine *
tfsm_machine_new (TfsmKind kind)
{
  TfsmMachine *machine = g_atomic_rc_box_new0 (TfsmMachine);

  machine->kind = kind;
  machine->initial = TFSM_NONE;
  machine->state_names = tfsm_names_new ();
  machine->inputs = tfsm_names_new ();
  machine->outputs = tfsm_names_new ();
  machine->states = g_array_new (FALSE, TRUE, sizeof (TfsmState));
  machine->edges = g_array_new (FALSE, FALSE, sizeof (TfsmEdge));
  machine->origins = g_array_new (FALSE, FALSE, sizeof (TfsmOrigin));
  return machine;
}

TfsmMachine *
tfsm_machine_new_derived (const TfsmMachine *source, TfsmKind kind)
{
  TfsmMachine *machine = tfsm_machine_new (kind);

  g_free (tfsm_names_merge (machine->inputs, source->inputs));
  g_free (tfsm_names_merge (machine->outputs, source->outputs));
  machine->has_free_steps = source->has_free_steps || source->kind == TFSM_TIMED;
  machine->origin_kind = MAX (source->origin_kind, TFSM_ORIGIN_POINT);
  return machine;
}

TfsmMachine *
tfsm_machine_new_for_pairs (const TfsmMachine *a, const TfsmMachine *b, TfsmKind kind)
{
  TfsmMachine *machine = tfsm_machine_new_derived (a, kind);

  g_free (tfsm_names_merge (machine->inputs, b->inputs));
  g_free (tfsm_names_merge (machine->outputs, b->outputs));
  machine->has_free_steps = TRUE;
  machine->origin_kind = TFSM_ORIGIN_PAIR;
  return machine;
}

TfsmMachine *
tfsm_machine_ref (const TfsmMachine *machine)
{
  return g_atomic_rc_box_acquire ((TfsmMachine *) machine);
}

static void
machine_clear (gpointer data)
{
  TfsmMachine *machine = data;

  for (TfsmId state = 0; state < machine->states->len; state++)
    tfsm_notes_free (tfsm_machine_state (machine, state)->notes);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    tfsm_notes_free (tfsm_machine_edge (machine, edge)->notes);
  for (guint part = 0; part < TFSM_N_PARTS; part++)
    tfsm_notes_free (machine->notes[part]);
  tfsm_names_free (machine->state_names);
  tfsm_names_free (machine->inputs);
  tfsm_names_free (machine->outputs);
  g_array_unref (machine->states);
  g_array_unref (machine->edges);
  g_array_unref (machine->origins);
  g_clear_pointer (&machine->absorbed, g_array_unref);
  g_free (machine->name);
}

void
tfsm_machine_unref (TfsmMachine *machine)
{
  g_atomic_rc_box_release_full (machine, machine_clear);
}

TfsmId
tfsm_machine_add_state (TfsmMachine *machine, const char *name)
{
  TfsmId state = tfsm_names_add (machine->state_names, name);

  if (state == machine->states->len)
    g_array_set_size (machine->states, state + 1);
  return state;
}

TfsmId
tfsm_machine_add_derived_state (TfsmMachine *machine, GString *name, TfsmOrigin origin)
{
  tfsm_names_make_unique (machine->state_names, name);
  g_array_append_val (machine->origins, origin);
  return tfsm_machine_add_state (machine, name->str);
}

TfsmOrigin
tfsm_machine_origin (const TfsmMachine *machine, TfsmId state)
{
  if (machine->origin_kind == TFSM_ORIGIN_NONE)
    return (TfsmOrigin){ { { state, 0 } }, 1 };
  return g_array_index (machine->origins, TfsmOrigin, state);
}

TfsmId
tfsm_machine_inherit_state (TfsmMachine *machine, const TfsmMachine *source, TfsmId state)
{
  g_autoptr (GString) name = g_string_new (tfsm_machine_state_name (source, state));
  TfsmId heir = tfsm_machine_add_derived_state (machine, name, tfsm_machine_origin (source, state));

  tfsm_machine_state (machine, heir)->difference = tfsm_machine_state (source, state)->difference;
  tfsm_machine_state (machine, heir)->deadline = tfsm_machine_state (source, state)->deadline;
  return heir;
}

void
tfsm_machine_absorb (TfsmMachine *machine, TfsmId state, TfsmOrigin origin)
{
  if (!machine->absorbed)
    machine->absorbed = g_array_new (FALSE, FALSE, sizeof (TfsmAbsorbed));
  g_array_append_vals (machine->absorbed, &(TfsmAbsorbed){ state, origin }, 1);
}

void
tfsm_machine_reserve_edges (TfsmMachine *machine, guint count)
{
  g_array_set_size (g_array_set_size (machine->edges, count), 0);
}

TfsmId
tfsm_machine_add_edge (TfsmMachine *machine, TfsmEdge edge)
{
  g_array_append_val (machine->edges, edge);
  return machine->edges->len - 1;
}

gint64
tfsm_machine_max_constant (const TfsmMachine *machine)
{
  gint64 max = 0;

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    {
      TfsmGuard guard = tfsm_machine_edge (machine, edge)->guard;

      max = MAX (max, MAX (tfsm_guard_lower (guard), tfsm_machine_edge (machine, edge)->after));
      if (guard.last != TFSM_FOREVER)
        max = MAX (max, tfsm_guard_upper (guard));
    }
  for (TfsmId state = 0; state < machine->states->len; state++)
    max = MAX (max, tfsm_machine_state (machine, state)->deadline);
  return max;
}

guint
tfsm_machine_count_timeouts (const TfsmMachine *machine)
{
  guint count = 0;

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_edge_is_timeout (tfsm_machine_edge (machine, edge)))
      count++;
  return count;
}

const char *
tfsm_machine_input_name (const TfsmMachine *machine, TfsmId input)
{
  return input == TFSM_HALF ? TFSM_HALF_NAME : tfsm_names_get (machine->inputs, input);
}

const char *
tfsm_machine_output_name (const TfsmMachine *machine, TfsmId output)
{
  if (output == TFSM_TIMEOUT)
    return "";
  return output == TFSM_HALF ? TFSM_HALF_NAME : tfsm_names_get (machine->outputs, output);
}

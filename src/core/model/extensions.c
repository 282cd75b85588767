#include "core/model/extensions.h"

#include "core/model/outgoing.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

static gboolean
lacks_a_step (const TfsmMachine *machine)
{
  g_autofree guint8 *has_step = g_new0 (guint8, machine->states->len + 1);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->input == TFSM_HALF)
      has_step[tfsm_machine_edge (machine, id)->source] = TRUE;
  return memchr (has_step, FALSE, machine->states->len) != NULL;
}

guint
tfsm_find_extensions (const TfsmMachine *machine)
{
  guint bits = 0;

  if (machine->kind == TFSM_UNTIMED && !machine->has_free_steps)
    return 0;
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      bits |= (tfsm_edge_speaks (edge) ? TFSM_EXTENSION_TIMEOUT_OUTPUTS : 0U)
              | (edge->after ? TFSM_EXTENSION_DELAYS : 0U);
    }
  for (TfsmId state = 0; state < machine->states->len; state++)
    bits |= tfsm_machine_state (machine, state)->deadline ? TFSM_EXTENSION_DEADLINES : 0U;
  return machine->kind == TFSM_UNTIMED && lacks_a_step (machine) ? bits | TFSM_EXTENSION_DEADLINES
                                                                 : bits;
}

char *
tfsm_extensions_to_string (guint bits)
{
  static const char *const titles[] = { N_ ("outputs on timeouts"), N_ ("output delays"),
                                        N_ ("deadlines") };
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < G_N_ELEMENTS (titles); i++)
    if (bits & 1U << i)
      g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "", _ (titles[i]));
  return g_string_free (text, FALSE);
}

TfsmMachine *
tfsm_copy_states (const TfsmMachine *machine, const gboolean *dropped, TfsmId *numbers)
{
  TfsmMachine *copy = tfsm_machine_new_derived (machine, machine->kind);
  g_autofree TfsmId *own = numbers ? NULL : g_new0 (TfsmId, machine->states->len + 1);

  numbers = numbers ? numbers : own;
  copy->origin_kind = machine->origin_kind;
  copy->name = g_strdup (machine->name);
  for (guint part = 0; part < TFSM_N_PARTS; part++)
    copy->notes[part] = tfsm_notes_copy (machine->notes[part]);
  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      numbers[state] =
          dropped && dropped[state] ? TFSM_NONE : tfsm_machine_inherit_state (copy, machine, state);
      if (numbers[state] != TFSM_NONE)
        tfsm_machine_state (copy, numbers[state])->notes =
            tfsm_notes_copy (tfsm_machine_state (machine, state)->notes);
    }
  copy->initial = machine->initial == TFSM_NONE ? TFSM_NONE : numbers[machine->initial];
  for (guint i = 0; machine->absorbed && i < machine->absorbed->len; i++)
    {
      const TfsmAbsorbed *absorbed = &g_array_index (machine->absorbed, TfsmAbsorbed, i);

      if (numbers[absorbed->state] != TFSM_NONE)
        tfsm_machine_absorb (copy, numbers[absorbed->state], absorbed->origin);
    }
  return copy;
}

static gboolean
has_delays (const TfsmMachine *machine)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->after)
      return TRUE;
  return FALSE;
}

/* Adds the state in which the output of @edge is awaited. */
static void
add_waiting_state (TfsmMachine *machine, const TfsmEdge *edge, TfsmId silence)
{
  g_autoptr (GString) name = g_string_new (tfsm_machine_state_name (machine, edge->source));

  g_string_append_printf (name, ".%s", tfsm_machine_input_name (machine, edge->input));

  TfsmId state =
      tfsm_machine_add_derived_state (machine, name, tfsm_machine_origin (machine, edge->target));
  tfsm_machine_add_edge (machine, tfsm_edge_timeout_with_output (
                                      state, edge->target, edge->after,
                                      edge->output == silence ? TFSM_TIMEOUT : edge->output));
}

TfsmMachine *
tfsm_expand_delays (const TfsmMachine *machine)
{
  if (!has_delays (machine))
    return tfsm_machine_ref (machine);

  TfsmMachine *result = tfsm_copy_states (machine, NULL, NULL);
  g_autoptr (TfsmTuples) answers = tfsm_tuples_new ();
  TfsmId silence = tfsm_names_add (result->outputs, "");

  g_array_set_size (result->edges, machine->edges->len);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      edge.notes = tfsm_notes_copy (edge.notes);
      if (edge.after)
        {
          /* Transitions that agree may overlap, and must then go on agreeing. */
          const guint64 answer[] = { tfsm_pack (edge.source, edge.input),
                                     tfsm_pack (edge.output, edge.target), (guint64) edge.after };
          TfsmId state =
              machine->states->len + tfsm_tuples_add (answers, answer, G_N_ELEMENTS (answer));

          if (state == result->states->len)
            add_waiting_state (result, &edge, silence);
          tfsm_notes_clear_drawing (edge.notes);
          edge.target = state;
          edge.output = silence;
          edge.after = 0;
        }
      *tfsm_machine_edge (result, id) = edge;
    }
  return result;
}

/* For each state, whether an output delay can take its place; NULL if there is none. */
static gboolean *
find_waiting_states (const TfsmOutgoing *outgoing, TfsmId silence)
{
  const TfsmMachine *machine = outgoing->machine;
  g_autofree gboolean *waits = g_new0 (gboolean, machine->states->len + 1);

  for (TfsmId state = 0; state < machine->states->len; state++)
    waits[state] = state != machine->initial && tfsm_outgoing_timeout (outgoing, state)
                   && outgoing->start[state + 1] - outgoing->start[state] == 1;
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      waits[edge->target] &= edge->input < TFSM_HALF && edge->output == silence && !edge->after;
    }
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (waits[state])
      return g_steal_pointer (&waits);
  return NULL;
}

TfsmMachine *
tfsm_contract_delays (const TfsmMachine *machine)
{
  TfsmId silence = tfsm_names_find (machine->outputs, "");
  g_autoptr (TfsmOutgoing) outgoing = silence == TFSM_NONE ? NULL : tfsm_outgoing_new (machine);
  g_autofree gboolean *waits = outgoing ? find_waiting_states (outgoing, silence) : NULL;

  if (!waits)
    return tfsm_machine_ref (machine);

  g_autofree TfsmId *numbers = g_new0 (TfsmId, machine->states->len);
  TfsmMachine *result = tfsm_copy_states (machine, waits, numbers);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      if (waits[edge.source])
        continue;
      if (waits[edge.target])
        {
          const TfsmEdge *timeout = tfsm_outgoing_timeout (outgoing, edge.target);

          edge.output = tfsm_edge_speaks (timeout) ? timeout->output : silence;
          edge.after = tfsm_edge_delay (timeout);
          edge.target = timeout->target;
        }
      edge.source = numbers[edge.source];
      edge.target = numbers[edge.target];
      edge.notes = tfsm_notes_copy (edge.notes);
      tfsm_machine_add_edge (result, edge);
    }
  return result;
}

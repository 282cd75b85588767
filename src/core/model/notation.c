#include "core/model/notation.h"

static void
append_symbol (GString *text, const TfsmNames *alphabet, TfsmId symbol)
{
  if (symbol == TFSM_HALF)
    tfsm_append (text, TFSM_HALF_NAME);
  else
    tfsm_names_append (text, alphabet, symbol);
}

void
tfsm_label_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge)
{
  if (tfsm_edge_is_timeout (edge))
    {
      tfsm_append (text, "t=");
      tfsm_number_append (text, tfsm_edge_delay (edge));
      return;
    }
  if (edge->guarded)
    {
      tfsm_guard_append (text, edge->guard);
      tfsm_append (text, ": ");
    }
  append_symbol (text, machine->inputs, edge->input);
  g_string_append_c (text, '/');
  append_symbol (text, machine->outputs, edge->output);
}

char *
tfsm_label_to_string (const TfsmMachine *machine, const TfsmEdge *edge)
{
  GString *text = g_string_new (NULL);

  tfsm_label_append (text, machine, edge);
  return g_string_free (text, FALSE);
}

void
tfsm_edge_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge)
{
  tfsm_names_append (text, machine->state_names, edge->source);
  tfsm_append (text, " -> ");
  tfsm_names_append (text, machine->state_names, edge->target);
  g_string_append_c (text, ' ');
  tfsm_label_append (text, machine, edge);
}

char *
tfsm_edge_to_string (const TfsmMachine *machine, const TfsmEdge *edge)
{
  GString *text = g_string_new (NULL);

  tfsm_edge_append (text, machine, edge);
  return g_string_free (text, FALSE);
}

char *
tfsm_state_to_string (const TfsmMachine *machine, TfsmId state)
{
  return tfsm_name_to_string (tfsm_machine_state_name (machine, state));
}

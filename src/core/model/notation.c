#include "core/model/notation.h"

static void
append_symbol (GString *text, const TfsmNames *alphabet, TfsmId symbol)
{
  if (symbol == TFSM_HALF)
    tfsm_append (text, TFSM_HALF_NAME);
  else
    tfsm_names_append (text, alphabet, symbol);
}

static gboolean
begins_like_a_timeout (const char *name)
{
  return g_ascii_strncasecmp (name, "t=", strlen ("t=")) == 0
         || g_ascii_strncasecmp (name, "timeout=", strlen ("timeout=")) == 0;
}

void
tfsm_delay_append (GString *text, const TfsmEdge *edge)
{
  if (!edge->after)
    return;
  tfsm_append (text, " after ");
  tfsm_number_append (text, edge->after);
}

void
tfsm_label_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge, guint version)
{
  if (tfsm_edge_is_timeout (edge))
    {
      tfsm_append (text, "t=");
      tfsm_number_append (text, tfsm_edge_delay (edge));
      if (tfsm_edge_speaks (edge))
        append_symbol (g_string_append_c (text, '/'), machine->outputs, edge->output);
      return;
    }
  if (edge->guarded)
    {
      tfsm_guard_append (text, edge->guard);
      tfsm_append (text, ": ");
    }
  if (version > 1 && !edge->guarded
      && begins_like_a_timeout (tfsm_machine_input_name (machine, edge->input)))
    tfsm_name_append_quoted (text, tfsm_machine_input_name (machine, edge->input));
  else
    append_symbol (text, machine->inputs, edge->input);
  g_string_append_c (text, '/');
  append_symbol (text, machine->outputs, edge->output);
  tfsm_delay_append (text, edge);
}

char *
tfsm_label_to_string (const TfsmMachine *machine, const TfsmEdge *edge)
{
  GString *text = g_string_new (NULL);

  tfsm_label_append (text, machine, edge, TFSM_LATEST_VERSION);
  return g_string_free (text, FALSE);
}

void
tfsm_edge_append (GString *text, const TfsmMachine *machine, const TfsmEdge *edge, guint version)
{
  tfsm_names_append (text, machine->state_names, edge->source);
  tfsm_append (text, " -> ");
  tfsm_names_append (text, machine->state_names, edge->target);
  g_string_append_c (text, ' ');
  tfsm_label_append (text, machine, edge, version);
}

char *
tfsm_edge_to_string (const TfsmMachine *machine, const TfsmEdge *edge)
{
  GString *text = g_string_new (NULL);

  tfsm_edge_append (text, machine, edge, TFSM_LATEST_VERSION);
  return g_string_free (text, FALSE);
}

char *
tfsm_state_to_string (const TfsmMachine *machine, TfsmId state)
{
  return tfsm_name_to_string (tfsm_machine_state_name (machine, state));
}

char *
tfsm_deadline_to_string (const TfsmMachine *machine, TfsmId state)
{
  gint64 deadline = tfsm_machine_state (machine, state)->deadline;

  return deadline ? g_strdup_printf ("deadline=%" G_GINT64_FORMAT, deadline) : NULL;
}

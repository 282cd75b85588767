#include "export/tchecker.h"

#include "export/automaton-names.h"

static void
append_location (GString *text, const TfsmAutomatonNames *names, TfsmId state)
{
  const TfsmMachine *machine = names->outgoing->machine;
  const char *identifier = names->locations->pdata[state];
  g_autofree char *name = tfsm_printable_name (tfsm_machine_state_name (machine, state));
  g_autofree char *invariant = tfsm_ascii_invariant (names->outgoing, state);

  if (!g_str_equal (name, identifier))
    g_string_append_printf (text, "# %s\n", name);
  g_string_append_printf (text, "location:P:%s{%s", identifier,
                          state == machine->initial ? "initial: : " : "");
  if (invariant)
    g_string_append_printf (text, "invariant: %s : ", invariant);
  g_string_append_printf (text, "labels: %s}\n", identifier);
}

static void
append_edge (GString *text, const TfsmAutomatonNames *names, TfsmId id)
{
  const TfsmEdge *edge = tfsm_machine_edge (names->outgoing->machine, id);
  g_autofree char *guard = tfsm_automaton_guard (names->outgoing, edge, &tfsm_ascii_operators);

  g_string_append_printf (text, "edge:P:%s:%s:%s{", (char *) names->locations->pdata[edge->source],
                          (char *) names->locations->pdata[edge->target],
                          names->action_of_edge[id] == TFSM_NONE
                              ? "epsilon"
                              : (char *) names->actions->pdata[names->action_of_edge[id]]);
  if (*guard)
    g_string_append_printf (text, "provided: %s : ", guard);
  g_string_append (text, "do: x = 0}\n");
}

GString *
tfsm_tchecker_write (const TfsmMachine *machine, GError **error)
{
  g_autoptr (TfsmAutomatonNames) names = tfsm_automaton_names_new (machine, "TChecker", error);

  if (!names)
    return NULL;

  GString *text = g_string_new ("system:tfsm\n\nclock:1:x\n\nevent:epsilon\n");
  for (guint i = 0; i < names->actions->len; i++)
    g_string_append_printf (text, "# %s\nevent:%s\n", (char *) names->meanings->pdata[i],
                            (char *) names->actions->pdata[i]);
  g_string_append (text, "\nprocess:P\n");
  for (TfsmId state = 0; state < machine->states->len; state++)
    append_location (text, names, state);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    append_edge (text, names, edge);
  return text;
}

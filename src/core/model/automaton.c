#include "core/model/automaton.h"

char *
tfsm_automaton_guard (const TfsmOutgoing *outgoing,
                      const TfsmEdge *edge,
                      const TfsmOperators *operators)
{
  TfsmGuard guard =
      tfsm_edge_is_timeout (edge) ? edge->guard : tfsm_outgoing_guard (outgoing, edge);
  gboolean point = guard.first == guard.last && !tfsm_guard_lower_is_open (guard);
  const char *lower = tfsm_guard_lower_is_open (guard) ? operators->greater : operators->at_least;
  GString *text = g_string_new (NULL);

  if (point || guard.first > 0)
    g_string_append_printf (text, "x%s%" G_GINT64_FORMAT, point ? operators->equal : lower,
                            tfsm_guard_lower (guard));
  if (!point && guard.last != TFSM_FOREVER)
    g_string_append_printf (text, "%sx%s%" G_GINT64_FORMAT,
                            text->len > 0 ? operators->conjunction : "",
                            tfsm_guard_upper_is_open (guard) ? operators->less : operators->at_most,
                            tfsm_guard_upper (guard));
  return g_string_free (text, FALSE);
}

char *
tfsm_automaton_label (const TfsmOutgoing *outgoing, const TfsmEdge *edge)
{
  static const TfsmOperators operators = { " < ", " ≤ ", " = ", " ≥ ", " > ", " ∧ " };
  g_autofree char *guard = tfsm_automaton_guard (outgoing, edge, &operators);
  GString *text = g_string_new ("ε");

  if (!tfsm_edge_is_timeout (edge) || tfsm_edge_speaks (edge))
    {
      g_string_assign (text, tfsm_edge_is_timeout (edge) ? "(ε" : "(");
      if (!tfsm_edge_is_timeout (edge))
        tfsm_name_append (text, tfsm_machine_input_name (outgoing->machine, edge->input));
      g_string_append_c (text, ',');
      tfsm_name_append (text, tfsm_machine_output_name (outgoing->machine, edge->output));
      g_string_append_c (text, ')');
    }
  g_string_append_printf (text, "%s%s, x := 0", *guard ? ", " : "", guard);
  return g_string_free (text, FALSE);
}

char *
tfsm_automaton_invariant (const TfsmOutgoing *outgoing, TfsmId state)
{
  TfsmTick duration = outgoing->duration[state];

  if (duration == TFSM_FOREVER)
    return g_strdup ("x ≤ ∞");
  return g_strdup_printf ("x %s %" G_GINT64_FORMAT,
                          tfsm_outgoing_timeout (outgoing, state) ? "≤" : "<", duration / 2);
}

#include "formats/dot/other-automata.h"

#include "formats/pattern.h"
#include "formats/suspicious-names.h"

#include <glib/gi18n.h>
#include <string.h>

static TfsmPattern probability = { "(^|:)\\s*(0?\\.\\d+|1\\.0+|\\d(\\.\\d+)?e-\\d+)$" };
static TfsmPattern expiry = { "^to\\s*\\[\\s*\\w+\\s*\\]" };
static TfsmPattern timer_action = {
  "^to\\s*\\[\\w+\\]|\\w\\s*:=\\s*\\d|[/,;]\\s*(set|start)\\s*\\((\\w+\\s*,\\s*)?\\d+\\)$"
  "|\\b(set|start|stop|reset)[_ ]?timer\\s*\\(|^timeout\\s*/.*[/,;]\\s*(\\d+|⊥)$"
};
static TfsmPattern timeout_with_output = {
  "^(?!(t\\s*=|timeout[\\s=])\\s*\\d+\\s*/)(t\\s*=|timeout\\s*[=(]?)\\s*\\d+\\)?\\s*:?\\s*/"
};
static TfsmPattern clock_reset = {
  "\\w\\s*:=\\s*0(?![\\d.])|(^|[\\s,;/{])[xyzc]\\d?\\s*=\\s*0(?![\\d.:])"
};

void
tfsm_dot_traits_add_node (TfsmDotTraits *traits, Agnode_t *node)
{
  const char *label = tfsm_dot_get (node, "label");

  traits->has_state_outputs |= strpbrk (label, "|/") != NULL;
  traits->has_constraints |= tfsm_text_has_comparison (label);
  traits->has_local_timers |= *tfsm_dot_get (node, "timers") != '\0';
}

void
tfsm_dot_traits_add_label (TfsmDotTraits *traits,
                           Agedge_t *edge,
                           const TfsmDotPiece *piece,
                           guint line)
{
  g_autofree char *text = g_strjoin ("/", piece->text, piece->output, NULL);
  gboolean timer = *tfsm_dot_get (edge, "resets") || tfsm_pattern_matches (&timer_action, text);
  gboolean timeout_output = tfsm_pattern_matches (&timeout_with_output, text);

  if (!traits->line
      || ((timer || timeout_output) && !traits->has_timers && !traits->has_timeout_outputs))
    traits->line = line;
  traits->n_labels++;
  traits->n_mealy += tfsm_dot_label_is_mealy (piece) != FALSE;
  traits->n_probabilities += tfsm_pattern_matches (&probability, text) != FALSE;
  traits->has_constraints |=
      tfsm_text_has_comparison (text) || tfsm_name_has_guard (text, TFSM_NAME_OF_INPUT);
  traits->has_resets |= tfsm_pattern_matches (&clock_reset, text);
  traits->has_timers |= timer;
  traits->has_expiry |= tfsm_pattern_matches (&expiry, text);
  traits->has_timeout_outputs |= timeout_output;
}

const char *
tfsm_dot_traits_objection (const TfsmDotTraits *traits)
{
  if (traits->n_labels > 0
      && (traits->n_mealy == 0 ? traits->has_constraints || traits->has_resets
                               : traits->has_constraints && traits->has_resets))
    return _ ("this looks like a timed automaton, with clocks that its edges test and reset; a "
              "TFSM has an input and an output on each transition, as in “[0,3): in/out”, and each "
              "resets its one clock");
  if (traits->has_timers || traits->has_local_timers)
    return _ ("this looks like a machine with timers that its transitions start and stop; one "
              "timer can be read, if it is written with “x:=5”, “Stop[x]” and “to[x]”");
  if (traits->has_timeout_outputs)
    return _ ("this looks like a machine with outputs on timeouts; they are read if they are "
              "written as “t=2/out”");
  if (traits->n_probabilities > 0
      && (traits->n_mealy == 0 || 2 * traits->n_probabilities >= traits->n_labels))
    return _ ("this looks like an MDP or another stochastic machine: its edges have "
              "probabilities, and those of a TFSM have none");
  if (traits->n_labels == 0 || traits->n_mealy > 0)
    return NULL;
  if (traits->has_state_outputs)
    return _ ("this looks like a Moore machine: its outputs are on the states, and a TFSM needs "
              "them on the transitions, as in “in/out”");
  return _ ("this looks like a DFA or another acceptor: its edges have no outputs, and a TFSM "
            "needs one on each transition, as in “in/out”");
}

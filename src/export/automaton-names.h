/* Identifiers for the ε-timed automaton of a machine that UPPAAL and TChecker both accept. */
#pragma once

#include "core/model/automaton.h"

typedef struct
{
  GPtrArray *locations;   /* an identifier for each state */
  GPtrArray *actions;     /* one for each pair of an input and an output that is used */
  GPtrArray *meanings;    /* the pair of each action, as one printable line */
  TfsmId *action_of_edge; /* TFSM_NONE for a silent timeout */
  TfsmOutgoing *outgoing;
} TfsmAutomatonNames;

extern const TfsmOperators tfsm_ascii_operators;

/* @machine is timed, and has no output delays. Fails if it has errors, or a constant that the zones
 * of @tool cannot hold. */
TfsmAutomatonNames *
tfsm_automaton_names_new (const TfsmMachine *machine, const char *tool, GError **error);
void tfsm_automaton_names_free (TfsmAutomatonNames *names);

/* The invariant of @state, or NULL if it has none. */
char *tfsm_ascii_invariant (const TfsmOutgoing *outgoing, TfsmId state);

/* @name as files have it, with U+FFFD for what neither a comment nor XML can hold. */
char *tfsm_printable_name (const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmAutomatonNames, tfsm_automaton_names_free)

/* A timed machine as an ε-timed automaton with the clock x (Section 5). Output delays must
 * have been expanded. A timeout with an output is the action (ε,o), and a deadline is a strict
 * invariant. */
#pragma once

#include "core/model/outgoing.h"

/* How a notation spells the parts of a constraint. */
typedef struct
{
  const char *less;
  const char *at_most;
  const char *equal;
  const char *at_least;
  const char *greater;
  const char *conjunction;
} TfsmOperators;

/* The constraint on x under which @edge is taken; "" if there is none. The invariant of a location
 * allows the value of its timeout, so a transition's own constraint has to rule that out. */
char *tfsm_automaton_guard (const TfsmOutgoing *outgoing,
                            const TfsmEdge *edge,
                            const TfsmOperators *operators);

/* As the paper writes them: "(i,o1), x < 1, x := 0" and "x ≤ 1". */
char *tfsm_automaton_label (const TfsmOutgoing *outgoing, const TfsmEdge *edge);
char *tfsm_automaton_invariant (const TfsmOutgoing *outgoing, TfsmId state);

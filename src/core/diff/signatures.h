/* Describes states by their surroundings, without their names or their order. */
#pragma once

#include "core/diff/statements.h"

/* For each state, a hash of the labels that can be followed from it in up to @depth + 1 steps. */
guint64 *tfsm_signatures (const TfsmStatements *statements, guint depth);

/* The same for the labels that lead to a state as well, at depths that double. */
#define TFSM_N_DEPTHS 6
typedef guint64 TfsmSurroundings[TFSM_N_DEPTHS];
TfsmSurroundings *tfsm_surroundings (const TfsmStatements *statements);

/* The states in an order that depends on the structure alone: breadth first from the initial state,
 * then the unreachable ones, and last those that only fill up the machine. Names decide only
 * between unreachable states that look alike. */
TfsmId *tfsm_canonical_order (const TfsmStatements *statements);

/* Matches the states of two machines one to one, so that few statements differ. Finding the very
 * fewest is NP-hard, so this is a heuristic. */
#pragma once

#include "core/diff/statements.h"
#include "core/util/budget.h"

/* Returns the state of B for each state of A, or NULL if it is cancelled. It works on the states in
 * their canonical order, so their order in the files does not matter. Equal names only break ties.
 */
TfsmId *tfsm_match_states (const TfsmStatements sides[2], const TfsmBudget *budget, GError **error);

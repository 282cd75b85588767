/* A first matching of the states of two machines, grown from their initial states. */
#pragma once

#include "core/diff/statements.h"
#include "core/util/budget.h"

/* Returns the state of B for each state of A, or NULL if it is cancelled.
 *
 * The pairs that equal inputs lead to from a matched pair are candidates, and the one whose
 * surroundings are most alike is matched next. With @from_anywhere, states that look alike are
 * candidates from the start, and what leads to a state counts too: that finds a part which a wrong
 * target has cut off. */
TfsmId *tfsm_grow_matching (const TfsmStatements sides[2],
                            gboolean from_anywhere,
                            const TfsmBudget *budget,
                            GError **error);

/* Decides equivalence and containment of two machines, and finds a word that shows a difference.
 * Either machine may be untimed. The cost depends on the number of guards and timeouts, not on
 * their size. */
#pragma once

#include "core/model/machine.h"
#include "core/model/witness.h"
#include "core/symbolic/segments.h"
#include "core/util/budget.h"

/* Finds a timed word with the fewest inputs that @a and @b answer differently.
 * Sets @witness to NULL if they are equivalent. */
gboolean tfsm_find_witness (const TfsmMachine *a,
                            const TfsmMachine *b,
                            TfsmWitness **witness,
                            const TfsmBudget *budget,
                            GError **error);

/* Finds a timed word with the fewest inputs that @a answers and @b does not answer alike. Sets
 * @witness to NULL if @a is contained in @b. It may look at every pair of states. */
gboolean tfsm_find_uncontained (const TfsmMachine *a,
                                const TfsmMachine *b,
                                TfsmWitness **witness,
                                const TfsmBudget *budget,
                                GError **error);

/* The same from two states at clock 0, for callers that ask many times. The segments of @b must
 * have been made like those of @a, or be those. */
gboolean tfsm_find_uncontained_from (
    TfsmCursor a, TfsmCursor b, TfsmWitness **witness, const TfsmBudget *budget, GError **error);

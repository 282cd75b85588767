/* Folds the product of two ½-abstractions for display, as fold.h does one abstraction. */
#pragma once

#include "core/symbolic/fold.h"

/* Adds what a click on @state of the folded product of @a and @b shows: all of a short run, or both
 * ends of a long one. */
void
tfsm_unfold_pair (GArray *unfoldings, const TfsmMachine *a, const TfsmMachine *b, TfsmOrigin state);

/* Folds what tfsm_product() would give, but for @unfoldings, which may be NULL. Either machine may
 * be untimed.
 *
 * A run is a row of states of the product, joined by ½ steps, that answer alike and in which
 * neither machine changes its state. Edges lead only to the first of them, and a state with both
 * clocks at 0 stands alone. The origin of a run is its first state and their number, and the ½ step
 * that leaves it is the one from the last.
 *
 * The cost is the number of offsets between the two clocks times that of the guards, whatever the
 * size of the constants. Timeout loops of different periods can have very many offsets, and @budget
 * stops those. It counts runs before neighbours that answer alike are joined. */
TfsmMachine *tfsm_fold_product (const TfsmMachine *a,
                                const TfsmMachine *b,
                                const GArray *unfoldings,
                                const TfsmBudget *budget,
                                GError **error);

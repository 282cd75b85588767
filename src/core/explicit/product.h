/* Intersects two machines through their ½-abstractions, as the paper does. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Stands between the two halves of the name of a state of a product. */
#define TFSM_PAIR_SEPARATOR " × "

/* The reachable intersection of two untimed machines (Section 4, step 2), over the union of their
 * alphabets: a pair of states has a transition or a ½ step where both give the same output. A timed
 * machine stands for its ½-abstraction. The cost is the size of the result. */
TfsmMachine *
tfsm_product (const TfsmMachine *a, const TfsmMachine *b, const TfsmBudget *budget, GError **error);

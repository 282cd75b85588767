/* Builds the intersection of two timed machines directly, without their ½-abstractions. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* The intersection of two timed machines, not minimized. A state of the result is a state of
 * each machine, together with the values that their clocks have when it is entered. These differ
 * once one machine has timed out without the other. As a rule it lasts until either machine
 * times out. */
TfsmMachine *tfsm_timed_product (const TfsmMachine *a,
                                 const TfsmMachine *b,
                                 const TfsmBudget *budget,
                                 GError **error);

/* The number of states up to which building a product costs about as much as reading @a and @b. */
static inline guint64
tfsm_modest_product_size (const TfsmMachine *a, const TfsmMachine *b)
{
  return 1000 + ((guint64) a->edges->len + b->edges->len) / 4;
}

#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* The intersection of two timed machines, not minimized, and built without listing ticks. A state
 * is a state of each with the offset between their clocks, and lasts until either times out. */
TfsmMachine *tfsm_timed_product (const TfsmMachine *a,
                                 const TfsmMachine *b,
                                 const TfsmBudget *budget,
                                 GError **error);

/* So many states of a product cost about as much as the two machines themselves. */
static inline guint64
tfsm_modest_product_size (const TfsmMachine *a, const TfsmMachine *b)
{
  return 1000 + ((guint64) a->edges->len + b->edges->len) / 4;
}

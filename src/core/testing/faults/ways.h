/* The ways with the fewest inputs from one place in a timed machine to its states. */
#pragma once

#include "core/testing/faults/mutant-run.h"
#include "core/testing/suite.h"

/* Appends the steps from @from to the nearest state for which @wanted is not 0, with the clock at 0
 * there. Returns that state, or TFSM_NONE if there is none. */
TfsmId tfsm_find_way (const TfsmFaults *faults,
                      TfsmConfiguration from,
                      const guint *wanted,
                      GArray *steps);

/* Appends the steps that take @edge at @clock and lead into its target, if the clock is @now. */
void tfsm_steps_take_edge (GArray *steps, const TfsmEdge *edge, TfsmTick now, TfsmTick clock);

guint tfsm_steps_count_inputs (const GArray *steps);

static inline GArray *
tfsm_steps_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (TfsmStep));
}

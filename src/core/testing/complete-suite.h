/* A suite that exposes every implementation that does not conform, among those whose constants are
 * multiples of a step, and whose minimal abstraction in that unit has at most so many more states
 * than the machine's (Section 5). It is a classical suite on that abstraction. */
#pragma once

#include "core/testing/suite.h"
#include "core/util/budget.h"

#define TFSM_MOST_EXTRA_STATES 1000

/* A @step of 0 stands for the greatest common divisor of the constants; a machine without guards
 * and timeouts is then not tested with time. A suite that would be too long is refused beforehand,
 * with its size. */
TfsmSuite *tfsm_complete_suite (const TfsmMachine *machine,
                                guint extra_states,
                                gint64 step,
                                const TfsmBudget *budget,
                                GError **error);

/* The suite for everyday use. It exposes every single fault (see faults.h) whose mutant does not
 * conform. Its size does not depend on the size of the constants. */
#pragma once

#include "core/testing/suite.h"
#include "core/util/budget.h"

/* An untimed machine has the faults of its refinement. */
TfsmSuite *
tfsm_single_fault_suite (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

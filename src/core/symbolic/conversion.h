/* Between the classes of the paper's Figure 1. A machine that is of the class already comes back
 * as it is. Otherwise each succeeds whenever any equivalent machine of the class exists, and fails
 * with the reason why none does. The machine may be untimed. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Left-closed, right-open guards, and no timeouts. */
TfsmMachine *
tfsm_convert_to_guards (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* Timeouts, and no guards. They form no loop unless the behaviour repeats. */
TfsmMachine *
tfsm_convert_to_timeouts (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

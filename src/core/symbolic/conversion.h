/* Converts a machine to another class of the paper's Figure 1. A machine that is in the class
 * already is returned as it is. A conversion succeeds whenever an equivalent machine of the
 * class exists, and otherwise fails with the reason. The machine may be untimed. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Left-closed, right-open guards, and no timeouts. */
TfsmMachine *
tfsm_convert_to_guards (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* Timeouts, and no guards. They form no loop unless the behaviour repeats. */
TfsmMachine *
tfsm_convert_to_timeouts (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

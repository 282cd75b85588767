/* Turns a timed machine into an untimed one in which the symbol ½ stands for passing time. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* The reachable ½-abstract FSM of the timed @machine (Definition 3). Its states are named
 * "s0 (0,1)" and stand in the order of the machine's states, each with its regions in clock order.
 * Its size, and the cost, are the number of states times the size of the constants. */
TfsmMachine *tfsm_abstract (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

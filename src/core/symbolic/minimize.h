/* The equivalent machine of the same kind with the fewest states. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Output delays count as no states. One with no output is kept where it saves a state, but none is
 * brought in. A machine within the paper's model stays within it. */
TfsmMachine *tfsm_minimize (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* The same, or @machine itself where that would be far larger or would fail. Fewer states can take
 * many more guards. No output delays are made. */
TfsmMachine *tfsm_minimize_if_cheap (const TfsmMachine *machine, const TfsmBudget *budget);

/* For an untimed machine. Each state has the name of the first of those it replaces.
 * Takes O(m log n). */
TfsmMachine *
tfsm_minimize_untimed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

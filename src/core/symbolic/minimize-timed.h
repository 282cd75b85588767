#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* tfsm_minimize() for a timed machine without extensions. */
TfsmMachine *
tfsm_minimize_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

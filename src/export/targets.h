/* A machine as the text of any format. `tfsm convert` and the Export dialog both go through here.
 */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

typedef enum
{
  TFSM_TARGET_TFSM,
  TFSM_TARGET_DOT,
  TFSM_TARGET_UPPAAL,
  TFSM_TARGET_TCHECKER,
} TfsmTarget;

/* The model checkers get the automaton of an untimed machine's refinement. */
GString *tfsm_write_as (const TfsmMachine *machine,
                        TfsmTarget target,
                        const TfsmBudget *budget,
                        GError **error);

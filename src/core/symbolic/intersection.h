/* The timed machine that answers a word exactly where two others agree on it (Theorem 3).
 * Either of them may be untimed. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Exactly Refine (product of the ½-abstractions).  */
TfsmMachine *tfsm_intersect_paper (const TfsmMachine *a,
                                   const TfsmMachine *b,
                                   const TfsmBudget *budget,
                                   GError **error);

/* The one with the fewest states, built without listing ticks. Two busy timeout loops of coprime
 * periods have an intersection that is huge by nature; that is what the budget is for. */
TfsmMachine *tfsm_intersect (const TfsmMachine *a,
                             const TfsmMachine *b,
                             const TfsmBudget *budget,
                             GError **error);

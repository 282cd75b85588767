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

/* The intersection with the fewest states, built without listing ticks. It is huge by nature if
 * both machines have a timeout loop of changing answers and the periods are large and coprime;
 * @budget limits it. */
TfsmMachine *tfsm_intersect (const TfsmMachine *a,
                             const TfsmMachine *b,
                             const TfsmBudget *budget,
                             GError **error);

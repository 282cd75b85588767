#pragma once

#include "core/model/machine.h"
#include "core/model/witness.h"
#include "core/util/budget.h"

/* Answers as tfsm_find_witness() does, by the paper's method: it compares the two ½-abstractions
 * (Corollary 1), at a cost almost linear in their size. Tests hold the two against each other. */
gboolean tfsm_find_witness_explicitly (const TfsmMachine *a,
                                       const TfsmMachine *b,
                                       TfsmWitness **witness,
                                       const TfsmBudget *budget,
                                       GError **error);

/* Inputs that stand for several: a list such as "a, b", or a catch-all such as "other". */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* The inputs that @name lists, or NULL if it is no list. */
GStrv tfsm_split_input_list (const char *name);
gboolean tfsm_is_catch_all (const char *name);

/* The first input that is a list or a catch-all, or NULL. */
const char *tfsm_find_expandable_input (const TfsmMachine *machine);

/* A copy with a transition for each input of a list, and in place of a catch-all, for each input
 * and clock value that its state does not otherwise answer. Fails if that is over the budget. */
TfsmMachine *
tfsm_expand_labels (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* A machine apart from its comments and its drawing: all that analysis depends on. */
#pragma once

#include "core/model/machine.h"

/* A copy without notes. States and edges keep their numbers and their lines. */
TfsmMachine *tfsm_behaviour_of (const TfsmMachine *machine);

/* Whether the two have the same names, alphabets, states and edges, in the same order. */
gboolean tfsm_same_behaviour (const TfsmMachine *a, const TfsmMachine *b);

/* Whether two such machines also have them on the same lines. */
gboolean tfsm_same_lines (const TfsmMachine *a, const TfsmMachine *b);

#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"

/* @machine in DOT. Reading it gives the same machine with the same drawing. */
GString *tfsm_dot_write (const TfsmMachine *machine);

/* Warnings, as TfsmProblem, about what AutomataLib and AALpy would not read as it is meant. */
GPtrArray *tfsm_dot_find_losses (const TfsmMachine *machine);

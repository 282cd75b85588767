#pragma once

#include "core/model/machine.h"

/* @machine in DOT. Reading it gives the same machine with the same drawing. */
GString *tfsm_dot_write (const TfsmMachine *machine);

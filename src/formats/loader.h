#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"

/* Reads a machine from the bytes of a file, in whichever format and encoding they are. Returns NULL
 * with errors in @problems. Takes @bytes. */
TfsmMachine *tfsm_read (GString *bytes, GPtrArray *problems);

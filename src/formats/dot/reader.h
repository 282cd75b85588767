/* Reads a machine from Graphviz's DOT language. */
#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"

/* Reads a Mealy machine or a TFSM from DOT. Returns NULL with errors in @problems, which may also
 * get warnings. */
TfsmMachine *tfsm_dot_read (const char *text, GPtrArray *problems);

/* Reads a machine from the text format of .tfsm and .fsm files. */
#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"

/* Reads a machine in the text format from @text, which is valid UTF-8.
 *
 * Returns NULL if any line cannot be read, and adds an error for each such line to @problems.
 * A machine that is read may still have errors of its own: see tfsm_check(). */
TfsmMachine *tfsm_text_read (const char *text, GPtrArray *problems);

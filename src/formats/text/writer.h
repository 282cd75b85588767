/* Writes the text format. */
#pragma once

#include "core/model/machine.h"

/* @machine in the earliest version of the text format that has all it needs. Reading it gives the
 * same machine, with the same numbers for its states, symbols and edges, and the same notes. */
GString *tfsm_text_write (const TfsmMachine *machine);

/* The same, and gives each state and edge of @machine the line that reading the text would.
 * It also sets has_free_steps as that would. */
GString *tfsm_text_write_and_number (TfsmMachine *machine);

/* Somewhat less than the length of that text, in far less time. */
guint64 tfsm_text_estimate (const TfsmMachine *machine);

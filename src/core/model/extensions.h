/* What format 2 adds to the paper's model: outputs on timeouts, output delays and deadlines. */
#pragma once

#include "core/model/machine.h"

typedef enum
{
  TFSM_EXTENSION_TIMEOUT_OUTPUTS = 1, /* in an untimed machine, ½ steps with outputs */
  TFSM_EXTENSION_DELAYS = 2,
  TFSM_EXTENSION_DEADLINES = 4, /* in an untimed machine, states without a ½ step */
} TfsmExtension;

/* A bit for each extension that @machine uses. */
guint tfsm_find_extensions (const TfsmMachine *machine);

/* The earliest version of the file formats that can hold @machine. */
static inline guint
tfsm_needed_version (const TfsmMachine *machine)
{
  return tfsm_find_extensions (machine) ? 2 : 1;
}

/* "outputs on timeouts, deadlines". */
char *tfsm_extensions_to_string (guint bits);

/* @machine with each output delay replaced by a state of its own, or @machine itself if it has
 * none. States and edges keep their numbers, and the new ones follow them. A new state is named
 * after the source and the input, as in "idle.go". */
TfsmMachine *tfsm_expand_delays (const TfsmMachine *machine);

/* The reverse: each state but the initial one that takes no input, ends by a timeout and is entered
 * only by inputs without an output becomes their output delay. */
TfsmMachine *tfsm_contract_delays (const TfsmMachine *machine);

/* A copy of @machine without its edges, and without the states that are marked in @dropped, which
 * may be NULL. Sets @numbers, unless that is NULL, to the number in the copy of each state. */
TfsmMachine *
tfsm_copy_states (const TfsmMachine *machine, const gboolean *dropped, TfsmId *numbers);

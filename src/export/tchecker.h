#pragma once

#include "core/model/machine.h"

/* The ε-timed automaton of the timed @machine as a TChecker file. */
GString *tfsm_tchecker_write (const TfsmMachine *machine, GError **error);

/* A machine as a table of states by inputs. Emits "activated" with the name of a state. */
#pragma once

#include "core/model/machine.h"

#include <adwaita.h>

#define TFSM_TYPE_STATE_TABLE (tfsm_state_table_get_type ())
G_DECLARE_FINAL_TYPE (TfsmStateTable, tfsm_state_table, TFSM, STATE_TABLE, AdwBin)

/* Shows the states of @machine, which may be NULL, whose names contain @filter. */
void tfsm_state_table_show (TfsmStateTable *self, const TfsmMachine *machine, const char *filter);

/* A badge with the letter of a side, and a drop-down that chooses the machine for that side. */
#pragma once

#include "app/documents/workspace.h"

#define TFSM_TYPE_MACHINE_CHOICE (tfsm_machine_choice_get_type ())
G_DECLARE_FINAL_TYPE (TfsmMachineChoice, tfsm_machine_choice, TFSM, MACHINE_CHOICE, GtkBox)

/* To be called once. */
void tfsm_machine_choice_set_up (TfsmMachineChoice *self, TfsmWorkspace *workspace, guint side);

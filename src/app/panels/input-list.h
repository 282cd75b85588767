/* The inputs that are enabled at an instant of a run, each with its guard and its answer. A click
 * on one activates "simulator.send". */
#pragma once

#include "views/simulation.h"

#include <adwaita.h>

#define TFSM_TYPE_INPUT_LIST (tfsm_input_list_get_type ())
G_DECLARE_FINAL_TYPE (TfsmInputList, tfsm_input_list, TFSM, INPUT_LIST, AdwBin)

/* @simulation may be NULL. If the input with the focus is gone, @fallback gets the focus. */
void tfsm_input_list_show (TfsmInputList *self,
                           const TfsmSimulation *simulation,
                           TfsmInstant instant,
                           GtkWidget *fallback);

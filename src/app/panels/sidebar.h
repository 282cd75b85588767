/* Lists the open machines, and chooses the current one. */
#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_SIDEBAR (tfsm_sidebar_get_type ())
G_DECLARE_FINAL_TYPE (TfsmSidebar, tfsm_sidebar, TFSM, SIDEBAR, AdwBin)

void tfsm_sidebar_set_workspace (TfsmSidebar *self, TfsmWorkspace *workspace);

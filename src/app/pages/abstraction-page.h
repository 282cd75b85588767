/* The current machine beside its ½-abstraction, and the machine refined back from that. */
#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_ABSTRACTION_PAGE (tfsm_abstraction_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmAbstractionPage, tfsm_abstraction_page, TFSM, ABSTRACTION_PAGE, GtkBox)

GtkWidget *tfsm_abstraction_page_new (TfsmWorkspace *workspace);

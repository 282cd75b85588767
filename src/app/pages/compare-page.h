/* Section 4 of the paper on one screen: two machines, their intersection and the verdict. */
#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_COMPARE_PAGE (tfsm_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, TFSM, COMPARE_PAGE, GtkBox)

GtkWidget *tfsm_compare_page_new (TfsmWorkspace *workspace);
/* Section 4 of the paper on one screen: two machines, their intersection and the verdict. */
#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_COMPARE_PAGE (tfsm_compare_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, TFSM, COMPARE_PAGE, GtkBox)

void tfsm_compare_page_set_workspace (TfsmComparePage *self, TfsmWorkspace *workspace);
void tfsm_compare_page_compare (TfsmComparePage *self, TfsmDocument *a, TfsmDocument *b);

/* A for @side 0, and B for 1; or NULL. The page emits "paired" when they change. */
TfsmDocument *tfsm_compare_page_get_document (TfsmComparePage *self, guint side);

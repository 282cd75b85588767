/* The current machine, with the inspector, its text and its problems beside it. */
#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_DRAW_PAGE (tfsm_draw_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmDrawPage, tfsm_draw_page, TFSM, DRAW_PAGE, AdwBin)

GtkWidget *tfsm_draw_page_new (TfsmWorkspace *workspace);

/* Turns to the text, at its first error if it cannot be read. */
void tfsm_draw_page_show_text (TfsmDrawPage *self);

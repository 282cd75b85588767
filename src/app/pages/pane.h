/* One machine on a page: its title, its size and its diagram or table, or why there is none. */
#pragma once

#include "app/documents/result.h"

#include <adwaita.h>

#define TFSM_TYPE_PANE (tfsm_pane_get_type ())
G_DECLARE_FINAL_TYPE (TfsmPane, tfsm_pane, TFSM, PANE, GtkBox)

/* With NULL for the document, or for @a, a pane shows its "placeholder". */
void tfsm_pane_show_document (TfsmPane *self, TfsmDocument *document);
void tfsm_pane_show_result (TfsmPane *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b);

/* The actions that it has as "pane", for buttons outside it. */
GActionGroup *tfsm_pane_get_actions (TfsmPane *self);

/* If a pane within @widget fills the page, gives the others their places back. */
void tfsm_pane_restore_all (GtkWidget *widget);

void tfsm_pane_focus (TfsmPane *self);

/* The pane that has the focus, or else the first one that is visible in @widget. */
TfsmPane *tfsm_pane_find_active (GtkWidget *widget);

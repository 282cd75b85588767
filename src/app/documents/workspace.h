/* The open machines, and which of them is being worked on. Emits "switched" when that changes. */
#pragma once

#include "app/documents/document.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_WORKSPACE (tfsm_workspace_get_type ())
G_DECLARE_FINAL_TYPE (TfsmWorkspace, tfsm_workspace, TFSM, WORKSPACE, GObject)

/* Of TfsmDocument. */
GListModel *tfsm_workspace_get_documents (TfsmWorkspace *self);

/* Adds @document and makes it the current one. */
void tfsm_workspace_add (TfsmWorkspace *self, TfsmDocument *document);
void tfsm_workspace_remove (TfsmWorkspace *self, TfsmDocument *document);

/* NULL if nothing is open. */
TfsmDocument *tfsm_workspace_get_current (TfsmWorkspace *self);
void tfsm_workspace_set_current (TfsmWorkspace *self, TfsmDocument *document);

/* Returns GTK_INVALID_LIST_POSITION if @document is not open. */
guint tfsm_workspace_get_position (TfsmWorkspace *self, TfsmDocument *document);

/* These return NULL if there is no such document, and no new reference. */
TfsmDocument *tfsm_workspace_get (TfsmWorkspace *self, guint position);
TfsmDocument *tfsm_workspace_find_path (TfsmWorkspace *self, const char *path);

/* "Untitled 1", or the first such title that is free. */
char *tfsm_workspace_new_title (TfsmWorkspace *self);

/* The workspace of the window that @widget is in. */
TfsmWorkspace *tfsm_workspace_of (GtkWidget *widget);

/* Gives @self, with its reference, to @window. */
void tfsm_workspace_attach (TfsmWorkspace *self, GtkWindow *window);

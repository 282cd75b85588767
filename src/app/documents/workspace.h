/* The open machines, which of them is being worked on, and which two are compared.
 *
 * Neither choice changes while an entry holds text that cannot be accepted. "switched" and "paired"
 * are emitted after each attempt, so that the controls that made it show what holds. */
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

/* A for @side 0, and B for 1; or NULL. Documents that open and close fill the pair by themselves.
 */
TfsmDocument *tfsm_workspace_get_pair (TfsmWorkspace *self, guint side);
void tfsm_workspace_set_pair (TfsmWorkspace *self, TfsmDocument *a, TfsmDocument *b);

/* Has all that is half typed handed in. If an entry cannot accept its text, it keeps the text and
 * says why, and this returns FALSE: the caller must then do nothing. */
gboolean tfsm_workspace_finish_typing (TfsmWorkspace *self);

/* Has that text given up. Returns whether there was any. */
gboolean tfsm_workspace_cancel_typing (TfsmWorkspace *self);

/* Returns GTK_INVALID_LIST_POSITION if @document is not open. */
guint tfsm_workspace_get_position (TfsmWorkspace *self, TfsmDocument *document);

/* These return NULL if there is no such document, and no new reference. */
TfsmDocument *tfsm_workspace_get (TfsmWorkspace *self, guint position);
TfsmDocument *tfsm_workspace_find_path (TfsmWorkspace *self, const char *path);

/* "Untitled 1" and "m copy", or the first such titles that are free. */
char *tfsm_workspace_new_title (TfsmWorkspace *self);
char *tfsm_workspace_copy_title (TfsmWorkspace *self, const char *stem);

/* The workspace of the window that @widget is in. */
TfsmWorkspace *tfsm_workspace_of (GtkWidget *widget);

/* Gives @self, with its reference, to @window. */
void tfsm_workspace_attach (TfsmWorkspace *self, GtkWindow *window);

/* Saving and closing, with the questions that they may need. */
#pragma once

#include "app/documents/workspace.h"

/* Saves @document, and asks where if it has no file or if @ask. Failures are shown to the user. */
void tfsm_save (GtkWindow *window, TfsmDocument *document, gboolean ask);

/* Closes @document, once its changes are saved or given up. */
void tfsm_close (GtkWindow *window, TfsmDocument *document);

/* Does the same for all documents, and then closes the window. */
void tfsm_close_all (GtkWindow *window);

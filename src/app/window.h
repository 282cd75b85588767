#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_WINDOW (tfsm_window_get_type ())
G_DECLARE_FINAL_TYPE (TfsmWindow, tfsm_window, TFSM, WINDOW, AdwApplicationWindow)

/* Shows @a on the page with the id @page, and compares it with @b.
 * Each of the three may be NULL, for what is shown already. */
void tfsm_window_show (TfsmWindow *self, const char *page, TfsmDocument *a, TfsmDocument *b);

/* Turns to the text of the current document. */
void tfsm_window_show_text (TfsmWindow *self);

/* Runs the timed @word in the simulator: up to the first difference, or @whole. */
void tfsm_window_replay (TfsmWindow *self, const char *word, gboolean whole, const char *observed);

/* Opens @files, an array of GFile, and shows them on @page. With NULL for that, two files are shown
 * on Compare, and others on the page that is there. */
void tfsm_window_open (TfsmWindow *self, GPtrArray *files, const char *page);

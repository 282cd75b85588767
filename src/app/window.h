#pragma once

#include "app/documents/workspace.h"

#include <adwaita.h>

#define TFSM_TYPE_WINDOW (tfsm_window_get_type ())
G_DECLARE_FINAL_TYPE (TfsmWindow, tfsm_window, TFSM, WINDOW, AdwApplicationWindow)

/* Shows @a on @page: "draw", "abstraction" or "compare", where it stands beside @b.
 * Each of the three may be NULL, for what is shown already. */
void tfsm_window_show (TfsmWindow *self, const char *page, TfsmDocument *a, TfsmDocument *b);

/* Turns to the text of the current document. */
void tfsm_window_show_text (TfsmWindow *self);

/* Runs the timed @word in the simulator. */
void tfsm_window_replay (TfsmWindow *self, const char *word);

/* @text is not markup. */
void tfsm_window_toast (TfsmWindow *self, const char *text);

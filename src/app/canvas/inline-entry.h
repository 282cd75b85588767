/* The entry in which a name or a label is typed on the canvas, with its messages and completions.
 * It lies over the canvas, and lets the pointer through elsewhere. Emits "closed". */
#pragma once

#include "app/canvas/canvas.h"
#include "edit/prompt.h"

#define TFSM_TYPE_INLINE_ENTRY (tfsm_inline_entry_get_type ())
G_DECLARE_FINAL_TYPE (TfsmInlineEntry, tfsm_inline_entry, TFSM, INLINE_ENTRY, GtkWidget)

/* Takes @prompt. */
void tfsm_inline_entry_begin (TfsmInlineEntry *self, TfsmCanvas *canvas, TfsmPrompt *prompt);

/* For when the user turns to something else: accepts what is typed. If that cannot be done, it
 * stays open, says why, and returns FALSE. */
gboolean tfsm_inline_entry_finish (TfsmInlineEntry *self);

/* Closes with no change. Returns whether it was open. */
gboolean tfsm_inline_entry_cancel (TfsmInlineEntry *self);

/* To be called when the buffer has changed. The typing goes on, wherever its item is now. */
void tfsm_inline_entry_follow (TfsmInlineEntry *self);

/* The scene to show while it is open; otherwise NULL. */
TfsmScene *tfsm_inline_entry_get_scene (TfsmInlineEntry *self);

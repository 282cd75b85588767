/* The entry in which a name or a label is typed on the canvas, with its messages and completions.
 * It lies over the canvas, and lets the pointer through elsewhere. */
#pragma once

#include "app/canvas/canvas.h"
#include "edit/prompt.h"

#define TFSM_TYPE_INLINE_ENTRY (tfsm_inline_entry_get_type ())
G_DECLARE_FINAL_TYPE (TfsmInlineEntry, tfsm_inline_entry, TFSM, INLINE_ENTRY, GtkWidget)

/* Takes @prompt. */
void tfsm_inline_entry_begin (TfsmInlineEntry *self, TfsmCanvas *canvas, TfsmPrompt *prompt);

/* Accepts what is typed. Returns FALSE, and stays open, if that cannot be read. */
gboolean tfsm_inline_entry_accept (TfsmInlineEntry *self);

/* Closes with no change, if @always or if the machine has changed under it. */
void tfsm_inline_entry_drop (TfsmInlineEntry *self, gboolean always);

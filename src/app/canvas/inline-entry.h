/* The entry in which a name or a label is typed on the canvas, with its messages and completions.
 * It lies over the canvas, and lets the pointer through elsewhere. */
#pragma once

#include "app/canvas/canvas.h"
#include "edit/prompt.h"

#define TFSM_TYPE_TYPING (tfsm_typing_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTyping, tfsm_typing, TFSM, TYPING, GtkWidget)

/* Takes @prompt. */
void tfsm_typing_begin (TfsmTyping *self, TfsmCanvas *canvas, TfsmPrompt *prompt);

/* Accepts what is typed. Returns FALSE, and stays open, if that cannot be read. */
gboolean tfsm_typing_accept (TfsmTyping *self);

/* Closes with no change, if @always or if the machine has changed under it. */
void tfsm_typing_drop (TfsmTyping *self, gboolean always);

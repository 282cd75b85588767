/* Messages to the user. */
#pragma once

#include <adwaita.h>

/* Shows a message that has to be dismissed. @near is any widget of the window. */
void tfsm_show_error (GtkWidget *near, const char *heading, const char *body);

/* Shows a passing message. @text is not markup. */
void tfsm_show_toast (GtkWidget *near, const char *text);

/* Puts a timed word on the clipboard, and says so. */
void tfsm_copy_word (GtkWidget *near, const char *text);

/* A passing message with an Undo button, which calls @undo with a widget of the window and with
 * @object. */
void tfsm_show_undo_toast (GtkWidget *near,
                           const char *text,
                           void (*undo) (GtkWidget *widget, gpointer object),
                           gpointer object);

/* Makes @overlay the place for the passing messages of its window. */
void tfsm_set_toast_overlay (AdwToastOverlay *overlay);

/* @text with its first letter in upper case, for a message that stands alone. */
char *tfsm_sentence (const char *text);

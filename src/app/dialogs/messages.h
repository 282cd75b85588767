/* Messages to the user. */
#pragma once

#include <adwaita.h>

/* Shows a message that has to be dismissed. @near is any widget of the window. */
void tfsm_show_error (GtkWidget *near, const char *heading, const char *body);

/* Shows a passing message. @text is not markup. */
void tfsm_show_toast (GtkWidget *near, const char *text);

/* Takes the passing message away, if it is @text. */
void tfsm_withdraw_toast (GtkWidget *near, const char *text);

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

/* For a tooltip that changes with every edit. gtk_widget_set_tooltip_text() asks the display where
 * the pointer is, which takes a millisecond each time. @text may be NULL. */
void tfsm_set_tooltip (GtkWidget *widget, const char *text);

/* @text with its first letter in upper case, for a message that stands alone. */
char *tfsm_sentence (const char *text);

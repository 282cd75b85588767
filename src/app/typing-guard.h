/* Keeps half-typed text from being lost, or stored as something else, when the user turns away. */
#pragma once

#include <gtk/gtk.h>

/* tfsm_workspace_finish_typing() for the window of @near. */
gboolean tfsm_finish_typing (gpointer near);

/* For an entry that cannot accept its text: tells the user @reason, and gives it the focus. */
void tfsm_refuse_to_leave (GtkWidget *entry, const char *reason);

/* Takes that message away, once the text has changed or gone. */
void tfsm_withdraw_refusal (GtkWidget *entry);

/* Turns @stack, a GtkStack or an AdwViewStack, back when a change of page would hide such text. */
void tfsm_guard_stack (gpointer stack);

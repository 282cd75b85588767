/* An entry for one value. It emits "commit" when the user has changed it and presses Enter or
 * leaves it; Escape puts the value back. */
#pragma once

#include <gtk/gtk.h>

#define TFSM_TYPE_FIELD (tfsm_field_get_type ())
G_DECLARE_FINAL_TYPE (TfsmField, tfsm_field, TFSM, FIELD, GtkEntry)

/* Shows @value, unless that is the value already and the field holds other text, typed or refused.
 */
void tfsm_field_show (TfsmField *self, const char *value);

/* A value that is too long for the field is abbreviated while the field has no focus, so that it
 * can be told from the strings in @others. Takes a reference to the array. */
void tfsm_field_set_others (TfsmField *self, GPtrArray *others);

/* What was typed, without the white space around it. */
char *tfsm_field_get_typed (TfsmField *self);

/* Answers "commit". With an @error, the text stays and @complaint tells what is wrong with it. */
void tfsm_field_settle (TfsmField *self, const GError *error, GtkLabel *complaint);

/* Commits what is typed in the fields within @form. If one is refused, says why and returns FALSE.
 */
gboolean tfsm_fields_finish (GtkWidget *form);

/* Puts their values back. Returns whether any had other text. */
gboolean tfsm_fields_cancel (GtkWidget *form);

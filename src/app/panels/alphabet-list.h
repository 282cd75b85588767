/* The inputs or the outputs of a machine, to rename, add and remove. */
#pragma once

#include "edit/buffer/buffer.h"
#include "edit/operations.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_ALPHABET_LIST (tfsm_alphabet_list_get_type ())
G_DECLARE_FINAL_TYPE (TfsmAlphabetList, tfsm_alphabet_list, TFSM, ALPHABET_LIST, GtkBox)

/* @buffer is NULL, or lasts until the next call. */
void tfsm_alphabet_list_show (TfsmAlphabetList *self, TfsmBuffer *buffer, TfsmAlphabet alphabet);

/* Whether some name is too long for half of the inspector. */
gboolean tfsm_alphabet_list_is_wide (TfsmAlphabetList *self);

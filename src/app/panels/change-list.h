/* The changes of a comparison as a list, with what can be done about the chosen one. Its property
 * "suffix" is a widget for the end of its bar. */
#pragma once

#include "app/documents/comparison.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_CHANGE_LIST (tfsm_change_list_get_type ())
G_DECLARE_FINAL_TYPE (TfsmChangeList, tfsm_change_list, TFSM, CHANGE_LIST, GtkBox)

/* To be called once. */
void tfsm_change_list_set_comparison (TfsmChangeList *self, TfsmComparison *comparison);

/* A list of as many rows as is wanted, which cost nothing until they are on the screen. */
#pragma once

#include <gtk/gtk.h>

#define TFSM_TYPE_ROW_MODEL (tfsm_row_model_get_type ())
G_DECLARE_FINAL_TYPE (TfsmRowModel, tfsm_row_model, TFSM, ROW_MODEL, GObject)

/* All the rows count as new. */
void tfsm_row_model_reset (TfsmRowModel *self, guint count);

/* Gives @self, with its reference, to @list, where one row or none can be selected. The list keeps
 * the result alive. */
GtkSingleSelection *tfsm_row_model_show_in (TfsmRowModel *self, GtkListView *list);

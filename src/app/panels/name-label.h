/* A label for a name. Where it is too narrow, it shows what tells the name from some others. */
#pragma once

#include <gtk/gtk.h>

#define TFSM_TYPE_NAME_LABEL (tfsm_name_label_get_type ())
G_DECLARE_FINAL_TYPE (TfsmNameLabel, tfsm_name_label, TFSM, NAME_LABEL, GtkWidget)

/* Takes a reference to @others, an array of strings or NULL. */
void tfsm_name_label_set (TfsmNameLabel *self, const char *name, GPtrArray *others);

/* One line in the font of @widget: @name, abbreviated to @width. */
PangoLayout *
tfsm_name_layout_new (GtkWidget *widget, const char *name, GPtrArray *others, int width);

/* Draws @layout in the colour of @widget, from @x and halfway down. */
void
tfsm_name_layout_snapshot (PangoLayout *layout, GtkWidget *widget, GtkSnapshot *snapshot, int x);

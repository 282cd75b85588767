#include "config.h"

#include "app/panes/symbol-popovers.h"

#include <glib/gi18n.h>

#define TALLEST 420
#define WIDEST_NAME_CHARS 48
#define MOST_SYMBOLS 300

static void
set_content (GtkMenuButton *button, GtkWidget *content)
{
  GtkWidget *scroller =
      g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", content, "hscrollbar-policy",
                    GTK_POLICY_NEVER, "propagate-natural-height", TRUE, "propagate-natural-width",
                    TRUE, "max-content-height", TALLEST, NULL);

  if (!gtk_menu_button_get_popover (button))
    gtk_menu_button_set_popover (button, gtk_popover_new ());
  gtk_popover_set_child (gtk_menu_button_get_popover (button), scroller);
}

static GtkWidget *
new_label (const char *text, const char *style)
{
  return g_object_new (GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "yalign", 0.0, "wrap", TRUE,
                       "wrap-mode", PANGO_WRAP_WORD_CHAR, "max-width-chars", WIDEST_NAME_CHARS,
                       "width-chars", (int) MIN (g_utf8_strlen (text, -1), WIDEST_NAME_CHARS / 2),
                       "css-classes", (const char *[]){ style, NULL }, NULL);
}

void
tfsm_show_legend (GtkMenuButton *button, const TfsmScene *scene)
{
  GtkGrid *grid = g_object_new (GTK_TYPE_GRID, "column-spacing", 12, "row-spacing", 3, NULL);
  const char *const signs[][2] = { { "a, b / o", _ ("On the input a or b, the output is o") },
                                   { "↺", _ ("The state stays the same") },
                                   { "→ s", _ ("An edge to s that has no arrow") } };
  int row = 0;

  for (guint i = 0; i < G_N_ELEMENTS (signs); i++, row++)
    for (int column = 0; column < 2; column++)
      gtk_grid_attach (grid, new_label (signs[i][column], "dim-label"), column, row, 1, 1);
  for (guint i = 0; i < scene->legend->len; i++)
    {
      const TfsmLegendEntry *entry = &g_array_index (scene->legend, TfsmLegendEntry, i);

      gtk_grid_attach (grid, new_label (entry->short_name, entry->is_output ? "accent" : NULL), 0,
                       row, 1, 1);
      gtk_grid_attach (grid, new_label (entry->name, NULL), 1, row++, 1, 1);
    }
  for (guint i = 0; i < scene->remarks->len; i++)
    gtk_grid_attach (grid, new_label (scene->remarks->pdata[i], "dim-label"), 0, row++, 2, 1);
  set_content (button, GTK_WIDGET (grid));
}

static void
on_toggled (GtkCheckButton *check, gpointer is_output)
{
  gtk_widget_activate_action (GTK_WIDGET (check), "pane.hide", "(bsb)", is_output != NULL,
                              gtk_label_get_text (GTK_LABEL (gtk_check_button_get_child (check))),
                              !gtk_check_button_get_active (check));
}

static void
add_choices (GtkBox *box, const TfsmNames *alphabet, GStrv hidden, gboolean is_output)
{
  gtk_box_append (box, new_label (is_output ? _ ("Outputs Shown") : _ ("Inputs Shown"), "heading"));
  gtk_widget_set_margin_top (gtk_widget_get_last_child (GTK_WIDGET (box)), is_output ? 9 : 0);
  for (TfsmId id = 0; id < MIN (tfsm_names_count (alphabet), MOST_SYMBOLS); id++)
    {
      const char *name = tfsm_names_get (alphabet, id);
      GtkWidget *check = g_object_new (GTK_TYPE_CHECK_BUTTON, "child", new_label (name, NULL),
                                       "active", !tfsm_is_hidden (hidden, name), NULL);

      gtk_accessible_update_property (GTK_ACCESSIBLE (check), GTK_ACCESSIBLE_PROPERTY_LABEL, name,
                                      -1);
      g_signal_connect (check, "toggled", G_CALLBACK (on_toggled), is_output ? check : NULL);
      gtk_box_append (box, check);
    }
  if (tfsm_names_count (alphabet) > MOST_SYMBOLS)
    gtk_box_append (box, new_label (_ ("There are too many to list them all."), "dim-label"));
}

void
tfsm_show_symbol_choice (GtkMenuButton *button,
                         const TfsmMachine *machine,
                         const TfsmHidden *hidden)
{
  GtkBox *box = g_object_new (GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  GtkWidget *around = g_object_new (
      GTK_TYPE_BUTTON, "label", _ ("Only the Neighbourhood"), "action-name", "pane.around",
      "margin-bottom", 9, "tooltip-text", _ ("Draw only the states around the selected one"), NULL);

  g_signal_connect_object (around, "clicked", G_CALLBACK (gtk_menu_button_popdown), button,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  gtk_box_append (box, around);
  add_choices (box, machine->inputs, hidden->inputs, FALSE);
  add_choices (box, machine->outputs, hidden->outputs, TRUE);
  set_content (button, GTK_WIDGET (box));
}

#include "app/pages/welcome-page.h"

#include "app/documents/examples.h"
#include "app/documents/recent.h"

#include <glib/gi18n.h>

#define MOST_RECENT_FILES 3

struct _TfsmWelcomePage
{
  AdwBin parent_instance;

  GtkListBox *examples;
  GtkWidget *recent_box;
  GtkListBox *recent;
};

G_DEFINE_FINAL_TYPE (TfsmWelcomePage, tfsm_welcome_page, ADW_TYPE_BIN)

static void
add_row (
    GtkListBox *list, const char *title, const char *subtitle, const char *action, GVariant *target)
{
  GtkWidget *row = g_object_new (ADW_TYPE_ACTION_ROW, "use-markup", FALSE, "activatable", TRUE,
                                 "action-target", target, "action-name", action, NULL);

  adw_preferences_row_set_title (ADW_PREFERENCES_ROW (row), title);
  adw_action_row_set_subtitle (ADW_ACTION_ROW (row), subtitle);
  adw_action_row_add_suffix (ADW_ACTION_ROW (row),
                             g_object_new (GTK_TYPE_IMAGE, "icon-name", "go-next-symbolic",
                                           "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION,
                                           NULL));
  gtk_list_box_append (list, row);
}

static void
on_map (TfsmWelcomePage *self)
{
  g_auto (GStrv) paths = tfsm_recent_list ();

  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->recent, 0));)
    gtk_list_box_remove (self->recent, GTK_WIDGET (row));
  for (guint i = 0; paths[i] && i < MOST_RECENT_FILES; i++)
    {
      g_autofree char *name = g_filename_display_basename (paths[i]);
      g_autofree char *folder = g_path_get_dirname (paths[i]);
      g_autofree char *place = g_filename_display_name (folder);

      add_row (self->recent, name, place, "win.open-path", g_variant_new_bytestring (paths[i]));
    }
  gtk_widget_set_visible (self->recent_box, paths[0] != NULL);
}

static void
tfsm_welcome_page_class_init (TfsmWelcomePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/pages/welcome-page.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmWelcomePage, examples);
  gtk_widget_class_bind_template_child (widget_class, TfsmWelcomePage, recent_box);
  gtk_widget_class_bind_template_child (widget_class, TfsmWelcomePage, recent);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
}

static void
tfsm_welcome_page_init (TfsmWelcomePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  for (const TfsmExample *example = tfsm_examples; example->id; example++)
    add_row (self->examples, _ (example->title), _ (example->what_to_try), "win.example",
             g_variant_new_string (example->id));
}

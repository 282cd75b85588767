#include "app/documents/recent.h"

#define APPLICATION "tfsm-editor"
#define MOST_FILES 8

void
tfsm_recent_add (const char *path)
{
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);
  GtkRecentData data = { .mime_type = (char *) "text/x-tfsm",
                         .app_name = (char *) APPLICATION,
                         .app_exec = (char *) APPLICATION " %f" };

  if (uri)
    gtk_recent_manager_add_full (gtk_recent_manager_get_default (), uri, &data);
}

static int
newest_first (gconstpointer a, gconstpointer b)
{
  return g_date_time_compare (gtk_recent_info_get_modified ((GtkRecentInfo *) b),
                              gtk_recent_info_get_modified ((GtkRecentInfo *) a));
}

GStrv
tfsm_recent_list (void)
{
  GList *items =
      g_list_sort (gtk_recent_manager_get_items (gtk_recent_manager_get_default ()), newest_first);
  g_autoptr (GStrvBuilder) paths = g_strv_builder_new ();
  guint count = 0;

  for (const GList *link = items; link && count < MOST_FILES; link = link->next)
    if (gtk_recent_info_has_application (link->data, APPLICATION)
        && gtk_recent_info_exists (link->data))
      {
        g_autofree char *path =
            g_filename_from_uri (gtk_recent_info_get_uri (link->data), NULL, NULL);

        g_strv_builder_add (paths, path);
        count++;
      }
  g_list_free_full (items, (GDestroyNotify) gtk_recent_info_unref);
  return g_strv_builder_end (paths);
}

static void
refill (GMenu *menu)
{
  g_auto (GStrv) paths = tfsm_recent_list ();

  g_menu_remove_all (menu);
  for (char **path = paths; *path; path++)
    {
      g_autofree char *name = g_filename_display_basename (*path);
      g_autoptr (GString) label = g_string_new (name);

      /* A lone underscore would be taken for a mnemonic. */
      g_string_replace (label, "_", "__", 0);
      g_autoptr (GMenuItem) item = g_menu_item_new (label->str, NULL);
      g_menu_item_set_action_and_target_value (item, "win.open-path",
                                               g_variant_new_bytestring (*path));
      g_menu_append_item (menu, item);
    }
}

void
tfsm_recent_fill_menu (GMenu *menu)
{
  g_signal_connect_object (gtk_recent_manager_get_default (), "changed", G_CALLBACK (refill), menu,
                           G_CONNECT_SWAPPED);
  refill (menu);
}

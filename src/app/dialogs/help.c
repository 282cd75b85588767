#include "config.h"

#include "app/dialogs/help.h"

#include "app/dialogs/messages.h"
#include "core/util/program.h"

#include <glib/gi18n.h>

/* In the build tree, or else where it is installed. */
static char *
find_manual (void)
{
  static const char *const names[] = { "index.html", "index.md" };
  g_autofree char *nearby = tfsm_path_near_program ("../../docs");
  const char *const folders[] = { nearby, DOCDIR };

  for (guint i = 0; i < G_N_ELEMENTS (folders); i++)
    for (guint j = 0; j < G_N_ELEMENTS (names); j++)
      {
        g_autofree char *path = g_build_filename (folders[i], names[j], NULL);

        if (g_file_test (path, G_FILE_TEST_IS_REGULAR))
          return g_steal_pointer (&path);
      }
  return g_build_filename (DOCDIR, names[0], NULL);
}

static void
on_manual_shown (GObject *window, GAsyncResult *result, gpointer data)
{
  g_autofree char *path = data;
  g_autoptr (GError) error = NULL;

  if (gtk_show_uri_full_finish (GTK_WINDOW (window), result, &error))
    return;

  g_autofree char *body =
      g_strdup_printf (_ ("%s.\n\nOpen %s in a web browser."), error->message, path);
  tfsm_show_error (GTK_WIDGET (window), _ ("Could Not Show the Manual"), body);
}

static void
manual_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  char *path = find_manual ();
  g_autofree char *uri = g_filename_to_uri (path, NULL, NULL);

  gtk_show_uri_full (window, uri, GDK_CURRENT_TIME, NULL, on_manual_shown, path);
}

static GtkWindow *
build (GtkWindow *parent, const char *resource)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (resource);
  GtkWindow *window = GTK_WINDOW (gtk_builder_get_object (builder, "window"));

  gtk_window_set_transient_for (window, parent);
  return window;
}

static void
shortcuts_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  gtk_window_present (build (window, "/org/tfsm/Editor/dialogs/shortcuts.ui"));
}

static void
about_action (GSimpleAction *action, GVariant *parameter, gpointer window)
{
  GtkWindow *about = build (window, "/org/tfsm/Editor/dialogs/about.ui");

  g_object_set (about, "version", PACKAGE_VERSION, NULL);
  gtk_window_present (about);
}

void
tfsm_help_add_actions (GtkApplicationWindow *window)
{
  static const GActionEntry entries[] = {
    { "manual", manual_action },
    { "shortcuts", shortcuts_action },
    { "about", about_action },
  };

  g_action_map_add_action_entries (G_ACTION_MAP (window), entries, G_N_ELEMENTS (entries), window);
}

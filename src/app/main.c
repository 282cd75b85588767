/* tfsm-editor: the application and its command line. A second start passes its files to the first.
 */
#include "config.h"

#include "app/documents/autosave.h"
#include "app/pages/pages.h"
#include "app/window-actions.h"
#include "core/util/program.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#include <signal.h>

#define EXIT_TROUBLE 2

static int
on_local_options (GApplication *application, GVariantDict *options)
{
  const char *page = NULL;

  if (g_variant_dict_contains (options, "version"))
    {
      g_print ("tfsm-editor %s\n", PACKAGE_VERSION);
      return 0;
    }
  if (g_variant_dict_lookup (options, "page", "&s", &page) && !tfsm_page_by_id (page))
    {
      g_autofree char *pages = tfsm_list_pages ();

      g_printerr (_ ("tfsm-editor: error: --page takes one of %s; not “%s”\n"), pages, page);
      return EXIT_TROUBLE;
    }
  return -1;
}

static TfsmWindow *
present_window (GtkApplication *application)
{
  GtkWindow *window = gtk_application_get_active_window (application);

  if (!window)
    {
      window = g_object_new (TFSM_TYPE_WINDOW, "application", application, NULL);
      tfsm_autosave_start (tfsm_workspace_of (GTK_WIDGET (window)));
    }
  gtk_window_present (window);
  return TFSM_WINDOW (window);
}

static int
on_command_line (GtkApplication *application, GApplicationCommandLine *command_line)
{
  GVariantDict *options = g_application_command_line_get_options_dict (command_line);
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autofree const char **arguments = NULL;
  const char *page = NULL;

  g_variant_dict_lookup (options, "page", "&s", &page);
  g_variant_dict_lookup (options, G_OPTION_REMAINING, "^a&ay", &arguments);
  for (const char **argument = arguments; argument && *argument; argument++)
    g_ptr_array_add (files,
                     g_application_command_line_create_file_for_arg (command_line, *argument));
  tfsm_window_open (present_window (application), files, page);
  return 0;
}

/* Nobody is there to answer a question, so unsaved work stays in its drafts. */
static gboolean
on_terminated (gpointer application)
{
  g_application_quit (application);
  return G_SOURCE_CONTINUE;
}

static void
on_startup (GtkApplication *application)
{
  gtk_window_set_default_icon_name (APP_ID);
  tfsm_set_accelerators (application);
  g_unix_signal_add (SIGTERM, on_terminated, application);
  g_unix_signal_add (SIGINT, on_terminated, application);
  g_unix_signal_add (SIGHUP, on_terminated, application);
}

int
main (int argc, char **argv)
{
  static const GOptionEntry options[] = {
    { "version", 0, 0, G_OPTION_ARG_NONE, NULL, N_ ("Show the version"), NULL },
    { G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, N_ ("[FILE…]") },
    G_OPTION_ENTRY_NULL,
  };

  tfsm_set_up_language ();
  tfsm_keep_freed_memory ();
  g_set_application_name (_ ("TFSM Editor"));

  /* A limit on file size must fail a save, not end the program. */
  (void) signal (SIGXFSZ, SIG_IGN);

  g_autoptr (AdwApplication) application =
      adw_application_new (APP_ID, G_APPLICATION_HANDLES_COMMAND_LINE);
  g_autofree char *pages = tfsm_list_pages ();
  g_autofree char *page_help = g_strdup_printf (_ ("Open on this page: %s"), pages);
  g_application_add_main_option (G_APPLICATION (application), "page", 0, G_OPTION_FLAG_NONE,
                                 G_OPTION_ARG_STRING, page_help, _ ("PAGE"));
  g_application_add_main_option_entries (G_APPLICATION (application), options);
  g_application_set_option_context_summary (
      G_APPLICATION (application), _ ("Draw, inspect and compare timed finite state machines."));
  g_signal_connect (application, "handle-local-options", G_CALLBACK (on_local_options), NULL);
  g_signal_connect (application, "startup", G_CALLBACK (on_startup), NULL);
  g_signal_connect (application, "shutdown", G_CALLBACK (tfsm_autosave_finish), NULL);
  g_signal_connect (application, "activate", G_CALLBACK (present_window), NULL);
  g_signal_connect (application, "command-line", G_CALLBACK (on_command_line), NULL);
  return g_application_run (G_APPLICATION (application), argc, argv);
}

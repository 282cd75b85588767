#include "config.h"

#include "app/dialogs/file-chooser.h"

#include "app/dialogs/messages.h"
#include "edit/buffer/source.h"

#include <glib/gi18n.h>

/* One of the two functions is set. */
typedef struct
{
  TfsmFilesFunc take_files;
  TfsmPathFunc take_path;
  gpointer data;
} Choice;

static void
on_response (GtkNativeDialog *dialog, int response, gpointer data)
{
  g_autofree Choice *choice = data;
  g_autoptr (GListModel) chosen = gtk_file_chooser_get_files (GTK_FILE_CHOOSER (dialog));
  g_autoptr (GPtrArray) files = g_ptr_array_new_with_free_func (g_object_unref);
  g_autoptr (GError) error = NULL;

  for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items (chosen); i++)
    g_ptr_array_add (files, g_list_model_get_item (chosen, i));

  g_autofree char *path =
      choice->take_path && files->len > 0 ? tfsm_path_of_file (files->pdata[0], &error) : NULL;
  if (error)
    tfsm_show_error (GTK_WIDGET (gtk_native_dialog_get_transient_for (dialog)),
                     gtk_file_chooser_get_action (GTK_FILE_CHOOSER (dialog))
                             == GTK_FILE_CHOOSER_ACTION_SAVE
                         ? _ ("Nothing Was Written")
                         : _ ("Nothing Was Opened"),
                     error->message);
  if (choice->take_path)
    choice->take_path (path, choice->data);
  else
    choice->take_files (files, choice->data);
  g_object_unref (dialog);
}

static GtkFileChooser *
new_chooser (GtkWidget *near, const char *title, GtkFileChooserAction action, Choice choice)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (near)), action, NULL, NULL);

  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (on_response),
                    g_memdup2 (&choice, sizeof (Choice)));
  return GTK_FILE_CHOOSER (dialog);
}

void
tfsm_choose_files_to_open (GtkWidget *near, TfsmFilesFunc done, gpointer data)
{
  GtkFileChooser *chooser = new_chooser (near, _ ("Open Machines"), GTK_FILE_CHOOSER_ACTION_OPEN,
                                         (Choice){ done, NULL, data });
  g_autoptr (GtkFileFilter) machines = gtk_file_filter_new ();
  g_autoptr (GtkFileFilter) all = gtk_file_filter_new ();

  gtk_file_filter_set_name (machines, _ ("Machines"));
  gtk_file_filter_add_suffix (machines, "tfsm");
  gtk_file_filter_add_suffix (machines, "fsm");
  gtk_file_filter_add_suffix (machines, "dot");
  gtk_file_filter_add_suffix (machines, "gv");
  gtk_file_filter_set_name (all, _ ("All Files"));
  gtk_file_filter_add_pattern (all, "*");
  gtk_file_chooser_add_filter (chooser, machines);
  gtk_file_chooser_add_filter (chooser, all);
  gtk_file_chooser_set_select_multiple (chooser, TRUE);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

static void
start_in (GtkFileChooser *chooser, const char *folder)
{
  g_autoptr (GFile) file = folder ? g_file_new_for_path (folder) : NULL;

  if (file)
    gtk_file_chooser_set_current_folder (chooser, file, NULL);
}

void
tfsm_choose_file_to_open (
    GtkWidget *near, const char *title, const char *folder, TfsmPathFunc done, gpointer data)
{
  GtkFileChooser *chooser =
      new_chooser (near, title, GTK_FILE_CHOOSER_ACTION_OPEN, (Choice){ NULL, done, data });

  start_in (chooser, folder);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

void
tfsm_choose_file_to_save (GtkWidget *near,
                          const char *title,
                          const char *folder,
                          const char *name,
                          TfsmPathFunc done,
                          gpointer data)
{
  GtkFileChooser *chooser =
      new_chooser (near, title, GTK_FILE_CHOOSER_ACTION_SAVE, (Choice){ NULL, done, data });
  g_autofree char *plain = g_strdelimit (g_strdup (name), "/\n\t", '-');

  start_in (chooser, folder);
  gtk_file_chooser_set_current_name (chooser, plain);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

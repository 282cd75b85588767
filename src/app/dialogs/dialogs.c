#include "app/dialogs/dialogs.h"

#include <glib/gi18n.h>

typedef struct
{
  TfsmPathsFunc done;
  gpointer data;
} Choice;

void
tfsm_show_error (GtkWidget *near, const char *heading, const char *body)
{
  g_autofree char *sentence = tfsm_sentence (body);
  GtkWidget *dialog =
      adw_message_dialog_new (GTK_WINDOW (gtk_widget_get_root (near)), heading, sentence);

  adw_message_dialog_add_response (ADW_MESSAGE_DIALOG (dialog), "close", _ ("_Close"));
  adw_message_dialog_set_default_response (ADW_MESSAGE_DIALOG (dialog), "close");
  gtk_window_present (GTK_WINDOW (dialog));
}

void
tfsm_show_toast (GtkWidget *near, const char *text)
{
  gtk_widget_activate_action (near, "win.toast", "s", text);
}

void
tfsm_copy_word (GtkWidget *near, const char *text)
{
  gdk_clipboard_set_text (gtk_widget_get_clipboard (near), text);
  tfsm_show_toast (near, _ ("The timed word is on the clipboard"));
}

static void
on_response (GtkNativeDialog *dialog, int response, gpointer data)
{
  g_autofree Choice *choice = data;
  g_autoptr (GListModel) files = gtk_file_chooser_get_files (GTK_FILE_CHOOSER (dialog));
  g_autoptr (GPtrArray) paths = g_ptr_array_new_null_terminated (1, g_free, TRUE);

  for (guint i = 0; response == GTK_RESPONSE_ACCEPT && i < g_list_model_get_n_items (files); i++)
    {
      g_autoptr (GFile) file = g_list_model_get_item (files, i);

      if (g_file_peek_path (file))
        g_ptr_array_add (paths, g_file_get_path (file));
    }
  choice->done (paths->len > 0 ? (const char *const *) paths->pdata : NULL, choice->data);
  g_object_unref (dialog);
}

static GtkFileChooser *
new_chooser (GtkWidget *near,
             const char *title,
             GtkFileChooserAction action,
             TfsmPathsFunc done,
             gpointer data)
{
  GtkFileChooserNative *dialog = gtk_file_chooser_native_new (
      title, GTK_WINDOW (gtk_widget_get_root (near)), action, NULL, NULL);

  gtk_native_dialog_set_modal (GTK_NATIVE_DIALOG (dialog), TRUE);
  g_signal_connect (dialog, "response", G_CALLBACK (on_response),
                    g_memdup2 (&(Choice){ done, data }, sizeof (Choice)));
  return GTK_FILE_CHOOSER (dialog);
}

void
tfsm_choose_files_to_open (GtkWidget *near, TfsmPathsFunc done, gpointer data)
{
  GtkFileChooser *chooser =
      new_chooser (near, _ ("Open Machines"), GTK_FILE_CHOOSER_ACTION_OPEN, done, data);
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

void
tfsm_choose_file_to_save (GtkWidget *near,
                          const char *title,
                          const char *folder,
                          const char *name,
                          TfsmPathsFunc done,
                          gpointer data)
{
  GtkFileChooser *chooser = new_chooser (near, title, GTK_FILE_CHOOSER_ACTION_SAVE, done, data);
  g_autofree char *plain = g_strdelimit (g_strdup (name), "/\n\t", '-');

  if (folder)
    {
      g_autoptr (GFile) file = g_file_new_for_path (folder);

      gtk_file_chooser_set_current_folder (chooser, file, NULL);
    }
  gtk_file_chooser_set_current_name (chooser, plain);
  gtk_native_dialog_show (GTK_NATIVE_DIALOG (chooser));
}

char *
tfsm_sentence (const char *text)
{
  GString *sentence = g_string_new (NULL);

  if (*text)
    {
      g_string_append_unichar (sentence, g_unichar_totitle (g_utf8_get_char (text)));
      g_string_append (sentence, g_utf8_next_char (text));
    }
  return g_string_free (sentence, FALSE);
}

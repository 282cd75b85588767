#include "app/documents/saving.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "app/documents/recent.h"
#include "app/typing-guard.h"
#include "core/model/problem.h"

#include <glib/gi18n.h>

typedef enum
{
  THEN_NOTHING,
  THEN_CLOSE,
  THEN_CLOSE_ALL,
} Then;

/* Passes from dialog to dialog. Each function here takes it over. */
typedef struct
{
  GtkWindow *window;
  TfsmDocument *document;
  Then then;
  char *path; /* that is being written */
} SaveRequest;

static SaveRequest *
request_new (GtkWindow *window, TfsmDocument *document, Then then)
{
  return g_memdup2 (&(SaveRequest){ g_object_ref (window), g_object_ref (document), then },
                    sizeof (SaveRequest));
}

static void
abandon (SaveRequest *request)
{
  g_object_unref (request->document);
  g_object_unref (request->window);
  g_free (request->path);
  g_free (request);
}

static void
finish (SaveRequest *request)
{
  if (request->then != THEN_NOTHING)
    tfsm_workspace_remove (tfsm_workspace_of (GTK_WIDGET (request->window)), request->document);
  if (request->then == THEN_CLOSE_ALL)
    tfsm_close_all (request->window);
  abandon (request);
}

static void put_question (SaveRequest *request, const char *resource, char *heading);
static void close_document (const GError *unused, gpointer data);

static void
report_failure (const SaveRequest *request, const GError *error)
{
  g_autofree char *name = g_filename_display_basename (request->path);
  g_autofree char *heading = g_strdup_printf (_ ("Could Not Save “%s”"), name);
  g_autofree char *body =
      g_strdup_printf (_ ("%s.\n\nThe file is as it was, and your changes are "
                          "still here. Try Save As with another name or folder."),
                       error->message);

  tfsm_show_error (GTK_WIDGET (request->window), heading, body);
}

static void
warn_if_unreadable (const SaveRequest *request)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (request->document);

  if (!buffer->unreadable || tfsm_document_is_modified (request->document))
    return;

  const TfsmProblem *problem = buffer->problems->pdata[0];
  g_autofree char *text = g_strdup_printf (_ ("Saved as typed, but line %u cannot be read: %s"),
                                           problem->line, problem->message);
  tfsm_show_toast (GTK_WIDGET (request->window), text);
}

static void
on_saved (const GError *error, gpointer data)
{
  SaveRequest *request = data;

  if (g_error_matches (error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    {
      put_question (request, "/org/tfsm/Editor/documents/overwrite-question.ui",
                    g_strdup_printf (_ ("“%s” Was Changed by Another Program"),
                                     tfsm_document_get_title (request->document)));
      return;
    }
  if (error)
    report_failure (request, error);
  else
    {
      tfsm_recent_add (tfsm_document_get_path (request->document));
      warn_if_unreadable (request);
    }

  /* There may have been more edits while the file was written. */
  if (!error && request->then != THEN_NOTHING)
    close_document (NULL, request);
  else
    abandon (request);
}

static void
write_to (SaveRequest *request, const char *path, gboolean overwrite)
{
  g_free (request->path);
  request->path = g_strdup (path);
  tfsm_document_save (request->document, path, overwrite, on_saved, request);
}

static void
on_path_chosen (const char *path, gpointer request)
{
  if (path)
    write_to (request, path, TRUE);
  else
    abandon (request);
}

static void
ask_where (SaveRequest *request)
{
  const char *path = tfsm_document_get_origin (request->document);
  g_autofree char *folder = path ? g_path_get_dirname (path) : NULL;
  g_autofree char *stem = tfsm_document_get_stem (request->document);
  g_autofree char *name = g_strconcat (
      stem,
      tfsm_document_get_buffer (request->document)->machine->kind == TFSM_TIMED ? ".tfsm" : ".fsm",
      NULL);

  tfsm_choose_file_to_save (GTK_WIDGET (request->window), _ ("Save As"), folder, name,
                            on_path_chosen, request);
}

static void save (SaveRequest *request);

static void
on_answer (SaveRequest *request, const char *answer, GtkWindow *dialog)
{
  /* The dialog may outlive the window. */
  gtk_window_set_transient_for (dialog, NULL);

  if (g_str_equal (answer, "save"))
    save (request);
  else if (g_str_equal (answer, "save-as"))
    ask_where (request);
  else if (g_str_equal (answer, "overwrite"))
    write_to (request, tfsm_document_get_path (request->document), TRUE);
  else if (g_str_equal (answer, "discard"))
    finish (request);
  else
    abandon (request);
}

/* Takes @heading. */
static void
put_question (SaveRequest *request, const char *resource, char *heading)
{
  g_autoptr (GtkBuilder) builder = gtk_builder_new_from_resource (resource);
  GtkWindow *dialog = GTK_WINDOW (gtk_builder_get_object (builder, "dialog"));

  adw_message_dialog_set_heading (ADW_MESSAGE_DIALOG (dialog), heading);
  gtk_window_set_transient_for (dialog, request->window);
  g_signal_connect_swapped (dialog, "response", G_CALLBACK (on_answer), request);
  gtk_window_present (dialog);
  g_free (heading);
}

static void
save (SaveRequest *request)
{
  const char *path = tfsm_document_get_path (request->document);

  if (path)
    write_to (request, path, FALSE);
  else
    ask_where (request);
}

static void
close_document (const GError *unused, gpointer data)
{
  SaveRequest *request = data;

  if (!gtk_widget_get_visible (GTK_WIDGET (request->window))
      || !tfsm_finish_typing (request->window))
    abandon (request);
  else if (!tfsm_document_is_modified (request->document))
    finish (request);
  else
    {
      tfsm_workspace_set_current (tfsm_workspace_of (GTK_WIDGET (request->window)),
                                  request->document);
      put_question (request, "/org/tfsm/Editor/documents/close-question.ui",
                    g_strdup_printf (_ ("Save the Changes to “%s”?"),
                                     tfsm_document_get_title (request->document)));
    }
}

void
tfsm_save (GtkWindow *window, TfsmDocument *document, gboolean ask)
{
  if (tfsm_finish_typing (window))
    (ask ? ask_where : save) (request_new (window, document, THEN_NOTHING));
}

void
tfsm_close (GtkWindow *window, TfsmDocument *document)
{
  tfsm_document_wait_for_saves (document, close_document,
                                request_new (window, document, THEN_CLOSE));
}

void
tfsm_close_all (GtkWindow *window)
{
  TfsmWorkspace *workspace = tfsm_workspace_of (GTK_WIDGET (window));
  TfsmDocument *document = NULL;

  if (!tfsm_finish_typing (window))
    return;

  /* The questions come first, so that Cancel leaves the other machines open. */
  for (guint position = 0; (document = tfsm_workspace_get (workspace, position)); position++)
    if (tfsm_document_is_modified (document) || tfsm_document_is_saving (document))
      {
        tfsm_document_wait_for_saves (document, close_document,
                                      request_new (window, document, THEN_CLOSE_ALL));
        return;
      }
  while ((document = tfsm_workspace_get_current (workspace)))
    tfsm_workspace_remove (workspace, document);
  gtk_window_destroy (window);
}

#include "app/documents/suite-files.h"

#include "app/dialogs/file-chooser.h"
#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "app/job.h"
#include "formats/file.h"
#include "formats/replace.h"
#include "testing/suite-file.h"

#include <glib/gi18n.h>

typedef struct
{
  GtkWidget *near;
  TfsmDocument *document;
  void (*done) (GtkWidget *near); /* NULL for saving */
  TfsmSuite *suite;
  char *path;
  char *failure;
} Transfer;

static void
transfer_free (gpointer data)
{
  g_autofree Transfer *transfer = data;

  g_object_unref (transfer->near);
  g_object_unref (transfer->document);
  g_clear_pointer (&transfer->suite, tfsm_suite_unref);
  g_free (transfer->path);
  g_free (transfer->failure);
  g_application_release (g_application_get_default ());
}

static void
opened_suite_free (gpointer data)
{
  g_autofree TfsmOpenedSuite *opened = data;

  tfsm_suite_unref (opened->suite);
  g_free (opened->name);
}

static void
read_work (gpointer data, GCancellable *cancellable)
{
  Transfer *transfer = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  GString *bytes = tfsm_file_read (transfer->path, &error);

  transfer->suite = bytes ? tfsm_suite_decode (bytes, problems) : NULL;
  if (!transfer->suite)
    transfer->failure = error ? tfsm_sentence (error->message) : tfsm_problems_to_string (problems);
}

static void
write_work (gpointer data, GCancellable *cancellable)
{
  Transfer *transfer = data;
  g_autoptr (GError) error = NULL;
  g_autoptr (GString) text = tfsm_suite_write (transfer->suite);

  if (!tfsm_file_write (transfer->path, text->str, text->len, &error))
    transfer->failure = tfsm_sentence (error->message);
}

static void
transfer_done (gpointer near, gpointer data)
{
  Transfer *transfer = data;
  g_autofree char *name = g_filename_display_basename (transfer->path);
  g_autofree char *saved = g_strdup_printf (_ ("Saved “%s”"), name);

  if (!gtk_widget_get_root (near))
    return;
  if (transfer->failure)
    tfsm_show_error (
        near, transfer->done ? _ ("The Suite Could Not Be Opened") : _ ("Nothing Was Written"),
        transfer->failure);
  else if (!transfer->done)
    tfsm_show_toast (near, saved);
  else
    {
      TfsmOpenedSuite opened = { g_steal_pointer (&transfer->suite), g_steal_pointer (&name) };

      g_object_set_data_full (G_OBJECT (transfer->document), "suite",
                              g_memdup2 (&opened, sizeof opened), opened_suite_free);
      transfer->done (near);
    }
}

static void
on_chosen (const char *path, gpointer data)
{
  static const TfsmJobType reading = { read_work, transfer_done, transfer_free };
  static const TfsmJobType writing = { write_work, transfer_done, transfer_free };
  Transfer *transfer = data;

  transfer->path = g_strdup (path);
  g_application_hold (g_application_get_default ());
  if (path)
    tfsm_job_start (transfer->near, NULL, transfer->done ? &reading : &writing, transfer);
  else
    transfer_free (transfer);
}

void
tfsm_open_suite (GtkWidget *near, TfsmDocument *document, void (*done) (GtkWidget *near))
{
  g_autofree char *folder = tfsm_document_get_folder (document);
  Transfer transfer = { g_object_ref (near), g_object_ref (document), done };

  tfsm_choose_file_to_open (near, _ ("Open Suite"), folder, on_chosen,
                            g_memdup2 (&transfer, sizeof transfer));
}

const TfsmOpenedSuite *
tfsm_find_opened_suite (TfsmDocument *document)
{
  return g_object_get_data (G_OBJECT (document), "suite");
}

void
tfsm_save_suite (GtkWidget *near, TfsmDocument *document, const TfsmSuite *suite)
{
  g_autofree char *folder = tfsm_document_get_folder (document);
  g_autofree char *stem = tfsm_document_get_stem (document);
  g_autofree char *name = g_strconcat (stem, ".suite", NULL);
  Transfer transfer = { g_object_ref (near), g_object_ref (document), NULL,
                        tfsm_suite_ref (suite) };

  tfsm_choose_file_to_save (near, _ ("Save Suite"), folder, name, on_chosen,
                            g_memdup2 (&transfer, sizeof transfer));
}

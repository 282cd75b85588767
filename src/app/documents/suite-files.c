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
  gboolean is_again;
} Transfer;

typedef struct
{
  TfsmOpenedSuite opened;
  Transfer again; /* it holds no references */
  GFileMonitor *monitor;
} Watch;

static void on_chosen (const char *path, gpointer data);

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
watch_free (gpointer data)
{
  g_autofree Watch *watch = data;

  if (watch->monitor)
    g_signal_handlers_disconnect_by_data (watch->monitor, watch);
  g_clear_object (&watch->monitor);
  g_clear_weak_pointer (&watch->again.near);
  g_clear_pointer (&watch->opened.suite, tfsm_suite_unref);
  g_free (watch->opened.name);
  g_free (watch->again.path);
}

static void
on_file_changed (Watch *watch, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT || !watch->again.near)
    return;
  g_object_ref (watch->again.near);
  g_object_ref (watch->again.document);
  on_chosen (watch->again.path, g_memdup2 (&watch->again, sizeof (Transfer)));
}

static Watch *
start_watching (const Transfer *transfer)
{
  g_autoptr (GFile) file = g_file_new_for_path (transfer->path);
  Watch *watch = g_new (Watch, 1);

  *watch = (Watch){ { NULL, g_filename_display_basename (transfer->path), TRUE },
                    { NULL, transfer->document, transfer->done, .path = g_strdup (transfer->path),
                      .is_again = TRUE },
                    g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL) };
  g_set_weak_pointer (&watch->again.near, transfer->near);
  if (watch->monitor)
    g_signal_connect_swapped (watch->monitor, "changed", G_CALLBACK (on_file_changed), watch);
  g_object_set_data_full (G_OBJECT (transfer->document), "suite", watch, watch_free);
  return watch;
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
write_done (gpointer near, gpointer data)
{
  const Transfer *transfer = data;
  g_autofree char *name = g_filename_display_basename (transfer->path);
  g_autofree char *saved = g_strdup_printf (_ ("Saved “%s”"), name);

  if (!gtk_widget_get_root (near))
    return;
  if (transfer->failure)
    tfsm_show_error (near, _ ("Nothing Was Written"), transfer->failure);
  else
    tfsm_show_toast (near, saved);
}

static void
read_done (gpointer near, gpointer data)
{
  Transfer *transfer = data;
  Watch *watch = g_object_get_data (G_OBJECT (transfer->document), "suite");

  if (!gtk_widget_get_root (near)
      || (transfer->is_again && !g_str_equal (watch->again.path, transfer->path)))
    return;
  if (transfer->failure)
    tfsm_show_error (near, _ ("The Suite Could Not Be Opened"), transfer->failure);
  if (!transfer->is_again && transfer->failure)
    return;
  if (!transfer->is_again)
    watch = start_watching (transfer);
  g_clear_pointer (&watch->opened.suite, tfsm_suite_unref);
  watch->opened.suite = g_steal_pointer (&transfer->suite);
  transfer->done (near);
}

static void
on_chosen (const char *path, gpointer data)
{
  static const TfsmJobType reading = { read_work, read_done, transfer_free };
  static const TfsmJobType writing = { write_work, write_done, transfer_free };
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

TfsmOpenedSuite *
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

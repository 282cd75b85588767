#include "config.h"

#include "app/documents/opening.h"

#include "app/documents/document-file.h"
#include "app/documents/recent.h"
#include "app/job.h"
#include "edit/buffer/source.h"

#include <glib/gi18n.h>

typedef struct
{
  GPtrArray *files;
  TfsmOpened opened;
  TfsmOpenedFunc done;
  gpointer data;
} Opening;

static void
add_failure (TfsmOpened *opened, GFile *file, const GError *error)
{
  g_autofree char *base = g_file_get_basename (file);
  g_autofree char *name = g_filename_display_name (base ? base : "");

  if (opened->heading)
    g_string_append_printf (opened->failures, _ ("\n\n“%s” could not be opened either: %s"), name,
                            error->message);
  else
    {
      opened->heading = g_strdup_printf (_ ("Could Not Open “%s”"), name);
      g_string_append (opened->failures, error->message);
    }
}

static void
read_files (gpointer data, GCancellable *cancellable)
{
  Opening *opening = data;

  for (guint i = 0; i < opening->files->len; i++)
    {
      g_autoptr (GError) error = NULL;
      g_autofree char *path = tfsm_path_of_file (opening->files->pdata[i], &error);
      TfsmDocument *document = path ? tfsm_document_open (path, &error) : NULL;

      if (document)
        g_ptr_array_add (opening->opened.documents, document);
      else
        add_failure (&opening->opened, opening->files->pdata[i], error);
    }
}

static void
add_documents (gpointer workspace, gpointer data)
{
  Opening *opening = data;

  for (guint i = 0; i < opening->opened.documents->len; i++)
    {
      TfsmDocument **document = (TfsmDocument **) &opening->opened.documents->pdata[i];
      TfsmDocument *already_open =
          tfsm_workspace_find_path (workspace, tfsm_document_get_origin (*document));

      tfsm_recent_add (tfsm_document_get_origin (*document));
      if (already_open)
        g_set_object (document, already_open);
      else
        {
          tfsm_document_watch (*document);
          tfsm_workspace_add (workspace, *document);
        }
    }
  opening->done (&opening->opened, opening->data);
}

static void
opening_free (gpointer data)
{
  g_autofree Opening *opening = data;

  g_ptr_array_unref (opening->files);
  g_ptr_array_unref (opening->opened.documents);
  g_free (opening->opened.heading);
  g_string_free (opening->opened.failures, TRUE);
}

void
tfsm_open_files (TfsmWorkspace *workspace, GPtrArray *files, TfsmOpenedFunc done, gpointer data)
{
  static const TfsmJobType type = { read_files, add_documents, opening_free };
  Opening opening = { g_ptr_array_ref (files),
                      { g_ptr_array_new_with_free_func (g_object_unref), NULL,
                        g_string_new (NULL) },
                      done,
                      data };

  tfsm_job_start (workspace, NULL, &type, g_memdup2 (&opening, sizeof opening));
}

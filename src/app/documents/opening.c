#include "app/documents/opening.h"

#include "app/dialogs/dialogs.h"
#include "app/documents/recent.h"
#include "app/job.h"

#include <glib/gi18n.h>

typedef struct
{
  GStrv paths;
  char *page;
  GPtrArray *documents;
  GString *failures;
  char *first_failure;
} Opening;

static void
work (gpointer data, GCancellable *cancellable)
{
  Opening *opening = data;

  for (char **path = opening->paths; *path; path++)
    {
      g_autoptr (GError) error = NULL;
      TfsmDocument *document = tfsm_document_open (*path, &error);
      g_autofree char *name = g_filename_display_basename (*path);

      if (document)
        g_ptr_array_add (opening->documents, document);
      else if (opening->first_failure)
        g_string_append_printf (opening->failures, _ ("\n\n“%s” could not be opened either: %s"),
                                name, error->message);
      else
        {
          opening->first_failure = g_strdup_printf (_ ("Could Not Open “%s”"), name);
          g_string_append (opening->failures, error->message);
        }
    }
}

static void
done (gpointer window, gpointer data)
{
  Opening *opening = data;
  TfsmWorkspace *workspace = tfsm_workspace_of (window);
  TfsmDocument *shown[2] = { NULL, NULL };

  if (!gtk_widget_get_visible (window))
    return;

  for (guint i = 0; i < opening->documents->len; i++)
    {
      TfsmDocument *document = opening->documents->pdata[i];
      TfsmDocument *already_open =
          tfsm_workspace_find_path (workspace, tfsm_document_get_origin (document));

      tfsm_recent_add (tfsm_document_get_origin (document));
      if (!already_open)
        tfsm_workspace_add (workspace, document);
      if (i < G_N_ELEMENTS (shown))
        shown[i] = already_open ? already_open : document;
    }
  tfsm_window_show (window,
                    !opening->page && opening->documents->len == 2 ? "compare" : opening->page,
                    shown[0], shown[1]);
  for (guint i = G_N_ELEMENTS (shown); i-- > 0;)
    if (shown[i] && tfsm_document_get_buffer (shown[i])->unreadable)
      {
        tfsm_workspace_set_current (workspace, shown[i]);
        tfsm_window_show_text (window);
      }
  if (opening->first_failure)
    tfsm_show_error (window, opening->first_failure, opening->failures->str);
}

static void
opening_free (gpointer data)
{
  g_autofree Opening *opening = data;

  g_strfreev (opening->paths);
  g_free (opening->page);
  g_ptr_array_unref (opening->documents);
  g_string_free (opening->failures, TRUE);
  g_free (opening->first_failure);
}

void
tfsm_open_files (TfsmWindow *window, const char *const *paths, const char *page)
{
  static const TfsmJobType type = { work, done, opening_free };
  Opening *opening = g_new (Opening, 1);

  *opening =
      (Opening){ g_strdupv ((char **) paths), g_strdup (page),
                 g_ptr_array_new_with_free_func (g_object_unref), g_string_new (NULL), NULL };
  tfsm_job_start (window, NULL, &type, opening);
}

#include "app/documents/autosave.h"

#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"

#include <glib/gi18n.h>

/* Counted from the first edit that is not in the draft, so that steady work cannot put it off. */
#define DELAY_MS 500

typedef struct
{
  TfsmDocument *document;
  TfsmDraft *draft;
  gboolean on_disk;
  guint timer;
} Autosave;

/* Writes @content, or with no text deletes the draft. */
typedef struct
{
  TfsmDraft *draft;
  TfsmDraftContent content;
  gboolean last;
} DraftWrite;

static GHashTable *autosaves; /* by document */
static GThreadPool *writer;   /* one thread, so that drafts are written in turn */

static gboolean
warn (gpointer cause)
{
  GtkWindow *window =
      gtk_application_get_active_window (GTK_APPLICATION (g_application_get_default ()));
  g_autofree char *body = g_strdup_printf (
      _ ("Unsaved changes would be lost in a crash, so save often. The cause: %s"), (char *) cause);

  if (window)
    tfsm_show_error (GTK_WIDGET (window), _ ("Could Not Keep a Draft"), body);
  return G_SOURCE_REMOVE;
}

static void
write_draft (gpointer data, gpointer unused)
{
  static gboolean warned;
  g_autofree DraftWrite *pending = data;
  g_autoptr (GError) error = NULL;

  if (!pending->content.text)
    tfsm_draft_delete (pending->draft);
  else if (!tfsm_draft_write (pending->draft, &pending->content, &error) && !warned)
    {
      warned = TRUE;
      g_idle_add_full (G_PRIORITY_DEFAULT, warn, g_strdup (error->message), g_free);
    }
  tfsm_draft_content_clear (&pending->content);
  if (pending->last)
    tfsm_draft_free (pending->draft);
}

static void
queue_write (Autosave *autosave, gboolean keep, gboolean last)
{
  DraftWrite *pending = g_new (DraftWrite, 1);

  *pending = (DraftWrite){ .draft = autosave->draft, .last = last };
  if (keep)
    tfsm_document_to_draft (autosave->document, &pending->content);
  autosave->on_disk = keep;
  g_clear_handle_id (&autosave->timer, g_source_remove);
  g_thread_pool_push (writer, pending, NULL);
}

static void
on_time (gpointer data)
{
  Autosave *autosave = data;

  autosave->timer = 0;
  queue_write (autosave, TRUE, FALSE);
}

static void
on_changed (Autosave *autosave)
{
  if (!tfsm_document_is_modified (autosave->document))
    {
      if (autosave->on_disk || autosave->timer)
        queue_write (autosave, FALSE, FALSE);
    }
  else if (!autosave->timer)
    autosave->timer = g_timeout_add_once (DELAY_MS, on_time, autosave);
}

/* Takes @recovered, if there is one. */
static void
watch (TfsmDocument *document, TfsmDraft *recovered)
{
  Autosave *autosave = g_new (Autosave, 1);

  *autosave = (Autosave){ g_object_ref (document), recovered ? recovered : tfsm_draft_new (),
                          recovered != NULL, 0 };
  g_hash_table_insert (autosaves, document, autosave);
  g_signal_connect_swapped (document, "changed", G_CALLBACK (on_changed), autosave);
  if (!recovered)
    on_changed (autosave);
}

static void
release (Autosave *autosave, gboolean keep)
{
  queue_write (autosave, keep, TRUE);
  g_signal_handlers_disconnect_by_data (autosave->document, autosave);
  g_object_unref (autosave->document);
}

static gboolean
release_if_closed (gpointer document, gpointer autosave, gpointer workspace)
{
  gboolean closed = tfsm_workspace_get_position (workspace, document) == GTK_INVALID_LIST_POSITION;

  if (closed)
    release (autosave, FALSE);
  return closed;
}

static void
on_documents_changed (TfsmWorkspace *workspace, guint position, guint removed, guint added)
{
  g_hash_table_foreach_remove (autosaves, release_if_closed, workspace);
  for (guint i = position; i < position + added; i++)
    if (!g_hash_table_contains (autosaves, tfsm_workspace_get (workspace, i)))
      watch (tfsm_workspace_get (workspace, i), NULL);
}

void
tfsm_autosave_start (TfsmWorkspace *workspace)
{
  g_autoptr (GPtrArray) drafts = tfsm_draft_claim_abandoned ();

  autosaves = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  writer = g_thread_pool_new (write_draft, NULL, 1, FALSE, NULL);
  g_signal_connect_object (tfsm_workspace_get_documents (workspace), "items-changed",
                           G_CALLBACK (on_documents_changed), workspace, G_CONNECT_SWAPPED);

  for (guint i = 0; i < drafts->len; i++)
    {
      g_auto (TfsmDraftContent) content = { 0 };

      /* What cannot be read may be from a later version, so it stays where it is. */
      if (!tfsm_draft_read (drafts->pdata[i], &content))
        {
          tfsm_draft_free (drafts->pdata[i]);
          continue;
        }

      g_autoptr (TfsmDocument) document = tfsm_document_from_draft (&content);
      watch (document, drafts->pdata[i]);
      tfsm_workspace_add (workspace, document);
    }
}

static gboolean
release_at_end (gpointer document, gpointer autosave, gpointer unused)
{
  gboolean refused = FALSE;

  g_signal_emit_by_name (document, "finish-typing", &refused);
  release (autosave, tfsm_document_is_modified (document));
  return TRUE;
}

void
tfsm_autosave_finish (void)
{
  if (!writer)
    return;
  g_hash_table_foreach_remove (autosaves, release_at_end, NULL);
  g_thread_pool_free (g_steal_pointer (&writer), FALSE, TRUE);
}

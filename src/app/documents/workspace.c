#include "app/documents/workspace.h"

#include "app/documents/document-file.h"
#include "edit/buffer/source.h"

#include <glib/gi18n.h>

struct _TfsmWorkspace
{
  GObject parent_instance;

  GListStore *documents;
  TfsmDocument *current;
  TfsmDocument *pair[2];
};

G_DEFINE_FINAL_TYPE (TfsmWorkspace, tfsm_workspace, G_TYPE_OBJECT)

static guint switched_signal;
static guint paired_signal;

GListModel *
tfsm_workspace_get_documents (TfsmWorkspace *self)
{
  return G_LIST_MODEL (self->documents);
}

/* Returns whether an entry answers @signal of its document with TRUE. */
static gboolean
ask_entries (TfsmWorkspace *self, const char *signal)
{
  TfsmDocument *document = NULL;
  gboolean answer = FALSE;

  for (guint position = 0; !answer && (document = tfsm_workspace_get (self, position)); position++)
    g_signal_emit_by_name (document, signal, &answer);
  return answer;
}

gboolean
tfsm_workspace_finish_typing (TfsmWorkspace *self)
{
  return !ask_entries (self, "finish-typing");
}

gboolean
tfsm_workspace_cancel_typing (TfsmWorkspace *self)
{
  return ask_entries (self, "cancel-typing");
}

static void
set_pair (TfsmWorkspace *self, TfsmDocument *a, TfsmDocument *b)
{
  self->pair[0] = a;
  self->pair[1] = b;
  g_signal_emit (self, paired_signal, 0);
}

static TfsmDocument *
keep_or_replace (TfsmWorkspace *self, TfsmDocument *document, TfsmDocument *other)
{
  if (tfsm_workspace_get_position (self, document) != GTK_INVALID_LIST_POSITION)
    return document;
  return tfsm_workspace_get (self, tfsm_workspace_get (self, 0) == other ? 1 : 0);
}

/* Fills the pair with what is open. */
static void
complete_pair (TfsmWorkspace *self)
{
  TfsmDocument *a = keep_or_replace (self, self->pair[0], self->pair[1]);
  TfsmDocument *b = keep_or_replace (self, self->pair[1], a);

  set_pair (self, a ? a : b, a ? b : NULL);
}

void
tfsm_workspace_set_pair (TfsmWorkspace *self, TfsmDocument *a, TfsmDocument *b)
{
  if (tfsm_workspace_finish_typing (self))
    set_pair (self, a, b);
  else
    g_signal_emit (self, paired_signal, 0);
}

TfsmDocument *
tfsm_workspace_get_pair (TfsmWorkspace *self, guint side)
{
  return self->pair[side];
}

void
tfsm_workspace_add (TfsmWorkspace *self, TfsmDocument *document)
{
  g_list_store_append (self->documents, document);
  complete_pair (self);
  tfsm_workspace_set_current (self, document);
}

void
tfsm_workspace_remove (TfsmWorkspace *self, TfsmDocument *document)
{
  guint position = tfsm_workspace_get_position (self, document);

  if (position == GTK_INVALID_LIST_POSITION)
    return;

  g_autoptr (TfsmDocument) removed = g_object_ref (document);
  if (self->current == removed)
    {
      self->current = tfsm_workspace_get (self, position > 0 ? position - 1 : 1);
      g_signal_emit (self, switched_signal, 0);
    }
  g_list_store_remove (self->documents, position);
  complete_pair (self);
}

TfsmDocument *
tfsm_workspace_get_current (TfsmWorkspace *self)
{
  return self->current;
}

void
tfsm_workspace_set_current (TfsmWorkspace *self, TfsmDocument *document)
{
  if (self->current == document)
    return;
  if (tfsm_workspace_finish_typing (self))
    self->current = document;
  g_signal_emit (self, switched_signal, 0);
}

guint
tfsm_workspace_get_position (TfsmWorkspace *self, TfsmDocument *document)
{
  guint position = 0;

  return document && g_list_store_find (self->documents, document, &position)
             ? position
             : GTK_INVALID_LIST_POSITION;
}

TfsmDocument *
tfsm_workspace_get (TfsmWorkspace *self, guint position)
{
  TfsmDocument *document = g_list_model_get_item (G_LIST_MODEL (self->documents), position);

  if (document)
    g_object_unref (document);
  return document;
}

TfsmDocument *
tfsm_workspace_find_path (TfsmWorkspace *self, const char *path)
{
  TfsmDocument *document = NULL;

  for (guint position = 0; path && (document = tfsm_workspace_get (self, position)); position++)
    if (tfsm_document_get_origin (document)
        && tfsm_is_same_file (tfsm_document_get_origin (document), path))
      break;
  return document;
}

static gboolean
has_title (TfsmWorkspace *self, const char *title)
{
  TfsmDocument *document = NULL;

  for (guint position = 0; (document = tfsm_workspace_get (self, position)); position++)
    if (g_str_equal (tfsm_document_get_title (document), title))
      break;
  return document != NULL;
}

char *
tfsm_workspace_new_title (TfsmWorkspace *self)
{
  for (guint number = 1;; number++)
    {
      g_autofree char *title = g_strdup_printf (_ ("Untitled %u"), number);

      if (!has_title (self, title))
        return g_steal_pointer (&title);
    }
}

char *
tfsm_workspace_copy_title (TfsmWorkspace *self, const char *stem)
{
  for (guint number = 1;; number++)
    {
      g_autofree char *title = number == 1 ? g_strdup_printf (_ ("%s copy"), stem)
                                           : g_strdup_printf (_ ("%s copy %u"), stem, number);

      if (!has_title (self, title))
        return g_steal_pointer (&title);
    }
}

TfsmWorkspace *
tfsm_workspace_of (GtkWidget *widget)
{
  return g_object_get_data (G_OBJECT (gtk_widget_get_root (widget)), "workspace");
}

void
tfsm_workspace_attach (TfsmWorkspace *self, GtkWindow *window)
{
  g_object_set_data_full (G_OBJECT (window), "workspace", self, g_object_unref);
}

static void
tfsm_workspace_finalize (GObject *object)
{
  g_object_unref (TFSM_WORKSPACE (object)->documents);
  G_OBJECT_CLASS (tfsm_workspace_parent_class)->finalize (object);
}

static void
tfsm_workspace_class_init (TfsmWorkspaceClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_workspace_finalize;
  paired_signal = g_signal_new ("paired", TFSM_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  switched_signal = g_signal_new ("switched", TFSM_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
tfsm_workspace_init (TfsmWorkspace *self)
{
  self->documents = g_list_store_new (TFSM_TYPE_DOCUMENT);
}

#include "app/documents/workspace.h"

#include <glib/gi18n.h>

struct _TfsmWorkspace
{
  GObject parent_instance;

  GListStore *documents;
  TfsmDocument *current;
};

G_DEFINE_FINAL_TYPE (TfsmWorkspace, tfsm_workspace, G_TYPE_OBJECT)

static guint switched_signal;

GListModel *
tfsm_workspace_get_documents (TfsmWorkspace *self)
{
  return G_LIST_MODEL (self->documents);
}

void
tfsm_workspace_add (TfsmWorkspace *self, TfsmDocument *document)
{
  g_list_store_append (self->documents, document);
  tfsm_workspace_set_current (self, document);
}

void
tfsm_workspace_remove (TfsmWorkspace *self, TfsmDocument *document)
{
  guint position = tfsm_workspace_get_position (self, document);

  if (position == GTK_INVALID_LIST_POSITION)
    return;
  if (self->current == document)
    tfsm_workspace_set_current (self, tfsm_workspace_get (self, position > 0 ? position - 1 : 1));
  g_list_store_remove (self->documents, position);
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
    if (g_strcmp0 (tfsm_document_get_origin (document), path) == 0)
      break;
  return document;
}

char *
tfsm_workspace_new_title (TfsmWorkspace *self)
{
  for (guint number = 1;; number++)
    {
      g_autofree char *title = g_strdup_printf (_ ("Untitled %u"), number);
      TfsmDocument *document = NULL;
      guint position = 0;

      while ((document = tfsm_workspace_get (self, position))
             && !g_str_equal (tfsm_document_get_title (document), title))
        position++;
      if (!document)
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
  switched_signal = g_signal_new ("switched", TFSM_TYPE_WORKSPACE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 0);
}

static void
tfsm_workspace_init (TfsmWorkspace *self)
{
  self->documents = g_list_store_new (TFSM_TYPE_DOCUMENT);
}

#include "app/panels/sidebar.h"

#include "app/dialogs/messages.h"
#include "app/documents/document-file.h"
#include "core/model/problem.h"
#include "core/model/summary.h"

#include <glib/gi18n.h>

struct _TfsmSidebar
{
  AdwBin parent_instance;

  GtkListBox *list;

  TfsmWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE (TfsmSidebar, tfsm_sidebar, ADW_TYPE_BIN)

static void
update_row (GtkBuilder *parts, TfsmDocument *document)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (document);
  const TfsmMachine *machine = buffer->machine;
  g_autofree char *title = tfsm_document_get_marked_title (document);
  const char *path = tfsm_document_get_path (document);
  g_autofree char *place = path ? g_filename_display_name (path) : NULL;
  g_autoptr (GString) size = g_string_new (NULL);

  tfsm_append_count (size, ngettext ("%s state", "%s states", machine->states->len),
                     machine->states->len);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (parts, "title")), title);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (parts, "subtitle")),
                      machine->name ? machine->name : size->str);
  tfsm_set_tooltip (GTK_WIDGET (gtk_builder_get_object (parts, "text")), place);
  gtk_widget_set_visible (GTK_WIDGET (gtk_builder_get_object (parts, "error")),
                          !tfsm_buffer_is_blank (buffer)
                              && tfsm_problems_count (buffer->problems, TFSM_SEVERITY_ERROR) > 0);
}

static void
on_close (GtkWidget *button, TfsmDocument *document)
{
  gtk_widget_activate_action (button, "win.close-at", "u",
                              tfsm_workspace_get_position (tfsm_workspace_of (button), document));
}

static GtkWidget *
create_row (gpointer document, gpointer unused)
{
  g_autoptr (GtkBuilder) parts =
      gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/sidebar-row.ui");
  GtkWidget *row = gtk_list_box_row_new ();

  gtk_list_box_row_set_child (GTK_LIST_BOX_ROW (row),
                              GTK_WIDGET (gtk_builder_get_object (parts, "content")));
  gtk_accessible_update_relation (GTK_ACCESSIBLE (row), GTK_ACCESSIBLE_RELATION_LABELLED_BY,
                                  gtk_builder_get_object (parts, "title"), NULL, -1);
  g_signal_connect_object (gtk_builder_get_object (parts, "close"), "clicked",
                           G_CALLBACK (on_close), document, G_CONNECT_DEFAULT);
  g_signal_connect_object (document, "changed", G_CALLBACK (update_row), parts, G_CONNECT_SWAPPED);
  g_object_set_data_full (G_OBJECT (row), "parts", g_object_ref (parts), g_object_unref);
  update_row (parts, document);
  return row;
}

static void
on_switched (TfsmSidebar *self)
{
  guint position =
      tfsm_workspace_get_position (self->workspace, tfsm_workspace_get_current (self->workspace));

  gtk_list_box_select_row (self->list,
                           position == GTK_INVALID_LIST_POSITION
                               ? NULL
                               : gtk_list_box_get_row_at_index (self->list, (int) position));
}

static void
on_row_selected (TfsmSidebar *self, GtkListBoxRow *row)
{
  if (row)
    tfsm_workspace_set_current (
        self->workspace,
        tfsm_workspace_get (self->workspace, (guint) gtk_list_box_row_get_index (row)));
}

void
tfsm_sidebar_set_workspace (TfsmSidebar *self, TfsmWorkspace *workspace)
{
  self->workspace = workspace;
  gtk_list_box_bind_model (self->list, tfsm_workspace_get_documents (workspace), create_row, NULL,
                           NULL);
  g_signal_connect_object (workspace, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
}

static void
tfsm_sidebar_class_init (TfsmSidebarClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/panels/sidebar.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmSidebar, list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_selected);
}

static void
tfsm_sidebar_init (TfsmSidebar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

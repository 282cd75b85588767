#include "app/panels/row-model.h"

struct _TfsmRowModel
{
  GObject parent_instance;

  guint count;
};

static GType
get_item_type (GListModel *list)
{
  return G_TYPE_OBJECT;
}

static guint
get_n_items (GListModel *list)
{
  return ((TfsmRowModel *) list)->count;
}

static gpointer
get_item (GListModel *list, guint position)
{
  return position < get_n_items (list) ? g_object_new (G_TYPE_OBJECT, NULL) : NULL;
}

static void
list_model_init (GListModelInterface *interface)
{
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

G_DEFINE_FINAL_TYPE_WITH_CODE (TfsmRowModel,
                               tfsm_row_model,
                               G_TYPE_OBJECT,
                               G_IMPLEMENT_INTERFACE (G_TYPE_LIST_MODEL, list_model_init))

GtkSingleSelection *
tfsm_row_model_show_in (TfsmRowModel *self, GtkListView *list)
{
  g_autoptr (GtkSingleSelection) selection = gtk_single_selection_new (G_LIST_MODEL (self));

  gtk_single_selection_set_autoselect (selection, FALSE);
  gtk_single_selection_set_can_unselect (selection, TRUE);
  gtk_list_view_set_model (list, GTK_SELECTION_MODEL (selection));
  return selection;
}

void
tfsm_row_model_reset (TfsmRowModel *self, guint count)
{
  guint old = self->count;

  self->count = count;
  g_list_model_items_changed (G_LIST_MODEL (self), 0, old, count);
}

static void
tfsm_row_model_class_init (TfsmRowModelClass *klass)
{
}

static void
tfsm_row_model_init (TfsmRowModel *self)
{
}

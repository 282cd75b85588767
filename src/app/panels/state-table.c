#include "app/panels/state-table.h"

#include "app/panels/row-model.h"
#include "views/state-search.h"
#include "views/table-cell.h"

#include <glib/gi18n.h>

#define MOST_INPUT_COLUMNS 64

struct _TfsmStateTable
{
  AdwBin parent_instance;

  GtkColumnView *view;
  TfsmRowModel *model;

  TfsmMachine *machine;
  TfsmOutgoing *outgoing;
  GArray *rows; /* TfsmId */
  char *filter;
};

G_DEFINE_FINAL_TYPE (TfsmStateTable, tfsm_state_table, ADW_TYPE_BIN)

static guint activated_signal;

static void
on_setup (GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child (item, g_object_new (GTK_TYPE_LABEL, "xalign", 0.0, "yalign", 0.0, NULL));
}

static void
on_bind (GtkListItemFactory *factory, GtkListItem *item, TfsmStateTable *self)
{
  TfsmId input = GPOINTER_TO_UINT (g_object_get_data (G_OBJECT (factory), "input"));
  TfsmId state = g_array_index (self->rows, TfsmId, gtk_list_item_get_position (item));
  GtkWidget *label = gtk_list_item_get_child (item);
  g_autofree char *text = input == TFSM_NONE
                              ? g_strconcat (state == self->machine->initial ? "→ " : "",
                                             tfsm_machine_state_name (self->machine, state), NULL)
                              : tfsm_table_cell (self->outgoing, state, input);

  gtk_label_set_text (GTK_LABEL (label), *text ? text : "–");
  gtk_widget_set_css_classes (label,
                              (const char *[]){ input == TFSM_NONE ? "heading" : NULL, NULL });
}

/* TFSM_NONE is the column of the states. */
static void
add_column (TfsmStateTable *self, const char *title, TfsmId input)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_object_set_data (G_OBJECT (factory), "input", GUINT_TO_POINTER (input));
  g_signal_connect (factory, "setup", G_CALLBACK (on_setup), NULL);
  g_signal_connect (factory, "bind", G_CALLBACK (on_bind), self);

  g_autoptr (GtkColumnViewColumn) column = gtk_column_view_column_new (title, factory);
  gtk_column_view_column_set_expand (column, TRUE);
  gtk_column_view_append_column (self->view, column);
}

static void
make_columns (TfsmStateTable *self)
{
  GListModel *columns = gtk_column_view_get_columns (self->view);

  while (g_list_model_get_n_items (columns) > 0)
    {
      g_autoptr (GtkColumnViewColumn) column = g_list_model_get_item (columns, 0);

      gtk_column_view_remove_column (self->view, column);
    }
  add_column (self, _ ("State"), TFSM_NONE);
  for (TfsmId input = 0; input < MIN (tfsm_names_count (self->machine->inputs), MOST_INPUT_COLUMNS);
       input++)
    add_column (self, tfsm_names_get (self->machine->inputs, input), input);
  add_column (self, self->machine->kind == TFSM_TIMED ? _ ("Timeout") : TFSM_HALF_NAME, TFSM_HALF);
}

static void
forget (TfsmStateTable *self)
{
  g_clear_pointer (&self->outgoing, tfsm_outgoing_free);
  g_clear_pointer (&self->machine, tfsm_machine_unref);
}

void
tfsm_state_table_show (TfsmStateTable *self, const TfsmMachine *machine, const char *filter)
{
  if (machine == self->machine && g_strcmp0 (filter, self->filter) == 0)
    return;

  tfsm_row_model_reset (self->model, 0);
  g_clear_pointer (&self->rows, g_array_unref);
  g_free (self->filter);
  self->filter = g_strdup (filter);
  if (machine != self->machine)
    forget (self);
  if (!machine)
    return;
  if (!self->machine)
    {
      self->machine = tfsm_machine_ref (machine);
      self->outgoing = tfsm_outgoing_new (machine);
      make_columns (self);
    }
  self->rows = tfsm_search_states (machine, filter);
  tfsm_row_model_reset (self->model, self->rows->len);
}

static void
on_activate (TfsmStateTable *self, guint position)
{
  g_signal_emit (
      self, activated_signal, 0,
      tfsm_machine_state_name (self->machine, g_array_index (self->rows, TfsmId, position)));
}

static void
tfsm_state_table_finalize (GObject *object)
{
  TfsmStateTable *self = TFSM_STATE_TABLE (object);

  forget (self);
  g_clear_pointer (&self->rows, g_array_unref);
  g_free (self->filter);
  G_OBJECT_CLASS (tfsm_state_table_parent_class)->finalize (object);
}

static void
tfsm_state_table_class_init (TfsmStateTableClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_state_table_finalize;
  activated_signal = g_signal_new ("activated", TFSM_TYPE_STATE_TABLE, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
  g_type_ensure (TFSM_TYPE_ROW_MODEL);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/state-table.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmStateTable, view);
  gtk_widget_class_bind_template_child (widget_class, TfsmStateTable, model);
  gtk_widget_class_bind_template_callback (widget_class, on_activate);
}

static void
tfsm_state_table_init (TfsmStateTable *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

#include "app/pages/machine-choice.h"

#include <glib/gi18n.h>

struct _TfsmMachineChoice
{
  GtkBox parent_instance;

  GtkLabel *badge;
  GtkDropDown *choice;

  TfsmWorkspace *workspace;
  guint side;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (TfsmMachineChoice, tfsm_machine_choice, GTK_TYPE_BOX)

static void
on_paired (TfsmMachineChoice *self)
{
  TfsmDocument *document = tfsm_workspace_get_pair (self->workspace, self->side);

  self->updating = TRUE;
  gtk_drop_down_set_selected (self->choice,
                              tfsm_workspace_get_position (self->workspace, document));
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->choice), document != NULL);
}

/* The drop-down moves its selection when the list changes; that is not the user's choice. */
static void
on_documents_changing (TfsmMachineChoice *self)
{
  self->updating = TRUE;
}

static void
on_chosen (TfsmMachineChoice *self)
{
  TfsmDocument *chosen = gtk_drop_down_get_selected_item (self->choice);

  if (self->updating || !chosen)
    return;

  TfsmDocument *other = tfsm_workspace_get_pair (self->workspace, 1 - self->side);
  tfsm_workspace_set_pair (self->workspace, self->side == 0 ? chosen : other,
                           self->side == 0 ? other : chosen);
  tfsm_workspace_set_current (self->workspace, chosen);
}

void
tfsm_machine_choice_set_up (TfsmMachineChoice *self, TfsmWorkspace *workspace, guint side)
{
  GListModel *documents = tfsm_workspace_get_documents (workspace);
  const char *name = side == 0 ? _ ("Machine A") : _ ("Machine B");

  self->workspace = workspace;
  self->side = side;
  gtk_label_set_text (self->badge, side == 0 ? "A" : "B");
  gtk_widget_set_tooltip_text (GTK_WIDGET (self->choice), name);
  gtk_accessible_update_property (GTK_ACCESSIBLE (self->choice), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  name, -1);
  g_signal_connect_object (documents, "items-changed", G_CALLBACK (on_documents_changing), self,
                           G_CONNECT_SWAPPED);
  gtk_drop_down_set_model (self->choice, documents);
  g_signal_connect_object (workspace, "paired", G_CALLBACK (on_paired), self, G_CONNECT_SWAPPED);
}

static void
tfsm_machine_choice_class_init (TfsmMachineChoiceClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/pages/machine-choice.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmMachineChoice, badge);
  gtk_widget_class_bind_template_child (widget_class, TfsmMachineChoice, choice);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
}

static void
tfsm_machine_choice_init (TfsmMachineChoice *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

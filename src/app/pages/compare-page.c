#include "app/pages/compare-page.h"

#include "app/panels/verdict.h"
#include "app/panes/document-pane.h"
#include "app/panes/result-pane.h"

struct _TfsmComparePage
{
  GtkBox parent_instance;

  TfsmVerdict *verdict;
  GtkWidget *swap_button;
  GtkDropDown *choice_a;
  GtkDropDown *choice_b;
  TfsmDocumentPane *machine_a;
  TfsmDocumentPane *machine_b;
  TfsmResultPane *intersection;
  GtkWidget *lower_row;
  TfsmResultPane *abstraction_a;
  TfsmResultPane *abstraction_b;
  TfsmResultPane *product;

  TfsmWorkspace *workspace;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, GTK_TYPE_BOX)

static TfsmDocument *
side (TfsmComparePage *self, guint number)
{
  return tfsm_workspace_get_pair (self->workspace, number);
}

static void
on_paired (TfsmComparePage *self)
{
  TfsmDocument *a = side (self, 0);
  TfsmDocument *b = side (self, 1);
  self->updating = TRUE;
  gtk_drop_down_set_selected (self->choice_a, tfsm_workspace_get_position (self->workspace, a));
  gtk_drop_down_set_selected (self->choice_b, tfsm_workspace_get_position (self->workspace, b));
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->choice_b), b != NULL);
  gtk_widget_set_sensitive (self->swap_button, b != NULL);

  tfsm_verdict_set_documents (self->verdict, a, b);
  tfsm_document_pane_show (self->machine_a, a);
  tfsm_document_pane_show (self->machine_b, b);
  tfsm_result_pane_show (self->intersection, TFSM_VIEW_INTERSECTION, b ? a : NULL, b);
  tfsm_result_pane_show (self->abstraction_a, TFSM_VIEW_ABSTRACTION, a, NULL);
  tfsm_result_pane_show (self->abstraction_b, TFSM_VIEW_ABSTRACTION, b, NULL);
  tfsm_result_pane_show (self->product, TFSM_VIEW_PRODUCT, b ? a : NULL, b);
}

static void
on_documents_changing (TfsmComparePage *self)
{
  self->updating = TRUE;
}

/* A is what others are compared with, so a newcomer takes the place of B. */
static void
on_switched (TfsmComparePage *self)
{
  TfsmDocument *current = tfsm_workspace_get_current (self->workspace);

  if (current && current != side (self, 0) && current != side (self, 1)
      && gtk_widget_get_mapped (GTK_WIDGET (self)))
    tfsm_workspace_set_pair (self->workspace, side (self, 0), current);
}

static void
on_chosen (TfsmComparePage *self, GParamSpec *property, GtkDropDown *choice)
{
  TfsmDocument *chosen = gtk_drop_down_get_selected_item (choice);

  if (self->updating || !chosen)
    return;
  tfsm_workspace_set_pair (self->workspace, choice == self->choice_a ? chosen : side (self, 0),
                           choice == self->choice_b ? chosen : side (self, 1));
  tfsm_workspace_set_current (self->workspace, chosen);
}

static void
on_swap (TfsmComparePage *self)
{
  tfsm_workspace_set_pair (self->workspace, side (self, 1), side (self, 0));
}

static void
on_abstractions_toggled (TfsmComparePage *self, GtkToggleButton *button)
{
  tfsm_pane_restore_all (GTK_WIDGET (self));
  gtk_widget_set_visible (self->lower_row, gtk_toggle_button_get_active (button));
}

GtkWidget *
tfsm_compare_page_new (TfsmWorkspace *workspace)
{
  TfsmComparePage *self = g_object_new (TFSM_TYPE_COMPARE_PAGE, NULL);
  GListModel *documents = tfsm_workspace_get_documents (workspace);

  /* The drop-downs move their selections when the list changes; that is not the user's choice. */
  self->workspace = workspace;
  g_signal_connect_object (documents, "items-changed", G_CALLBACK (on_documents_changing), self,
                           G_CONNECT_SWAPPED);
  gtk_drop_down_set_model (self->choice_a, documents);
  gtk_drop_down_set_model (self->choice_b, documents);
  g_signal_connect_object (workspace, "paired", G_CALLBACK (on_paired), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
tfsm_compare_page_class_init (TfsmComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (TFSM_TYPE_DOCUMENT_PANE);
  g_type_ensure (TFSM_TYPE_RESULT_PANE);
  g_type_ensure (TFSM_TYPE_VERDICT);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/pages/compare-page.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, verdict);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, swap_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, choice_a);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, choice_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, machine_a);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, machine_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, intersection);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, lower_row);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, abstraction_a);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, abstraction_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, product);
  gtk_widget_class_bind_template_callback (widget_class, on_chosen);
  gtk_widget_class_bind_template_callback (widget_class, on_swap);
  gtk_widget_class_bind_template_callback (widget_class, on_switched);
  gtk_widget_class_bind_template_callback (widget_class, on_abstractions_toggled);
}

static void
tfsm_compare_page_init (TfsmComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

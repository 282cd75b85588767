#include "app/pages/compare-page.h"

#include "app/pages/pane.h"
#include "app/panels/verdict.h"

struct _TfsmComparePage
{
  GtkBox parent_instance;

  TfsmVerdict *verdict;
  GtkWidget *swap_button;
  GtkDropDown *choice_a;
  GtkDropDown *choice_b;
  TfsmPane *machine_a;
  TfsmPane *machine_b;
  TfsmPane *intersection;
  GtkWidget *lower_row;
  TfsmPane *abstraction_a;
  TfsmPane *abstraction_b;
  TfsmPane *product;

  TfsmWorkspace *workspace;
  TfsmDocument *a;
  TfsmDocument *b;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, GTK_TYPE_BOX)

static guint paired_signal;

void
tfsm_compare_page_compare (TfsmComparePage *self, TfsmDocument *a, TfsmDocument *b)
{
  self->a = a;
  self->b = b;
  self->updating = TRUE;
  gtk_drop_down_set_selected (self->choice_a, tfsm_workspace_get_position (self->workspace, a));
  gtk_drop_down_set_selected (self->choice_b, tfsm_workspace_get_position (self->workspace, b));
  self->updating = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->choice_b), b != NULL);
  gtk_widget_set_sensitive (self->swap_button, b != NULL);

  tfsm_verdict_set_documents (self->verdict, a, b);
  tfsm_pane_show_document (self->machine_a, a);
  tfsm_pane_show_document (self->machine_b, b);
  tfsm_pane_show_result (self->intersection, TFSM_VIEW_INTERSECTION, b ? a : NULL, b);
  tfsm_pane_show_result (self->abstraction_a, TFSM_VIEW_ABSTRACTION, a, NULL);
  tfsm_pane_show_result (self->abstraction_b, TFSM_VIEW_ABSTRACTION, b, NULL);
  tfsm_pane_show_result (self->product, TFSM_VIEW_PRODUCT, b ? a : NULL, b);
  g_signal_emit (self, paired_signal, 0);
}

TfsmDocument *
tfsm_compare_page_get_document (TfsmComparePage *self, guint side)
{
  return side == 0 ? self->a : self->b;
}

static TfsmDocument *
keep_or_replace (TfsmWorkspace *workspace, TfsmDocument *document, TfsmDocument *other)
{
  if (tfsm_workspace_get_position (workspace, document) != GTK_INVALID_LIST_POSITION)
    return document;
  return tfsm_workspace_get (workspace, tfsm_workspace_get (workspace, 0) == other ? 1 : 0);
}

static void
on_documents_changing (TfsmComparePage *self)
{
  self->updating = TRUE;
}

static void
on_documents_changed (TfsmComparePage *self)
{
  TfsmDocument *a = keep_or_replace (self->workspace, self->a, self->b);
  TfsmDocument *b = keep_or_replace (self->workspace, self->b, a);

  tfsm_compare_page_compare (self, a ? a : b, a ? b : NULL);
}

/* A is what others are compared with, so a newcomer takes the place of B. */
static void
on_switched (TfsmComparePage *self)
{
  TfsmDocument *current = tfsm_workspace_get_current (self->workspace);

  if (current && current != self->a && current != self->b
      && gtk_widget_get_mapped (GTK_WIDGET (self)))
    tfsm_compare_page_compare (self, self->a, current);
}

static void
on_chosen (TfsmComparePage *self, GParamSpec *property, GtkDropDown *choice)
{
  TfsmDocument *chosen = gtk_drop_down_get_selected_item (choice);

  if (self->updating || !chosen)
    return;
  tfsm_compare_page_compare (self, choice == self->choice_a ? chosen : self->a,
                             choice == self->choice_b ? chosen : self->b);
  tfsm_workspace_set_current (self->workspace, chosen);
}

static void
on_swap (TfsmComparePage *self)
{
  tfsm_compare_page_compare (self, self->b, self->a);
}

static void
on_abstractions_toggled (TfsmComparePage *self, GtkToggleButton *button)
{
  tfsm_pane_restore_all (GTK_WIDGET (self));
  gtk_widget_set_visible (self->lower_row, gtk_toggle_button_get_active (button));
}

void
tfsm_compare_page_set_workspace (TfsmComparePage *self, TfsmWorkspace *workspace)
{
  GListModel *documents = tfsm_workspace_get_documents (workspace);

  /* The drop-downs move their selections when the list changes; that is not the user's choice. */
  self->workspace = workspace;
  g_signal_connect_object (documents, "items-changed", G_CALLBACK (on_documents_changing), self,
                           G_CONNECT_SWAPPED);
  gtk_drop_down_set_model (self->choice_a, documents);
  gtk_drop_down_set_model (self->choice_b, documents);
  g_signal_connect_object (documents, "items-changed", G_CALLBACK (on_documents_changed), self,
                           G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  g_signal_connect_object (workspace, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
}

static void
tfsm_compare_page_class_init (TfsmComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  paired_signal = g_signal_new ("paired", TFSM_TYPE_COMPARE_PAGE, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  g_type_ensure (TFSM_TYPE_PANE);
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

#include "app/pages/compare-page.h"

#include "app/panels/verdict.h"
#include "app/panes/document-pane.h"
#include "app/panes/result-pane.h"
#include "app/window-size.h"
#include "views/room.h"

struct _TfsmComparePage
{
  GtkBox parent_instance;

  TfsmVerdict *verdict;
  GtkWidget *swap_button;
  GtkToggleButton *intersection_button;
  GtkToggleButton *abstractions_button;
  GtkPaned *compare_a;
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
  gboolean choosing_panes;
  gboolean intersection_chosen; /* by the user, which stands from then on */
  gboolean abstractions_chosen;
};

G_DEFINE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, GTK_TYPE_BOX)

static TfsmDocument *
side (TfsmComparePage *self, guint number)
{
  return tfsm_workspace_get_pair (self->workspace, number);
}

/* Not called for edits, so that no pane comes or goes under the pointer. */
static void
choose_panes (TfsmComparePage *self)
{
  if (!side (self, 0))
    return;

  const TfsmMachine *a = tfsm_document_get_buffer (side (self, 0))->machine;
  const TfsmMachine *b = side (self, 1) ? tfsm_document_get_buffer (side (self, 1))->machine : NULL;
  int width = 0;
  int height = 0;

  tfsm_get_window_size (self, &width, &height);
  self->choosing_panes = TRUE;
  if (!self->intersection_chosen)
    gtk_toggle_button_set_active (self->intersection_button,
                                  tfsm_intersection_has_room (a, b, width, height));
  if (!self->abstractions_chosen)
    gtk_toggle_button_set_active (self->abstractions_button,
                                  tfsm_abstractions_have_room (a, b, width, height));
  self->choosing_panes = FALSE;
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

  choose_panes (self);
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
on_toggled (TfsmComparePage *self, GtkToggleButton *button)
{
  gboolean is_intersection = button == self->intersection_button;

  if (!self->choosing_panes)
    *(is_intersection ? &self->intersection_chosen : &self->abstractions_chosen) = TRUE;
  tfsm_pane_restore_all (GTK_WIDGET (self));
  gtk_widget_set_visible (is_intersection ? GTK_WIDGET (self->intersection) : self->lower_row,
                          gtk_toggle_button_get_active (button));

  /* A divider that was dragged to suit three panes does not suit two. */
  if (is_intersection && gtk_widget_get_width (GTK_WIDGET (self)) > 0)
    gtk_paned_set_position (self->compare_a, -1);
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
  tfsm_follow_window_size (self, G_CALLBACK (choose_panes));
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
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, intersection_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, abstractions_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, compare_a);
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
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
  gtk_widget_class_bind_template_callback (widget_class, choose_panes);
}

static void
tfsm_compare_page_init (TfsmComparePage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

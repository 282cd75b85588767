#include "app/pages/compare-page.h"

#include "app/pages/machine-choice.h"
#include "app/panels/change-list.h"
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
  GtkWidget *compare_b;
  TfsmMachineChoice *choice_a;
  TfsmMachineChoice *choice_b;
  TfsmMachineChoice *merged_choice_a;
  TfsmMachineChoice *merged_choice_b;
  TfsmResultPane *merged;
  TfsmChangeList *changes;
  GtkToggleButton *link_button;
  GtkToggleButton *side_by_side_button;
  GtkToggleButton *merged_button;
  TfsmDocumentPane *machine_a;
  TfsmDocumentPane *machine_b;
  TfsmResultPane *intersection;
  GtkWidget *lower_row;
  TfsmResultPane *abstraction_a;
  TfsmResultPane *abstraction_b;
  TfsmResultPane *product;

  TfsmWorkspace *workspace;
  TfsmComparison *comparison;
  gboolean choosing;
  gboolean awaits_diff; /* the first one of this pair */
};

G_DEFINE_FINAL_TYPE (TfsmComparePage, tfsm_compare_page, GTK_TYPE_BOX)

static TfsmDocument *
side (TfsmComparePage *self, guint number)
{
  return tfsm_workspace_get_pair (self->workspace, number);
}

/* Sets @button, unless the user has: that stands from then on. */
static void
suggest (TfsmComparePage *self, GtkToggleButton *button, gboolean active)
{
  if (g_object_get_data (G_OBJECT (button), "chosen"))
    return;
  self->choosing = TRUE;
  gtk_toggle_button_set_active (button == self->merged_button && !active ? self->side_by_side_button
                                                                         : button,
                                active || button == self->merged_button);
  self->choosing = FALSE;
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
  suggest (self, self->intersection_button, tfsm_intersection_has_room (a, b, width, height));
  suggest (self, self->abstractions_button, tfsm_abstractions_have_room (a, b, width, height));
}

static void
show_panes (TfsmComparePage *self)
{
  gboolean is_merged = side (self, 1) && gtk_toggle_button_get_active (self->merged_button);
  gboolean has_intersection = gtk_toggle_button_get_active (self->intersection_button);

  gtk_widget_set_visible (GTK_WIDGET (self->merged), is_merged);
  gtk_widget_set_visible (GTK_WIDGET (self->machine_a), !is_merged);
  gtk_widget_set_visible (GTK_WIDGET (self->machine_b), !is_merged);
  gtk_widget_set_visible (GTK_WIDGET (self->link_button), !is_merged);
  gtk_widget_set_visible (GTK_WIDGET (self->intersection), has_intersection);
  gtk_widget_set_visible (self->compare_b, !is_merged || has_intersection);
  gtk_widget_set_visible (self->lower_row,
                          gtk_toggle_button_get_active (self->abstractions_button));
}

static void
on_compared (TfsmComparePage *self)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (self->comparison);

  if (!diff || !self->awaits_diff)
    return;
  self->awaits_diff = FALSE;
  suggest (self, self->merged_button,
           diff->changes->len > 0 && tfsm_merges_only_paths (diff, TFSM_EXTENT_AUTOMATIC));
}

static void
on_placed (TfsmComparePage *self)
{
  suggest (self, self->link_button, tfsm_comparison_places_agree (self->comparison));
}

static void
on_map (TfsmComparePage *self)
{
  choose_panes (self);
  tfsm_comparison_set_watched (self->comparison, TRUE);
}

static void
on_unmap (TfsmComparePage *self)
{
  tfsm_comparison_set_watched (self->comparison, FALSE);
}

static void
on_paired (TfsmComparePage *self)
{
  TfsmDocument *a = side (self, 0);
  TfsmDocument *b = side (self, 1);

  gtk_widget_set_visible (GTK_WIDGET (self->changes), b != NULL);
  gtk_widget_set_sensitive (self->swap_button, b != NULL);

  if (tfsm_comparison_set_documents (self->comparison, a, b))
    {
      self->awaits_diff = TRUE;
      tfsm_pane_restore_all (GTK_WIDGET (self));
      suggest (self, self->merged_button, FALSE);
      suggest (self, self->link_button, FALSE);
      show_panes (self);
    }
  choose_panes (self);
  tfsm_verdict_set_documents (self->verdict, a, b);
  tfsm_document_pane_show (self->machine_a, a);
  tfsm_document_pane_show (self->machine_b, b);
  tfsm_result_pane_show (self->merged, TFSM_VIEW_MERGED, b ? a : NULL, b);
  tfsm_result_pane_show (self->intersection, TFSM_VIEW_INTERSECTION, b ? a : NULL, b);
  tfsm_result_pane_show (self->abstraction_a, TFSM_VIEW_ABSTRACTION, a, NULL);
  tfsm_result_pane_show (self->abstraction_b, TFSM_VIEW_ABSTRACTION, b, NULL);
  tfsm_result_pane_show (self->product, TFSM_VIEW_PRODUCT, b ? a : NULL, b);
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
on_swap (TfsmComparePage *self)
{
  tfsm_workspace_set_pair (self->workspace, side (self, 1), side (self, 0));
}

static void
on_toggled (TfsmComparePage *self, GtkToggleButton *button)
{
  if (!self->choosing)
    g_object_set_data (G_OBJECT (button), "chosen", button);
  if (button == self->link_button)
    {
      tfsm_document_pane_link (self->machine_a, self->machine_b,
                               gtk_toggle_button_get_active (button));
      return;
    }

  /* An editor that holds text which cannot be accepted stays in sight. */
  if (button == self->merged_button && gtk_toggle_button_get_active (button)
      && !tfsm_workspace_finish_typing (self->workspace))
    {
      gtk_toggle_button_set_active (self->side_by_side_button, TRUE);
      return;
    }
  tfsm_pane_restore_all (GTK_WIDGET (self));
  show_panes (self);

  /* A divider that was dragged to suit three panes does not suit two. */
  if (button != self->abstractions_button && gtk_widget_get_width (GTK_WIDGET (self)) > 0)
    gtk_paned_set_position (self->compare_a, -1);
}

GtkWidget *
tfsm_compare_page_new (TfsmWorkspace *workspace)
{
  TfsmComparePage *self = g_object_new (TFSM_TYPE_COMPARE_PAGE, NULL);

  self->workspace = workspace;
  tfsm_machine_choice_set_up (self->choice_a, workspace, 0);
  tfsm_machine_choice_set_up (self->choice_b, workspace, 1);
  tfsm_machine_choice_set_up (self->merged_choice_a, workspace, 0);
  tfsm_machine_choice_set_up (self->merged_choice_b, workspace, 1);
  g_signal_connect_object (workspace, "paired", G_CALLBACK (on_paired), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (workspace, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
  tfsm_follow_window_size (self, G_CALLBACK (choose_panes));
  return GTK_WIDGET (self);
}

static void
tfsm_compare_page_finalize (GObject *object)
{
  g_object_unref (TFSM_COMPARE_PAGE (object)->comparison);
  G_OBJECT_CLASS (tfsm_compare_page_parent_class)->finalize (object);
}

static void
tfsm_compare_page_class_init (TfsmComparePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_compare_page_finalize;
  g_type_ensure (TFSM_TYPE_CHANGE_LIST);
  g_type_ensure (TFSM_TYPE_DOCUMENT_PANE);
  g_type_ensure (TFSM_TYPE_MACHINE_CHOICE);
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
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, compare_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, merged_choice_a);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, merged_choice_b);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, merged);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, changes);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, link_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, side_by_side_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmComparePage, merged_button);
  gtk_widget_class_bind_template_callback (widget_class, on_swap);
  gtk_widget_class_bind_template_callback (widget_class, on_switched);
  gtk_widget_class_bind_template_callback (widget_class, on_toggled);
  gtk_widget_class_bind_template_callback (widget_class, on_map);
  gtk_widget_class_bind_template_callback (widget_class, on_unmap);
}

static void
tfsm_compare_page_init (TfsmComparePage *self)
{
  self->comparison = g_object_new (TFSM_TYPE_COMPARISON, NULL);
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_change_list_set_comparison (self->changes, self->comparison);
  tfsm_document_pane_show_changes (self->machine_a, self->comparison, 0);
  tfsm_document_pane_show_changes (self->machine_b, self->comparison, 1);
  tfsm_result_pane_show_changes (self->merged, self->comparison);
  g_signal_connect_object (self->comparison, "changed", G_CALLBACK (on_compared), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (self->comparison, "placed", G_CALLBACK (on_placed), self,
                           G_CONNECT_SWAPPED);
}

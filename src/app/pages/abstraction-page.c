#include "app/pages/abstraction-page.h"

#include "app/panes/document-pane.h"
#include "app/panes/result-pane.h"

#include <glib/gi18n.h>

struct _TfsmAbstractionPage
{
  GtkBox parent_instance;

  GtkWidget *abstraction_switches;
  GtkWidget *explanation;
  GtkToggleButton *refine_button;
  GtkToggleButton *automaton_button;
  TfsmDocumentPane *machine;
  TfsmResultPane *abstraction;
  TfsmResultPane *third;

  TfsmWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE (TfsmAbstractionPage, tfsm_abstraction_page, GTK_TYPE_BOX)

/* An untimed machine is an abstraction already, so its refined machine stands beside it. */
static void
update (TfsmAbstractionPage *self)
{
  TfsmDocument *document = tfsm_workspace_get_current (self->workspace);
  gboolean timed = !document || tfsm_document_get_buffer (document)->machine->kind == TFSM_TIMED;
  gboolean automaton = gtk_toggle_button_get_active (self->automaton_button);

  tfsm_pane_restore_all (GTK_WIDGET (self));
  tfsm_document_pane_show (self->machine, document);
  tfsm_result_pane_show (self->abstraction, TFSM_VIEW_ABSTRACTION, timed ? document : NULL, NULL);
  tfsm_result_pane_show (self->third, automaton ? TFSM_VIEW_AUTOMATON : TFSM_VIEW_REFINED, document,
                         NULL);
  g_object_set (self->third, "title", automaton ? _ ("Timed Automaton") : _ ("Refined Machine"),
                NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->abstraction), timed);
  gtk_widget_set_visible (self->abstraction_switches, timed);
  gtk_widget_set_visible (self->explanation, !timed);
  gtk_widget_set_visible (GTK_WIDGET (self->refine_button), timed);
  gtk_widget_set_visible (GTK_WIDGET (self->third),
                          !timed || automaton
                              || gtk_toggle_button_get_active (self->refine_button));
}

/* There is room for one of the two. */
static void
on_third_toggled (TfsmAbstractionPage *self, GtkToggleButton *button)
{
  if (gtk_toggle_button_get_active (button))
    gtk_toggle_button_set_active (
        button == self->refine_button ? self->automaton_button : self->refine_button, FALSE);
  update (self);
}

/* What is refined back is the abstraction beside it. */
static void
on_minimized_changed (TfsmAbstractionPage *self, const char *name, GVariant *state)
{
  g_action_group_change_action_state (tfsm_pane_get_actions (TFSM_PANE (self->third)), name, state);
}

GtkWidget *
tfsm_abstraction_page_new (TfsmWorkspace *workspace)
{
  TfsmAbstractionPage *self = g_object_new (TFSM_TYPE_ABSTRACTION_PAGE, NULL);

  self->workspace = workspace;
  g_signal_connect_object (workspace, "switched", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
tfsm_abstraction_page_class_init (TfsmAbstractionPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (TFSM_TYPE_DOCUMENT_PANE);
  g_type_ensure (TFSM_TYPE_RESULT_PANE);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/pages/abstraction-page.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, explanation);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, refine_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, machine);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, abstraction);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, third);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, abstraction_switches);
  gtk_widget_class_bind_template_child (widget_class, TfsmAbstractionPage, automaton_button);
  gtk_widget_class_bind_template_callback (widget_class, on_third_toggled);
  gtk_widget_class_bind_template_callback (widget_class, update);
}

static void
tfsm_abstraction_page_init (TfsmAbstractionPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_widget_insert_action_group (GTK_WIDGET (self), "abstraction",
                                  tfsm_pane_get_actions (TFSM_PANE (self->abstraction)));
  g_signal_connect_object (tfsm_pane_get_actions (TFSM_PANE (self->abstraction)),
                           "action-state-changed::minimized", G_CALLBACK (on_minimized_changed),
                           self, G_CONNECT_SWAPPED);
}

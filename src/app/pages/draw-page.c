#include "app/pages/draw-page.h"

#include "app/panels/inspector.h"
#include "app/panels/problem-list.h"
#include "app/panels/text-view.h"
#include "app/panes/document-pane.h"
#include "app/typing-guard.h"
#include "core/model/problem.h"

struct _TfsmDrawPage
{
  AdwBin parent_instance;

  TfsmDocumentPane *pane;
  GtkStack *side;
  TfsmInspector *inspector;
  TfsmTextView *text;
  TfsmProblemList *problems;

  TfsmWorkspace *workspace;
};

G_DEFINE_FINAL_TYPE (TfsmDrawPage, tfsm_draw_page, ADW_TYPE_BIN)

static void
show_in_text (TfsmDrawPage *self, const TfsmProblem *problem)
{
  tfsm_pane_restore_all (GTK_WIDGET (self));
  gtk_stack_set_visible_child_name (self->side, "text");
  if (problem)
    tfsm_text_view_go_to (self->text, problem->line, problem->column);
  else
    gtk_widget_child_focus (GTK_WIDGET (self->text), GTK_DIR_TAB_FORWARD);
}

void
tfsm_draw_page_show_text (TfsmDrawPage *self)
{
  const TfsmBuffer *buffer =
      tfsm_document_get_buffer (tfsm_workspace_get_current (self->workspace));

  show_in_text (self, buffer->unreadable ? buffer->problems->pdata[0] : NULL);
}

static void
on_problem_chosen (TfsmDrawPage *self, guint number)
{
  TfsmDocument *document = tfsm_workspace_get_current (self->workspace);
  const TfsmBuffer *buffer = tfsm_document_get_buffer (document);

  if (!tfsm_finish_typing (self) || number >= buffer->problems->len)
    return;

  const TfsmProblem *problem = buffer->problems->pdata[number];
  if (buffer->unreadable)
    show_in_text (self, problem);
  else if (problem->edge != TFSM_NONE)
    tfsm_document_reveal (document, tfsm_edge_item (problem->edge));
  else
    {
      /* With no initial state there is no culprit, but the first state is the likely cure. */
      tfsm_document_reveal (
          document, tfsm_state_item (problem->state == TFSM_NONE && buffer->machine->states->len > 0
                                         ? 0
                                         : problem->state));
    }
}

static void
on_switched (TfsmDrawPage *self)
{
  TfsmDocument *document = tfsm_workspace_get_current (self->workspace);

  tfsm_document_pane_show (self->pane, document);
  tfsm_inspector_set_document (self->inspector, document);
  tfsm_text_view_set_document (self->text, document);
  tfsm_problem_list_set_document (self->problems, document);
}

GtkWidget *
tfsm_draw_page_new (TfsmWorkspace *workspace)
{
  TfsmDrawPage *self = g_object_new (TFSM_TYPE_DRAW_PAGE, NULL);

  self->workspace = workspace;
  g_signal_connect_object (workspace, "switched", G_CALLBACK (on_switched), self,
                           G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
tfsm_draw_page_class_init (TfsmDrawPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  g_type_ensure (TFSM_TYPE_INSPECTOR);
  g_type_ensure (TFSM_TYPE_DOCUMENT_PANE);
  g_type_ensure (TFSM_TYPE_PROBLEM_LIST);
  g_type_ensure (TFSM_TYPE_TEXT_VIEW);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/pages/draw-page.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmDrawPage, pane);
  gtk_widget_class_bind_template_child (widget_class, TfsmDrawPage, side);
  gtk_widget_class_bind_template_child (widget_class, TfsmDrawPage, inspector);
  gtk_widget_class_bind_template_child (widget_class, TfsmDrawPage, text);
  gtk_widget_class_bind_template_child (widget_class, TfsmDrawPage, problems);
  gtk_widget_class_bind_template_callback (widget_class, on_problem_chosen);
}

static void
tfsm_draw_page_init (TfsmDrawPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  tfsm_guard_stack (self->side);
}

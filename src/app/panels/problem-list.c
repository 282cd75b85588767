#include "app/panels/problem-list.h"

#include "app/dialogs/dialogs.h"
#include "core/model/problem.h"
#include "core/model/summary.h"

#include <glib/gi18n.h>

#define MOST_ROWS 50

struct _TfsmProblemList
{
  GtkBox parent_instance;

  GtkLabel *summary;
  GtkWidget *scroller;
  GtkListBox *list;

  GSignalGroup *document;
};

G_DEFINE_FINAL_TYPE (TfsmProblemList, tfsm_problem_list, GTK_TYPE_BOX)

static guint chosen_signal;

static GtkWidget *
create_row (const TfsmProblem *problem, gboolean with_line)
{
  g_autoptr (GtkBuilder) builder =
      gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/problem-row.ui");
  GObject *icon = gtk_builder_get_object (builder, "icon");
  gboolean is_error = problem->severity == TFSM_SEVERITY_ERROR;
  g_autofree char *text = with_line ? g_strdup_printf (_ ("Line %u, column %u: %s"), problem->line,
                                                       problem->column, problem->message)
                                    : tfsm_sentence (problem->message);

  gtk_image_set_from_icon_name (GTK_IMAGE (icon),
                                is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_add_css_class (GTK_WIDGET (icon), is_error ? "error" : "warning");
  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  is_error ? _ ("Error") : _ ("Warning"), -1);
  gtk_label_set_text (GTK_LABEL (gtk_builder_get_object (builder, "message")), text);
  return GTK_WIDGET (g_object_ref (gtk_builder_get_object (builder, "row")));
}

static void
update (TfsmProblemList *self)
{
  g_autoptr (TfsmDocument) document = g_signal_group_dup_target (self->document);

  for (GtkListBoxRow *row; (row = gtk_list_box_get_row_at_index (self->list, 0));)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  gtk_widget_set_visible (GTK_WIDGET (self),
                          document && !tfsm_buffer_is_blank (tfsm_document_get_buffer (document)));
  if (!document)
    return;

  const TfsmBuffer *buffer = tfsm_document_get_buffer (document);
  const GPtrArray *problems = buffer->problems;
  guint errors = tfsm_problems_count (problems, TFSM_SEVERITY_ERROR);
  g_autoptr (GString) summary = tfsm_summarize_problems (errors, problems->len - errors);
  g_autofree char *heading = tfsm_sentence (summary->str);

  gtk_label_set_text (self->summary, heading);
  gtk_widget_set_visible (self->scroller, problems->len > 0);
  for (guint i = 0; i < MIN (problems->len, MOST_ROWS); i++)
    {
      g_autoptr (GtkWidget) row = create_row (problems->pdata[i], buffer->unreadable);

      gtk_list_box_append (self->list, row);
    }
}

static void
on_row_activated (TfsmProblemList *self, GtkListBoxRow *row)
{
  g_signal_emit (self, chosen_signal, 0, (guint) gtk_list_box_row_get_index (row));
}

void
tfsm_problem_list_set_document (TfsmProblemList *self, TfsmDocument *document)
{
  g_signal_group_set_target (self->document, document);
  update (self);
}

static void
tfsm_problem_list_dispose (GObject *object)
{
  g_clear_object (&TFSM_PROBLEM_LIST (object)->document);
  G_OBJECT_CLASS (tfsm_problem_list_parent_class)->dispose (object);
}

static void
tfsm_problem_list_class_init (TfsmProblemListClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_problem_list_dispose;
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/problem-list.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmProblemList, summary);
  gtk_widget_class_bind_template_child (widget_class, TfsmProblemList, scroller);
  gtk_widget_class_bind_template_child (widget_class, TfsmProblemList, list);
  gtk_widget_class_bind_template_callback (widget_class, on_row_activated);
  chosen_signal = g_signal_new ("chosen", TFSM_TYPE_PROBLEM_LIST, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
tfsm_problem_list_init (TfsmProblemList *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->document = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->document, "changed", G_CALLBACK (update), self);
}

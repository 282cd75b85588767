#include "app/panels/problem-list.h"

#include "app/dialogs/messages.h"
#include "core/model/problem.h"
#include "core/model/summary.h"

#include <glib/gi18n.h>

#define MOST_ROWS 50

/* The rows that are in sight come with the edit, and the others after a pause. */
#define FIRST_ROWS 8
#define PAUSE_MS 150

struct _TfsmProblemList
{
  GtkBox parent_instance;

  GtkLabel *summary;
  GtkWidget *scroller;
  GtkListBox *list;

  GSignalGroup *document;
  guint timer;
};

G_DEFINE_FINAL_TYPE (TfsmProblemList, tfsm_problem_list, GTK_TYPE_BOX)

static guint chosen_signal;

/* Rows are used again, since making fifty would be felt in every edit. */
static GtkWidget *
get_row (TfsmProblemList *self, guint number)
{
  if (!gtk_list_box_get_row_at_index (self->list, (int) number))
    {
      g_autoptr (GtkBuilder) builder =
          gtk_builder_new_from_resource ("/org/tfsm/Editor/panels/problem-row.ui");
      GObject *row = gtk_builder_get_object (builder, "row");

      g_object_set_data (row, "icon", gtk_builder_get_object (builder, "icon"));
      g_object_set_data (row, "message", gtk_builder_get_object (builder, "message"));
      gtk_list_box_append (self->list, GTK_WIDGET (row));
    }
  return gtk_list_box_row_get_child (gtk_list_box_get_row_at_index (self->list, (int) number));
}

static void
fill_row (GtkWidget *row, const TfsmProblem *problem, gboolean with_line)
{
  GtkWidget *icon = g_object_get_data (G_OBJECT (row), "icon");
  GtkLabel *message = g_object_get_data (G_OBJECT (row), "message");
  gboolean is_error = problem->severity == TFSM_SEVERITY_ERROR;
  g_autofree char *text = with_line ? g_strdup_printf (_ ("Line %u, column %u: %s"), problem->line,
                                                       problem->column, problem->message)
                                    : tfsm_sentence (problem->message);

  if (g_str_equal (text, gtk_label_get_text (message)))
    return;
  gtk_image_set_from_icon_name (GTK_IMAGE (icon),
                                is_error ? "dialog-error-symbolic" : "dialog-warning-symbolic");
  gtk_widget_set_css_classes (icon, (const char *[]){ is_error ? "error" : "warning", NULL });
  gtk_accessible_update_property (GTK_ACCESSIBLE (icon), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  is_error ? _ ("Error") : _ ("Warning"), -1);
  gtk_label_set_text (message, text);
}

static void
show_problems (TfsmProblemList *self, guint most_rows)
{
  g_autoptr (TfsmDocument) document = g_signal_group_dup_target (self->document);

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
  for (guint i = 0; i < MIN (problems->len, most_rows); i++)
    fill_row (get_row (self, i), problems->pdata[i], buffer->unreadable);
  for (GtkListBoxRow *row;
       (row = gtk_list_box_get_row_at_index (self->list, (int) MIN (problems->len, MOST_ROWS)));)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
}

static void
on_pause (gpointer self)
{
  TFSM_PROBLEM_LIST (self)->timer = 0;
  show_problems (self, MOST_ROWS);
}

static void
update (TfsmProblemList *self)
{
  show_problems (self, FIRST_ROWS);
  g_clear_handle_id (&self->timer, g_source_remove);
  self->timer = g_timeout_add_once (PAUSE_MS, on_pause, self);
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
  g_clear_handle_id (&TFSM_PROBLEM_LIST (object)->timer, g_source_remove);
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

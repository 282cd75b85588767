#include "app/panels/test-runner.h"

#include "app/dialogs/messages.h"

#include <glib/gi18n.h>

struct _TfsmTestRunner
{
  GtkBox parent_instance;

  GtkWidget *result;
  GtkImage *icon;
  GtkLabel *outcome;
  GtkProgressBar *progress;
  GtkToggleButton *program_button;
  GtkEditable *command;
  GtkDropDown *choice;
  GtkWidget *run_button;
  GtkWidget *stop_button;

  TfsmWorkspace *workspace;
  TfsmDocumentSuite *suite;
  TfsmTestRun *run;
  char *target; /* of the last run */
};

G_DEFINE_FINAL_TYPE (TfsmTestRunner, tfsm_test_runner, GTK_TYPE_BOX)

static void
show_controls (TfsmTestRunner *self)
{
  if (!self->run)
    return;

  gboolean is_program = gtk_toggle_button_get_active (self->program_button);
  gboolean is_running = tfsm_test_run_is_running (self->run);

  gtk_widget_set_visible (GTK_WIDGET (self->command), is_program);
  gtk_widget_set_visible (GTK_WIDGET (self->choice), !is_program);
  gtk_widget_set_visible (self->run_button, !is_running);
  gtk_widget_set_visible (self->stop_button, is_running);
  gtk_widget_set_sensitive (self->run_button,
                            !is_running && tfsm_document_suite_is_current (self->suite)
                                && (is_program
                                        ? *gtk_editable_get_text (self->command) != '\0'
                                        : gtk_drop_down_get_selected_item (self->choice) != NULL));
}

static gboolean
show_progress (GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  TfsmTestRunner *self = TFSM_TEST_RUNNER (widget);

  gtk_progress_bar_set_fraction (self->progress, tfsm_test_run_get_fraction (self->run));
  return tfsm_test_run_is_running (self->run);
}

static char *
describe (const TfsmOutcome *outcome, const char *target)
{
  g_autofree char *counts = tfsm_outcome_to_string (outcome);

  if (!outcome->error)
    return g_strdup_printf (_ ("%s\non %s"), counts, target);

  g_autofree char *reason = g_error_matches (outcome->error, G_IO_ERROR, G_IO_ERROR_CANCELLED)
                                ? g_strdup (_ ("Stopped"))
                                : tfsm_sentence (outcome->error->message);
  return g_strjoin ("\n", reason, outcome->failures->len > 0 ? counts : NULL, NULL);
}

static void
on_run_changed (TfsmTestRunner *self)
{
  const TfsmOutcome *outcome = tfsm_test_run_get_outcome (self->run);

  show_controls (self);
  gtk_widget_set_visible (self->result, outcome != NULL);
  gtk_widget_set_visible (GTK_WIDGET (self->progress), tfsm_test_run_is_running (self->run));
  if (tfsm_test_run_is_running (self->run))
    gtk_widget_add_tick_callback (GTK_WIDGET (self), show_progress, NULL, NULL);
  if (!outcome)
    return;

  g_autofree char *text = describe (outcome, self->target);
  const char *icon = outcome->n_failed > 0 ? "window-close-symbolic" : "object-select-symbolic";
  const char *style = outcome->n_failed > 0 ? "error" : "success";

  gtk_label_set_text (self->outcome, text);
  tfsm_set_tooltip (GTK_WIDGET (self->outcome), text);
  gtk_image_set_from_icon_name (self->icon, outcome->error ? "dialog-warning-symbolic" : icon);
  gtk_widget_set_css_classes (GTK_WIDGET (self->icon),
                              (const char *[]){ outcome->error ? "warning" : style, NULL });
  gtk_widget_set_css_classes (GTK_WIDGET (self->outcome),
                              (const char *[]){ outcome->error ? NULL : style, NULL });
}

static void
on_run (TfsmTestRunner *self)
{
  if (!tfsm_workspace_finish_typing (self->workspace)
      || !gtk_widget_get_sensitive (self->run_button))
    return;

  gboolean is_program = gtk_toggle_button_get_active (self->program_button);
  TfsmDocument *other = gtk_drop_down_get_selected_item (self->choice);

  g_free (self->target);
  self->target = g_strdup (is_program ? gtk_editable_get_text (self->command)
                                      : tfsm_document_get_title (other));
  if (is_program)
    tfsm_test_run_start_program (self->run, self->target);
  else
    tfsm_test_run_start_machine (self->run, other);
}

static void
on_stop (TfsmTestRunner *self)
{
  tfsm_test_run_stop (self->run);
}

/* A machine always passes its own tests, so another one is offered. */
static void
on_suite_changed (TfsmTestRunner *self)
{
  TfsmDocument *document = tfsm_document_suite_get_document (self->suite);
  guint count = g_list_model_get_n_items (tfsm_workspace_get_documents (self->workspace));

  if (document && count > 1 && document == gtk_drop_down_get_selected_item (self->choice))
    gtk_drop_down_set_selected (self->choice,
                                (gtk_drop_down_get_selected (self->choice) + 1) % count);
}

void
tfsm_test_runner_set_up (TfsmTestRunner *self,
                         TfsmWorkspace *workspace,
                         TfsmDocumentSuite *suite,
                         TfsmTestRun *run)
{
  self->workspace = workspace;
  self->suite = suite;
  self->run = run;
  gtk_drop_down_set_model (self->choice, tfsm_workspace_get_documents (workspace));
  g_signal_connect_object (suite, "changed", G_CALLBACK (on_suite_changed), self,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (suite, "scored", G_CALLBACK (show_controls), self, G_CONNECT_SWAPPED);
  g_signal_connect_object (run, "changed", G_CALLBACK (on_run_changed), self, G_CONNECT_SWAPPED);
}

static void
tfsm_test_runner_finalize (GObject *object)
{
  g_free (TFSM_TEST_RUNNER (object)->target);
  G_OBJECT_CLASS (tfsm_test_runner_parent_class)->finalize (object);
}

static void
tfsm_test_runner_class_init (TfsmTestRunnerClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_test_runner_finalize;
  gtk_widget_class_set_css_name (widget_class, "test-runner");
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/test-runner.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, result);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, icon);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, outcome);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, progress);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, program_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, command);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, choice);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, run_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestRunner, stop_button);
  gtk_widget_class_bind_template_callback (widget_class, show_controls);
  gtk_widget_class_bind_template_callback (widget_class, on_run);
  gtk_widget_class_bind_template_callback (widget_class, on_stop);
}

static void
tfsm_test_runner_init (TfsmTestRunner *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

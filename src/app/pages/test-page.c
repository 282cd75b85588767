#include "app/pages/test-page.h"

#include "app/documents/suite-files.h"
#include "app/panels/test-list.h"
#include "app/panels/test-runner.h"
#include "app/panes/document-pane.h"

#include <glib/gi18n.h>

struct _TfsmTestPage
{
  GtkBox parent_instance;

  GtkToggleButton *single_button;
  GtkToggleButton *complete_button;
  GtkToggleButton *opened_button;
  GtkLabel *opened_name;
  GtkWidget *bounds;
  GtkSpinButton *extra;
  GtkSpinButton *step;
  GtkWidget *save_button;
  TfsmDocumentPane *machine;
  TfsmTestList *list;
  TfsmTestRunner *runner;

  TfsmWorkspace *workspace;
  TfsmDocumentSuite *suite;
  TfsmTestRun *run;
  gboolean showing;
};

G_DEFINE_FINAL_TYPE (TfsmTestPage, tfsm_test_page, GTK_TYPE_BOX)

/* Returns the suite that was opened for @document, if that is the chosen one. */
static TfsmSuite *
show_opened (TfsmTestPage *self, TfsmDocument *document)
{
  const TfsmOpenedSuite *opened = document ? tfsm_find_opened_suite (document) : NULL;
  TfsmSuite *chosen = opened && opened->is_chosen ? opened->suite : NULL;

  self->showing = TRUE;
  if ((chosen != NULL) != gtk_toggle_button_get_active (self->opened_button))
    gtk_toggle_button_set_active (chosen ? self->opened_button : self->single_button, TRUE);
  self->showing = FALSE;
  gtk_widget_set_visible (GTK_WIDGET (self->opened_button), opened && opened->suite);
  gtk_label_set_text (self->opened_name, opened ? opened->name : NULL);
  return chosen;
}

/* While the page is out of sight it keeps its machine, so that a run goes on. */
static void
update (TfsmTestPage *self)
{
  if (!self->workspace)
    return;

  gboolean watched = gtk_widget_get_mapped (GTK_WIDGET (self));
  TfsmDocument *document = tfsm_document_suite_get_document (self->suite);

  if (watched)
    document = tfsm_workspace_get_current (self->workspace);
  else if (tfsm_workspace_get_position (self->workspace, document) == GTK_INVALID_LIST_POSITION)
    document = NULL;

  TfsmSuite *opened = show_opened (self, document);
  TfsmSuiteSource source = { opened, gtk_toggle_button_get_active (self->complete_button),
                             (guint) gtk_spin_button_get_value_as_int (self->extra),
                             (gint64) gtk_spin_button_get_value (self->step) };
  gtk_widget_set_visible (self->bounds, source.is_complete);
  tfsm_document_pane_show (self->machine, document);
  tfsm_document_suite_set (self->suite, document, source, watched);
}

static void
on_method_changed (TfsmTestPage *self, GtkWidget *control)
{
  if (!self->workspace || self->showing
      || (GTK_IS_TOGGLE_BUTTON (control)
          && !gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (control))))
    return;

  TfsmDocument *document = tfsm_document_suite_get_document (self->suite);
  TfsmOpenedSuite *opened = document ? tfsm_find_opened_suite (document) : NULL;

  if (opened)
    opened->is_chosen = gtk_toggle_button_get_active (self->opened_button);
  update (self);
}

static gboolean
show_step (TfsmTestPage *self, GtkSpinButton *step)
{
  if (gtk_spin_button_get_value (step) > 0)
    return FALSE;

  /* Translators: short for “automatic”. */
  gtk_editable_set_text (GTK_EDITABLE (step), _ ("auto"));
  return TRUE;
}

static void
on_opened (GtkWidget *page)
{
  update (TFSM_TEST_PAGE (page));
}

static void
on_open (TfsmTestPage *self)
{
  tfsm_open_suite (GTK_WIDGET (self), tfsm_document_suite_get_document (self->suite), on_opened);
}

static void
on_save (TfsmTestPage *self)
{
  if (tfsm_workspace_finish_typing (self->workspace)
      && tfsm_document_suite_is_current (self->suite))
    tfsm_save_suite (GTK_WIDGET (self), tfsm_document_suite_get_document (self->suite),
                     tfsm_document_suite_get (self->suite)->suite);
}

/* An opened suite is a file already, with comments that a copy would lose. */
static void
on_scored (TfsmTestPage *self)
{
  gtk_widget_set_sensitive (self->save_button,
                            tfsm_document_suite_is_current (self->suite)
                                && !gtk_toggle_button_get_active (self->opened_button));
}

GtkWidget *
tfsm_test_page_new (TfsmWorkspace *workspace)
{
  TfsmTestPage *self = g_object_new (TFSM_TYPE_TEST_PAGE, NULL);

  self->workspace = workspace;
  tfsm_test_runner_set_up (self->runner, workspace, self->suite, self->run);
  g_signal_connect_object (workspace, "switched", G_CALLBACK (update), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET (self);
}

static void
tfsm_test_page_dispose (GObject *object)
{
  TfsmTestPage *self = TFSM_TEST_PAGE (object);

  self->workspace = NULL;
  tfsm_document_suite_set (self->suite, NULL, (TfsmSuiteSource){ NULL }, FALSE);
  G_OBJECT_CLASS (tfsm_test_page_parent_class)->dispose (object);
}

static void
tfsm_test_page_finalize (GObject *object)
{
  g_object_unref (TFSM_TEST_PAGE (object)->run);
  g_object_unref (TFSM_TEST_PAGE (object)->suite);
  G_OBJECT_CLASS (tfsm_test_page_parent_class)->finalize (object);
}

static void
tfsm_test_page_class_init (TfsmTestPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->dispose = tfsm_test_page_dispose;
  G_OBJECT_CLASS (klass)->finalize = tfsm_test_page_finalize;
  g_type_ensure (TFSM_TYPE_DOCUMENT_PANE);
  g_type_ensure (TFSM_TYPE_TEST_LIST);
  g_type_ensure (TFSM_TYPE_TEST_RUNNER);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/pages/test-page.ui");
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, single_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, complete_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, opened_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, opened_name);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, bounds);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, extra);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, step);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, save_button);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, machine);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, list);
  gtk_widget_class_bind_template_child (widget_class, TfsmTestPage, runner);
  gtk_widget_class_bind_template_callback (widget_class, update);
  gtk_widget_class_bind_template_callback (widget_class, on_method_changed);
  gtk_widget_class_bind_template_callback (widget_class, show_step);
  gtk_widget_class_bind_template_callback (widget_class, on_open);
  gtk_widget_class_bind_template_callback (widget_class, on_save);
}

static void
tfsm_test_page_init (TfsmTestPage *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->suite = g_object_new (TFSM_TYPE_DOCUMENT_SUITE, NULL);
  self->run = tfsm_test_run_new (self->suite);
  tfsm_test_list_set_up (self->list, self->suite, self->run);
  tfsm_document_pane_show_misses (self->machine, self->suite);
  g_signal_connect_object (self->suite, "scored", G_CALLBACK (on_scored), self, G_CONNECT_SWAPPED);
}

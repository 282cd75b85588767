#include "app/documents/test-run.h"

#include "app/documents/document-file.h"
#include "app/job.h"
#include "testing/program.h"

typedef struct
{
  TfsmMachine *machine;
  TfsmSuite *suite;
  TfsmMachine *other; /* what is tested, or else the program */
  char **arguments;
  char *folder;
  GCancellable *stop;
  int n_run;     /* atomic */
  GError *error; /* why it cannot start */
  TfsmOutcome *outcome;
} Work;

struct _TfsmTestRun
{
  GObject parent_instance;

  TfsmDocumentSuite *suite;
  GCancellable *job;
  Work *work; /* of that job */
  TfsmOutcome *outcome;
};

G_DEFINE_FINAL_TYPE (TfsmTestRun, tfsm_test_run, G_TYPE_OBJECT)

static guint changed_signal;

static void
count (const TfsmOutcome *outcome, gpointer work)
{
  g_atomic_int_set (&((Work *) work)->n_run, (int) outcome->failures->len);
}

static void
run_work (gpointer data, GCancellable *unused)
{
  Work *work = data;
  g_autoptr (TfsmImplementation) implementation = NULL;

  if (work->other)
    implementation = tfsm_machine_implementation_new (work->other, &work->error);
  else if (work->arguments)
    implementation = tfsm_program_start (
        (TfsmLaunch){ work->arguments, work->folder, TFSM_USUAL_PATIENCE, TRUE }, work->stop,
        &work->error);
  work->outcome = implementation ? tfsm_execute (work->machine, work->suite, implementation, count,
                                                 work, work->stop)
                                 : tfsm_outcome_new (g_steal_pointer (&work->error));
}

static void
run_done (gpointer owner, gpointer data)
{
  TfsmTestRun *self = owner;

  self->outcome = g_steal_pointer (&((Work *) data)->outcome);
  g_signal_emit (self, changed_signal, 0);
}

static void
work_free (gpointer data)
{
  g_autofree Work *work = data;

  tfsm_machine_unref (work->machine);
  tfsm_suite_unref (work->suite);
  g_clear_pointer (&work->other, tfsm_machine_unref);
  g_strfreev (work->arguments);
  g_free (work->folder);
  g_object_unref (work->stop);
  g_clear_error (&work->error);
  g_clear_pointer (&work->outcome, tfsm_outcome_free);
  g_application_release (g_application_get_default ());
}

static void
forget (TfsmTestRun *self)
{
  tfsm_test_run_stop (self);
  tfsm_job_cancel (&self->job);
  g_clear_pointer (&self->outcome, tfsm_outcome_free);
  g_signal_emit (self, changed_signal, 0);
}

static void
start (TfsmTestRun *self, Work work)
{
  static const TfsmJobType type = { run_work, run_done, work_free };
  const TfsmSuiteResult *result = tfsm_document_suite_get (self->suite);

  forget (self);
  work.machine = tfsm_machine_ref (result->machine);
  work.suite = tfsm_suite_ref (result->suite);
  work.stop = g_cancellable_new ();
  self->work = g_memdup2 (&work, sizeof work);

  /* The editor must outlast the program, in order to end it. */
  g_application_hold (g_application_get_default ());
  tfsm_job_start (self, &self->job, &type, self->work);
  g_signal_emit (self, changed_signal, 0);
}

void
tfsm_test_run_start_program (TfsmTestRun *self, const char *command)
{
  Work work = { .folder =
                    tfsm_document_get_folder (tfsm_document_suite_get_document (self->suite)) };

  g_shell_parse_argv (command, NULL, &work.arguments, &work.error);
  start (self, work);
}

void
tfsm_test_run_start_machine (TfsmTestRun *self, TfsmDocument *document)
{
  Work work = { NULL };
  const TfsmMachine *machine = tfsm_document_get_behaviour (document, &work.error);

  work.other = machine ? tfsm_machine_ref (machine) : NULL;
  start (self, work);
}

void
tfsm_test_run_stop (TfsmTestRun *self)
{
  if (self->job)
    g_cancellable_cancel (self->work->stop);
}

gboolean
tfsm_test_run_is_running (TfsmTestRun *self)
{
  return self->job != NULL;
}

double
tfsm_test_run_get_fraction (TfsmTestRun *self)
{
  return self->job ? (double) g_atomic_int_get (&self->work->n_run)
                         / MAX (self->work->suite->tests->len, 1)
                   : 0;
}

const TfsmOutcome *
tfsm_test_run_get_outcome (TfsmTestRun *self)
{
  return self->outcome;
}

TfsmTestRun *
tfsm_test_run_new (TfsmDocumentSuite *suite)
{
  TfsmTestRun *self = g_object_new (TFSM_TYPE_TEST_RUN, NULL);

  self->suite = g_object_ref (suite);
  g_signal_connect_object (suite, "changed", G_CALLBACK (forget), self, G_CONNECT_SWAPPED);
  return self;
}

static void
tfsm_test_run_finalize (GObject *object)
{
  g_clear_pointer (&TFSM_TEST_RUN (object)->outcome, tfsm_outcome_free);
  g_object_unref (TFSM_TEST_RUN (object)->suite);
  G_OBJECT_CLASS (tfsm_test_run_parent_class)->finalize (object);
}

static void
tfsm_test_run_class_init (TfsmTestRunClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_test_run_finalize;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_TEST_RUN, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tfsm_test_run_init (TfsmTestRun *self)
{
}

#include "app/documents/document-suite.h"

#include "app/job.h"
#include "core/testing/complete-suite.h"
#include "core/testing/single-fault-suite.h"

#include <glib/gi18n.h>

struct _TfsmDocumentSuite
{
  GObject parent_instance;

  GSignalGroup *signals;
  TfsmDocument *document;
  TfsmSuiteSource source;
  gboolean watched;

  TfsmMachine *input; /* what the latest work started from */
  GCancellable *making;
  GCancellable *scoring;
  TfsmSuiteResult result;
};

G_DEFINE_FINAL_TYPE (TfsmDocumentSuite, tfsm_document_suite, G_TYPE_OBJECT)

static guint changed_signal;
static guint scored_signal;

typedef struct
{
  TfsmSuiteSource source;
  TfsmSuiteResult result;
} Work;

static void
result_clear (TfsmSuiteResult *result)
{
  g_clear_pointer (&result->machine, tfsm_machine_unref);
  g_clear_pointer (&result->suite, tfsm_suite_unref);
  g_clear_pointer (&result->score, tfsm_score_free);
  g_clear_error (&result->error);
}

static void
work_free (gpointer data)
{
  g_autofree Work *work = data;

  g_clear_pointer (&work->source.opened, tfsm_suite_unref);
  result_clear (&work->result);
}

static void
score_work (gpointer data, GCancellable *cancellable)
{
  TfsmSuiteResult *result = &((Work *) data)->result;

  result->score = tfsm_score_new (result->machine, result->suite, &(TfsmBudget){ 0, cancellable },
                                  &result->error);
}

static void
score_done (gpointer owner, gpointer data)
{
  TfsmDocumentSuite *self = owner;
  Work *work = data;

  self->result.score = g_steal_pointer (&work->result.score);
  self->result.error = g_steal_pointer (&work->result.error);
  g_signal_emit (self, scored_signal, 0);
}

/* Takes what @result holds. */
static void
set_result (TfsmDocumentSuite *self, TfsmSuiteResult *result)
{
  static const TfsmJobType type = { score_work, score_done, work_free };

  result_clear (&self->result);
  self->result = *result;
  *result = (TfsmSuiteResult){ NULL };
  if (self->result.suite)
    {
      Work work = { .result = { tfsm_machine_ref (self->result.machine),
                                tfsm_suite_ref (self->result.suite) } };

      tfsm_job_start (self, &self->scoring, &type, g_memdup2 (&work, sizeof work));
    }
  g_signal_emit (self, changed_signal, 0);
  g_signal_emit (self, scored_signal, 0);
}

static TfsmSuite *
check_fit (const TfsmSuite *suite, const TfsmMachine *machine, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);
  guint line = 0;

  if (table && tfsm_suite_fits (suite, table, &line, error))
    return tfsm_suite_ref (suite);
  if (table)
    g_prefix_error (error, _ ("line %u: "), line);
  return NULL;
}

static void
make_work (gpointer data, GCancellable *cancellable)
{
  const TfsmSuiteSource *source = &((Work *) data)->source;
  TfsmSuiteResult *result = &((Work *) data)->result;
  TfsmBudget budget = { 0, cancellable };

  if (source->opened)
    result->suite = check_fit (source->opened, result->machine, &result->error);
  else if (source->is_complete)
    result->suite = tfsm_complete_suite (result->machine, source->extra_states, source->step,
                                         &budget, &result->error);
  else
    result->suite = tfsm_single_fault_suite (result->machine, &budget, &result->error);
}

static void
make_done (gpointer owner, gpointer data)
{
  set_result (owner, &((Work *) data)->result);
}

static void
forget_input (TfsmDocumentSuite *self)
{
  tfsm_job_cancel (&self->making);
  tfsm_job_cancel (&self->scoring);
  g_clear_pointer (&self->input, tfsm_machine_unref);
}

static void
update (TfsmDocumentSuite *self)
{
  static const TfsmJobType type = { make_work, make_done, work_free };
  Work work = { self->source };

  if (!self->watched || !self->document)
    return;

  const TfsmMachine *machine = tfsm_document_get_behaviour (self->document, &work.result.error);
  if (machine && machine == self->input)
    return;
  forget_input (self);
  if (!machine)
    {
      set_result (self, &work.result);
      return;
    }
  self->input = tfsm_machine_ref (machine);
  work.result.machine = tfsm_machine_ref (machine);
  if (work.source.opened)
    tfsm_suite_ref (work.source.opened);
  tfsm_job_start (self, &self->making, &type, g_memdup2 (&work, sizeof work));
  g_signal_emit (self, scored_signal, 0);
}

void
tfsm_document_suite_set (TfsmDocumentSuite *self,
                         TfsmDocument *document,
                         TfsmSuiteSource source,
                         gboolean watched)
{
  gboolean is_same =
      source.opened == self->source.opened && source.is_complete == self->source.is_complete
      && source.extra_states == self->source.extra_states && source.step == self->source.step;

  self->watched = watched;
  if (!watched && self->making)
    forget_input (self);
  if (document != self->document || !is_same)
    {
      forget_input (self);
      g_signal_group_set_target (self->signals, document);
      g_set_object (&self->document, document);
      if (source.opened)
        tfsm_suite_ref (source.opened);
      g_clear_pointer (&self->source.opened, tfsm_suite_unref);
      self->source = source;
      set_result (self, &(TfsmSuiteResult){ NULL });
    }
  update (self);
}

TfsmDocument *
tfsm_document_suite_get_document (TfsmDocumentSuite *self)
{
  return self->document;
}

const TfsmSuiteResult *
tfsm_document_suite_get (TfsmDocumentSuite *self)
{
  return &self->result;
}

gboolean
tfsm_document_suite_is_current (TfsmDocumentSuite *self)
{
  return self->result.suite && self->input && !self->making;
}

gboolean
tfsm_document_suite_is_busy (TfsmDocumentSuite *self)
{
  return self->making || self->scoring;
}

static void
tfsm_document_suite_dispose (GObject *object)
{
  TfsmDocumentSuite *self = TFSM_DOCUMENT_SUITE (object);

  forget_input (self);
  result_clear (&self->result);
  g_clear_pointer (&self->source.opened, tfsm_suite_unref);
  g_clear_object (&self->signals);
  g_clear_object (&self->document);
  G_OBJECT_CLASS (tfsm_document_suite_parent_class)->dispose (object);
}

static void
tfsm_document_suite_class_init (TfsmDocumentSuiteClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tfsm_document_suite_dispose;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_DOCUMENT_SUITE, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  scored_signal = g_signal_new ("scored", TFSM_TYPE_DOCUMENT_SUITE, G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
}

static void
tfsm_document_suite_init (TfsmDocumentSuite *self)
{
  self->signals = g_signal_group_new (TFSM_TYPE_DOCUMENT);
  g_signal_group_connect_swapped (self->signals, "changed", G_CALLBACK (update), self);
}

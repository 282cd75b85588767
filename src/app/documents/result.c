#include "app/documents/result.h"

#include "app/documents/open-derived.h"
#include "app/job.h"
#include "core/explicit/abstraction.h"

#include <glib/gi18n.h>

typedef struct
{
  TfsmViewOptions *options;
  TfsmMachine *inputs[2];
  TfsmScene *previous;
  TfsmView *view;
} ViewJob;

struct _TfsmResult
{
  GObject parent_instance;

  const TfsmViewOptions *options;
  TfsmDocument *documents[2];
  TfsmMachine *inputs[2]; /* what the latest work started from */
  TfsmView *view;
  gboolean afresh;
  gboolean watched;
  GCancellable *job;
};

G_DEFINE_FINAL_TYPE (TfsmResult, tfsm_result, G_TYPE_OBJECT)

static guint changed_signal;

static void
forget_inputs (TfsmMachine **inputs)
{
  g_clear_pointer (&inputs[0], tfsm_machine_unref);
  g_clear_pointer (&inputs[1], tfsm_machine_unref);
}

static void
view_job_free (gpointer data)
{
  g_autofree ViewJob *job = data;

  tfsm_view_options_free (job->options);
  forget_inputs (job->inputs);
  g_clear_pointer (&job->previous, tfsm_scene_unref);
  g_clear_pointer (&job->view, tfsm_view_free);
}

static void
work (gpointer data, GCancellable *cancellable)
{
  ViewJob *job = data;

  if (!job->view)
    job->view =
        tfsm_view_new (job->options, job->inputs[0], job->inputs[1], job->previous, cancellable);
}

static void
done (gpointer owner, gpointer data)
{
  TfsmResult *self = owner;
  ViewJob *job = data;
  TfsmView *old = self->view;

  self->view = job->view;
  self->afresh = FALSE;
  job->view = old;
  g_signal_emit (self, changed_signal, 0);
}

/* A part of a machine, or the machine merged with another, looks as it does on the canvas. */
static void
follow_drawing (ViewJob *job, const TfsmBuffer *buffer)
{
  if (!buffer->scene)
    return;
  g_clear_pointer (&job->previous, tfsm_scene_unref);
  job->previous = tfsm_scene_ref (buffer->scene);
  if (job->options->kind == TFSM_VIEW_MERGED)
    return;
  if (job->options->style == TFSM_STYLE_AUTOMATIC
      || (job->options->style == TFSM_STYLE_COMPACT && tfsm_scene_is_compact (buffer->scene)))
    job->options->style = buffer->scene->style;
}

static void
update (TfsmResult *self)
{
  static const TfsmJobType type = { work, done, view_job_free };
  const TfsmMachine *inputs[2] = { NULL, NULL };
  GError *error = NULL;

  if (!self->watched)
    return;
  for (guint i = 0; i < 2 && self->documents[i] && !error; i++)
    inputs[i] = tfsm_document_get_behaviour (self->documents[i], &error);
  if (!error && inputs[0] == self->inputs[0] && inputs[1] == self->inputs[1])
    return;

  ViewJob *job = g_new0 (ViewJob, 1);
  job->options = tfsm_view_options_copy (self->options);
  if (self->documents[1])
    job->options->titles =
        g_strdupv ((char *[]){ (char *) tfsm_document_get_title (self->documents[0]),
                               (char *) tfsm_document_get_title (self->documents[1]), NULL });
  job->view = error ? tfsm_view_new_failed (error) : NULL;
  if (self->view && self->view->scene && !self->afresh)
    job->previous = tfsm_scene_ref (self->view->scene);
  if (self->options->kind == TFSM_VIEW_MACHINE || self->options->kind == TFSM_VIEW_MERGED)
    follow_drawing (job, tfsm_document_get_buffer (self->documents[0]));
  forget_inputs (self->inputs);
  for (guint i = 0; i < 2 && inputs[i] && !error; i++)
    {
      self->inputs[i] = tfsm_machine_ref (inputs[i]);
      job->inputs[i] = tfsm_machine_ref (inputs[i]);
    }
  tfsm_job_start (self, &self->job, &type, job);
  g_signal_emit (self, changed_signal, 0);
}

TfsmResult *
tfsm_result_new (const TfsmViewOptions *options, TfsmDocument *a, TfsmDocument *b)
{
  TfsmResult *self = g_object_new (TFSM_TYPE_RESULT, NULL);

  self->options = options;
  g_set_object (&self->documents[0], a);
  g_set_object (&self->documents[1], b);
  for (guint i = 0; i < 2 && self->documents[i]; i++)
    g_signal_connect_object (self->documents[i], "changed", G_CALLBACK (update), self,
                             G_CONNECT_SWAPPED);
  return self;
}

gboolean
tfsm_result_is_of (TfsmResult *self, TfsmDocument *a, TfsmDocument *b)
{
  return self->documents[0] == a && self->documents[1] == b;
}

void
tfsm_result_renew (TfsmResult *self)
{
  self->afresh = TRUE;
  forget_inputs (self->inputs);
  update (self);
}

void
tfsm_result_set_watched (TfsmResult *self, gboolean watched)
{
  self->watched = watched;
  if (!watched && self->job)
    {
      tfsm_job_cancel (&self->job);
      forget_inputs (self->inputs);
    }
  update (self);
}

gboolean
tfsm_result_is_busy (TfsmResult *self)
{
  return self->job != NULL;
}

const TfsmView *
tfsm_result_get_view (TfsmResult *self)
{
  return self->view;
}

char *
tfsm_result_get_title (TfsmResult *self)
{
  g_autofree char *a = tfsm_document_get_stem (self->documents[0]);
  g_autofree char *b = self->documents[1] ? tfsm_document_get_stem (self->documents[1]) : NULL;

  switch (self->options->kind)
    {
    case TFSM_VIEW_MACHINE:
      return g_steal_pointer (&a);
    case TFSM_VIEW_AUTOMATON:
      return g_strdup_printf (_ ("%s automaton"), a);
    case TFSM_VIEW_ABSTRACTION:
      return g_strdup_printf (_ ("%s abstraction"), a);
    case TFSM_VIEW_REFINED:
      return g_strdup_printf (_ ("%s refined"), a);
    case TFSM_VIEW_MERGED:
      return g_strdup_printf (_ ("%s against %s"), a, b);
    default:
      return g_strconcat (a, self->options->kind == TFSM_VIEW_PRODUCT ? " × " : " ∩ ", b, NULL);
    }
}

const TfsmMachine *
tfsm_result_get_machine (TfsmResult *self)
{
  const TfsmBuffer *buffer = tfsm_document_get_buffer (self->documents[0]);

  if (!self->view || self->view->folded || self->view->diff)
    return NULL;
  return self->view->machine == buffer->behaviour ? buffer->machine : self->view->machine;
}

void
tfsm_result_open (TfsmResult *self, GtkWidget *widget)
{
  g_autofree char *title = tfsm_result_get_title (self);

  if (self->view->folded && self->view->other)
    tfsm_open_product (widget, title, self->view->base, self->view->other);
  else
    tfsm_open_derived (widget, title,
                       self->view->folded ? self->view->base : tfsm_result_get_machine (self),
                       self->view->folded ? tfsm_abstract : NULL);
}

static void
tfsm_result_finalize (GObject *object)
{
  TfsmResult *self = TFSM_RESULT (object);

  g_clear_pointer (&self->view, tfsm_view_free);
  forget_inputs (self->inputs);
  g_clear_object (&self->documents[0]);
  g_clear_object (&self->documents[1]);
  G_OBJECT_CLASS (tfsm_result_parent_class)->finalize (object);
}

static void
tfsm_result_class_init (TfsmResultClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_result_finalize;
  changed_signal = g_signal_new ("changed", TFSM_TYPE_RESULT, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void
tfsm_result_init (TfsmResult *self)
{
}

#include "config.h"

#include "app/documents/document-private.h"
#include "app/job.h"
#include "core/model/problem.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE (TfsmDocument, tfsm_document, G_TYPE_OBJECT)

enum
{
  CHANGED,
  SELECTED,
  REVEAL,
  ARRANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];

static void
emit (TfsmDocument *self, guint signal)
{
  g_signal_emit (self, signals[signal], 0);
}

void
tfsm_document_emit_changed (TfsmDocument *self)
{
  g_object_notify (G_OBJECT (self), "title");
  emit (self, CHANGED);
}

static void
on_buffer_changed (gpointer listener, TfsmBufferChange change)
{
  TfsmDocument *self = listener;

  if (change == TFSM_CHANGED_CONTENT)
    tfsm_job_cancel (&self->layout);
  emit (self, change == TFSM_CHANGED_CONTENT ? CHANGED : SELECTED);
}

TfsmDocument *
tfsm_document_new (const char *title, const char *text)
{
  TfsmDocument *self = g_object_new (TFSM_TYPE_DOCUMENT, NULL);

  self->title = g_strdup (title);
  self->saved_text = g_strdup (text);
  self->buffer = tfsm_buffer_new (text);
  self->buffer->changed = on_buffer_changed;
  self->buffer->listener = self;
  return self;
}

gboolean
tfsm_document_is_modified (TfsmDocument *self)
{
  return g_strcmp0 (self->saved_text, tfsm_buffer_text (self->buffer)) != 0;
}

void
tfsm_document_mark_unsaved (TfsmDocument *self)
{
  g_clear_pointer (&self->saved_text, g_free);
}

const char *
tfsm_document_get_title (TfsmDocument *self)
{
  return self->title;
}

char *
tfsm_document_get_stem (TfsmDocument *self)
{
  const char *dot = strrchr (self->title, '.');

  return dot && dot > self->title && !strchr (dot, ' ')
             ? g_strndup (self->title, (gsize) (dot - self->title))
             : g_strdup (self->title);
}

char *
tfsm_document_get_marked_title (TfsmDocument *self)
{
  return g_strconcat (tfsm_document_is_modified (self) ? "• " : "", self->title, NULL);
}

TfsmBuffer *
tfsm_document_get_buffer (TfsmDocument *self)
{
  return self->buffer;
}

const TfsmMachine *
tfsm_document_get_behaviour (TfsmDocument *self, GError **error)
{
  if (!self->buffer->unreadable)
    return self->buffer->behaviour;

  const TfsmProblem *problem = self->buffer->problems->pdata[0];
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_INVALID, _ ("%s, line %u: %s"), self->title,
               problem->line, problem->message);
  return NULL;
}

void
tfsm_document_reveal (TfsmDocument *self, TfsmItem item)
{
  tfsm_buffer_select (self->buffer, tfsm_selection_new_for (item));
  emit (self, REVEAL);
}

static void
tfsm_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *property)
{
  g_value_take_string (value, tfsm_document_get_marked_title (TFSM_DOCUMENT (object)));
}

static void
tfsm_document_finalize (GObject *object)
{
  TfsmDocument *self = TFSM_DOCUMENT (object);

  tfsm_buffer_free (self->buffer);
  g_free (self->title);
  g_free (self->path);
  g_free (self->saved_text);
  g_free (self->checksum);
  g_free (self->imported_from);
  g_free (self->notice);
  g_clear_object (&self->monitors[0]);
  g_clear_object (&self->monitors[1]);
  G_OBJECT_CLASS (tfsm_document_parent_class)->finalize (object);
}

static void
tfsm_document_class_init (TfsmDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = { "changed", "selected", "reveal", "arranged" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->finalize = tfsm_document_finalize;
  object_class->get_property = tfsm_document_get_property;
  g_object_class_install_property (
      object_class, 1, g_param_spec_string ("title", NULL, NULL, NULL, G_PARAM_READABLE));
  g_signal_new ("finish-typing", TFSM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                g_signal_accumulator_true_handled, NULL, NULL, G_TYPE_BOOLEAN, 0);
  g_signal_new ("cancel-typing", TFSM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0,
                g_signal_accumulator_true_handled, NULL, NULL, G_TYPE_BOOLEAN, 0);
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], TFSM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
tfsm_document_init (TfsmDocument *self)
{
}

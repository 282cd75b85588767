#include "app/documents/document.h"

#include "app/job.h"
#include "core/model/problem.h"
#include "core/util/error.h"
#include "diagram/layout/layout.h"
#include "edit/commands.h"
#include "edit/source.h"
#include "formats/file.h"

#include <glib/gi18n.h>
#include <string.h>

struct _TfsmDocument
{
  GObject parent_instance;

  TfsmBuffer *buffer;
  char *title;
  char *path;
  char *saved_text;    /* NULL if no text counts as saved */
  char *imported_from; /* or NULL */
  char *checksum;      /* of the file as it was opened or saved */
  char *notice;
  gboolean outdated;
  GFileMonitor *monitor;
  GCancellable *layout;
};

G_DEFINE_FINAL_TYPE (TfsmDocument, tfsm_document, G_TYPE_OBJECT)

typedef struct
{
  TfsmMachine *machine;
  gboolean arranging;
  TfsmScene *scene;
} Layout;

enum
{
  CHANGED,
  SELECTED,
  REVEAL,
  FLUSH,
  ARRANGED,
  N_SIGNALS
};

static guint signals[N_SIGNALS];
static GParamSpec *title_property;

static void
emit (TfsmDocument *self, guint signal)
{
  g_signal_emit (self, signals[signal], 0);
}

static void
on_buffer_changed (gpointer listener, TfsmChange change)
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

/* Takes @value. */
static void
replace (char **member, char *value)
{
  g_free (*member);
  *member = value;
}

gboolean
tfsm_document_check_disk (TfsmDocument *self)
{
  return self->path && tfsm_file_differs (self->path, self->checksum);
}

static void
on_file_event (TfsmDocument *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event != G_FILE_MONITOR_EVENT_CHANGES_DONE_HINT && event != G_FILE_MONITOR_EVENT_DELETED)
    return;

  /* What has lost its file is unsaved work. */
  if (!g_file_test (self->path, G_FILE_TEST_EXISTS))
    {
      replace (&self->saved_text, NULL);
      replace (&self->notice,
               g_strdup (_ ("The file has been moved or deleted by another program.")));
    }
  self->outdated = tfsm_document_check_disk (self);
  emit (self, CHANGED);
}

static void
set_path (TfsmDocument *self, const char *path)
{
  g_autoptr (GFile) file = g_file_new_for_path (path);

  replace (&self->path, g_file_get_path (file));
  g_clear_object (&self->monitor);
  self->monitor = g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL);
  if (self->monitor)
    g_signal_connect_object (self->monitor, "changed", G_CALLBACK (on_file_event), self,
                             G_CONNECT_SWAPPED);
}

TfsmDocument *
tfsm_document_open (const char *path, GError **error)
{
  g_auto (TfsmSource) source = { 0 };

  if (!tfsm_source_load (&source, path, error))
    return NULL;

  g_autofree char *title = g_filename_display_basename (path);
  TfsmDocument *self = tfsm_document_new (title, source.text);

  self->notice = g_steal_pointer (&source.warning);

  /* An imported machine has no file of its own, so saving asks for one. */
  if (source.imported)
    self->imported_from = g_canonicalize_filename (path, NULL);
  else
    {
      self->checksum = g_steal_pointer (&source.checksum);
      set_path (self, path);
    }
  return self;
}

TfsmDocument *
tfsm_document_from_draft (const TfsmDraftContent *content)
{
  TfsmDocument *self = tfsm_document_new (content->title, content->text);

  replace (&self->saved_text, NULL);
  self->checksum = g_strdup (content->checksum);
  self->notice = g_strdup (_ ("Unsaved changes were recovered."));
  if (content->path)
    set_path (self, content->path);
  self->outdated = tfsm_document_check_disk (self);
  return self;
}

void
tfsm_document_to_draft (TfsmDocument *self, TfsmDraftContent *content)
{
  *content =
      (TfsmDraftContent){ g_strdup (self->title), g_strdup (self->path), g_strdup (self->checksum),
                          g_strdup (tfsm_buffer_text (self->buffer)) };
}

/* Takes @checksum. */
static void
match_file (TfsmDocument *self, char *checksum)
{
  replace (&self->checksum, checksum);
  replace (&self->saved_text, g_strdup (tfsm_buffer_text (self->buffer)));
  tfsm_document_dismiss (self);
}

gboolean
tfsm_document_save (TfsmDocument *self, const char *path, GError **error)
{
  const char *text = tfsm_buffer_text (self->buffer);

  if (!tfsm_source_may_replace (path, error) || !tfsm_file_write (path, text, strlen (text), error))
    return FALSE;
  replace (&self->title, g_filename_display_basename (path));
  set_path (self, path);
  g_object_notify_by_pspec (G_OBJECT (self), title_property);
  match_file (self, tfsm_checksum (text, strlen (text)));
  return TRUE;
}

gboolean
tfsm_document_reload (TfsmDocument *self, GError **error)
{
  g_auto (TfsmSource) source = { 0 };

  if (!tfsm_source_load (&source, self->path, error))
    return FALSE;
  tfsm_buffer_set_text (self->buffer, source.text, 0);
  match_file (self, g_steal_pointer (&source.checksum));
  return TRUE;
}

const char *
tfsm_document_get_origin (TfsmDocument *self)
{
  return self->path ? self->path : self->imported_from;
}

gboolean
tfsm_document_is_outdated (TfsmDocument *self)
{
  return self->outdated;
}

const char *
tfsm_document_get_notice (TfsmDocument *self)
{
  return self->notice;
}

void
tfsm_document_dismiss (TfsmDocument *self)
{
  if (self->outdated && tfsm_document_check_disk (self))
    replace (&self->saved_text, NULL);
  self->outdated = FALSE;
  replace (&self->notice, NULL);
  emit (self, CHANGED);
}

gboolean
tfsm_document_is_modified (TfsmDocument *self)
{
  return g_strcmp0 (self->saved_text, tfsm_buffer_text (self->buffer)) != 0;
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

const char *
tfsm_document_get_path (TfsmDocument *self)
{
  return self->path;
}

TfsmBuffer *
tfsm_document_get_buffer (TfsmDocument *self)
{
  return self->buffer;
}

const TfsmMachine *
tfsm_document_get_machine (TfsmDocument *self, GError **error)
{
  if (!self->buffer->unreadable)
    return self->buffer->machine;

  const TfsmProblem *problem = self->buffer->problems->pdata[0];
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_INVALID, _ ("%s, line %u: %s"), self->title,
               problem->line, problem->message);
  return NULL;
}

static void
layout_work (gpointer data, GCancellable *cancellable)
{
  Layout *layout = data;

  layout->scene = tfsm_lay_out (layout->machine, cancellable, NULL);
}

static void
layout_done (gpointer owner, gpointer data)
{
  TfsmDocument *self = owner;
  const Layout *layout = data;

  if (layout->arranging)
    tfsm_adopt_layout (self->buffer, layout->scene);
  else
    tfsm_buffer_set_scene (self->buffer, layout->scene);
  emit (self, CHANGED);
  emit (self, ARRANGED);
}

static void
layout_free (gpointer data)
{
  g_autofree Layout *layout = data;

  tfsm_machine_unref (layout->machine);
  g_clear_pointer (&layout->scene, tfsm_scene_unref);
}

/* Takes @machine. */
static void
start_layout (TfsmDocument *self, TfsmMachine *machine, gboolean arranging)
{
  static const TfsmJobType type = { layout_work, layout_done, layout_free };

  tfsm_job_start (self, &self->layout, &type,
                  g_memdup2 (&(Layout){ machine, arranging }, sizeof (Layout)));
}

gboolean
tfsm_document_lay_out (TfsmDocument *self)
{
  if (!self->layout && tfsm_buffer_needs_scene (self->buffer)
      && tfsm_can_draw (self->buffer->machine, NULL))
    start_layout (self, tfsm_machine_ref (self->buffer->machine), FALSE);
  return self->layout != NULL;
}

void
tfsm_document_arrange (TfsmDocument *self)
{
  start_layout (self, tfsm_without_drawing (self->buffer->machine), TRUE);
  emit (self, CHANGED);
}

void
tfsm_document_reveal (TfsmDocument *self, TfsmItem item)
{
  tfsm_buffer_select (self->buffer, tfsm_selection_new_for (item));
  emit (self, REVEAL);
}

void
tfsm_document_flush (TfsmDocument *self)
{
  emit (self, FLUSH);
}

static void
tfsm_document_get_property (GObject *object, guint id, GValue *value, GParamSpec *property)
{
  g_value_set_string (value, TFSM_DOCUMENT (object)->title);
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
  g_clear_object (&self->monitor);
  G_OBJECT_CLASS (tfsm_document_parent_class)->finalize (object);
}

static void
tfsm_document_class_init (TfsmDocumentClass *klass)
{
  static const char *const names[N_SIGNALS] = { "changed", "selected", "reveal", "flush",
                                                "arranged" };
  GObjectClass *object_class = G_OBJECT_CLASS (klass);

  object_class->finalize = tfsm_document_finalize;
  object_class->get_property = tfsm_document_get_property;
  title_property = g_param_spec_string ("title", NULL, NULL, NULL, G_PARAM_READABLE);
  g_object_class_install_property (object_class, 1, title_property);
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new (names[i], TFSM_TYPE_DOCUMENT, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
}

static void
tfsm_document_init (TfsmDocument *self)
{
}

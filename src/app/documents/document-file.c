#include "config.h"

#include "app/documents/document-file.h"

#include "app/documents/document-private.h"
#include "app/job.h"
#include "core/model/problem.h"
#include "edit/buffer/source.h"
#include "edit/buffer/stored-routes.h"
#include "formats/replace.h"

#include <glib/gi18n.h>
#include <stdlib.h>

/* A look at the file, a save or a reload. */
typedef struct
{
  char *path;     /* NULL for a save that only waits for those before it */
  char *checksum; /* what the file is believed to hold; after a save, what it holds */
  TfsmFileDone done;
  gpointer data;
  GError *error;

  /* What a look finds. */
  gboolean missing;
  gboolean differs;
  char *target;

  /* What is saved. */
  char *text;
  TfsmScene *scene; /* or NULL */
  gboolean overwrite;

  /* What is reloaded. */
  TfsmSource source;
  TfsmRevision revision;
} FileJob;

static FileJob *
file_job_new (const char *path, TfsmFileDone done, gpointer data)
{
  return g_memdup2 (&(FileJob){ .path = g_strdup (path), .done = done, .data = data },
                    sizeof (FileJob));
}

static void
file_job_free (gpointer data)
{
  g_autofree FileJob *job = data;

  g_free (job->path);
  g_free (job->checksum);
  g_free (job->target);
  g_free (job->text);
  g_clear_pointer (&job->scene, tfsm_scene_unref);
  g_clear_error (&job->error);
  tfsm_source_clear (&job->source);
  tfsm_revision_clear (&job->revision);
}

/* Takes @value. */
static void
replace (char **member, char *value)
{
  g_free (*member);
  *member = value;
}

static void look_at_file (TfsmDocument *self);

static void
on_file_event (TfsmDocument *self, GFile *file, GFile *other, GFileMonitorEvent event)
{
  if (event != G_FILE_MONITOR_EVENT_CHANGED && event != G_FILE_MONITOR_EVENT_ATTRIBUTE_CHANGED)
    look_at_file (self);
}

/* @path may be NULL. */
static void
set_monitor (TfsmDocument *self, GFileMonitor **monitor, const char *path)
{
  if (*monitor && g_strcmp0 (g_object_get_data (G_OBJECT (*monitor), "path"), path) == 0)
    return;

  g_autoptr (GFile) file = path ? g_file_new_for_path (path) : NULL;
  g_clear_object (monitor);
  *monitor = file ? g_file_monitor_file (file, G_FILE_MONITOR_NONE, NULL, NULL) : NULL;
  if (!*monitor)
    return;
  g_object_set_data_full (G_OBJECT (*monitor), "path", g_strdup (path), g_free);
  g_signal_connect_object (*monitor, "changed", G_CALLBACK (on_file_event), self,
                           G_CONNECT_SWAPPED);
}

static void
look_work (gpointer data, GCancellable *cancellable)
{
  FileJob *job = data;

  job->target = realpath (job->path, NULL);
  job->missing = !g_file_test (job->path, G_FILE_TEST_EXISTS);
  job->differs = tfsm_file_differs (job->path, job->checksum);
}

static void
look_done (gpointer owner, gpointer data)
{
  TfsmDocument *self = owner;
  const FileJob *job = data;

  /* A change to the target of a link is no event of the link. One that has gone may come back. */
  if (job->target)
    set_monitor (self, &self->monitors[1],
                 g_str_equal (job->target, job->path) ? NULL : job->target);

  /* What has lost its file is unsaved work. */
  if (job->missing)
    {
      replace (&self->saved_text, NULL);
      replace (&self->notice,
               g_strdup (_ ("The file has been moved or deleted by another program.")));
    }
  if (job->missing || job->differs != self->outdated)
    {
      self->outdated = job->differs;
      tfsm_document_emit_changed (self);
    }
}

/* A save looks again when it is done. */
static void
look_at_file (TfsmDocument *self)
{
  static const TfsmJobType type = { look_work, look_done, file_job_free };

  if (tfsm_document_is_saving (self))
    return;

  FileJob *job = file_job_new (self->path, NULL, NULL);
  job->checksum = g_strdup (self->checksum);
  tfsm_job_start (self, &self->check, &type, job);
}

void
tfsm_document_watch (TfsmDocument *self)
{
  if (!self->path)
    return;
  set_monitor (self, &self->monitors[0], self->path);
  look_at_file (self);
}

TfsmDocument *
tfsm_document_open (const char *path, GError **error)
{
  g_auto (TfsmSource) source = { 0 };

  if (!tfsm_source_load (&source, path, error))
    return NULL;

  g_autofree char *title = g_filename_display_basename (path);
  TfsmDocument *self = tfsm_document_new (title, source.text);
  const GPtrArray *problems = tfsm_document_get_buffer (self)->problems;

  self->notice = g_steal_pointer (&source.warning);
  self->offers_expanding = source.offers_expanding;
  for (guint i = 0; i < problems->len; i++)
    self->offers_expanding |= ((TfsmProblem *) problems->pdata[i])->is_expandable;

  /* An imported machine has no file of its own, so saving asks for one. */
  *(source.imported ? &self->imported_from : &self->path) = g_canonicalize_filename (path, NULL);
  if (!source.imported)
    self->checksum = g_steal_pointer (&source.checksum);
  return self;
}

TfsmDocument *
tfsm_document_from_draft (const TfsmDraftContent *content)
{
  TfsmDocument *self = tfsm_document_new (content->title, content->text);

  tfsm_document_mark_unsaved (self);
  self->path = g_strdup (content->path);
  self->checksum = g_strdup (content->checksum);
  self->recovered = TRUE;
  tfsm_document_watch (self);
  return self;
}

void
tfsm_document_to_draft (TfsmDocument *self, TfsmDraftContent *content)
{
  *content =
      (TfsmDraftContent){ g_strdup (self->title), g_strdup (self->path), g_strdup (self->checksum),
                          g_strdup (tfsm_buffer_text (self->buffer)) };
}

/* Notes that the file holds @text. Takes both. */
static void
match_file (TfsmDocument *self, char *text, char *checksum)
{
  replace (&self->checksum, checksum);
  replace (&self->saved_text, text);
  self->outdated = FALSE;
  tfsm_document_dismiss (self);
}

static void
save_work (gpointer data, GCancellable *cancellable)
{
  FileJob *job = data;
  g_autofree char *text = job->scene ? tfsm_text_with_routes (job->text, job->scene, cancellable)
                                     : g_strdup (job->text);

  if (!job->overwrite && tfsm_file_differs (job->path, job->checksum))
    g_set_error_literal (&job->error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG,
                         _ ("The file has been changed by another program."));
  else if (tfsm_source_may_replace (job->path, job->checksum, &job->error)
           && tfsm_file_write (job->path, text, strlen (text), &job->error))
    replace (&job->checksum, tfsm_checksum (text, strlen (text)));
}

static void start_next_save (TfsmDocument *self);

static void
save_done (gpointer owner, gpointer data)
{
  TfsmDocument *self = owner;
  FileJob *job = g_queue_pop_head (&self->saves);

  if (job->path && !job->error)
    {
      replace (&self->title, g_filename_display_basename (job->path));
      replace (&self->path, g_canonicalize_filename (job->path, NULL));
      match_file (self, g_steal_pointer (&job->text), g_steal_pointer (&job->checksum));
    }
  start_next_save (self);
  tfsm_document_watch (self);
  job->done (job->error, job->data);
}

static void
save_nothing (gpointer data, GCancellable *cancellable)
{
}

static void
start_next_save (TfsmDocument *self)
{
  static const TfsmJobType saving = { save_work, save_done, file_job_free };
  static const TfsmJobType waiting = { save_nothing, save_done, file_job_free };
  FileJob *job = g_queue_peek_head (&self->saves);

  if (!job)
    return;
  tfsm_job_cancel (&self->check);
  job->checksum = g_strdup (self->checksum);
  tfsm_job_start (self, NULL, job->path ? &saving : &waiting, job);
}

static void
queue_save (TfsmDocument *self, FileJob *job)
{
  g_queue_push_tail (&self->saves, job);
  if (self->saves.length == 1)
    start_next_save (self);
}

void
tfsm_document_save (
    TfsmDocument *self, const char *path, gboolean overwrite, TfsmFileDone done, gpointer data)
{
  FileJob *job = file_job_new (path, done, data);

  job->text = g_strdup (tfsm_buffer_text (self->buffer));
  job->scene = tfsm_buffer_is_drawable (self->buffer) ? tfsm_scene_ref (self->buffer->scene) : NULL;
  job->overwrite = overwrite;
  queue_save (self, job);
}

void
tfsm_document_wait_for_saves (TfsmDocument *self, TfsmFileDone done, gpointer data)
{
  if (tfsm_document_is_saving (self))
    queue_save (self, file_job_new (NULL, done, data));
  else
    done (NULL, data);
}

gboolean
tfsm_document_is_saving (TfsmDocument *self)
{
  return self->saves.length > 0;
}

static void
reload_work (gpointer data, GCancellable *cancellable)
{
  FileJob *job = data;

  if (!tfsm_source_load (&job->source, job->path, &job->error))
    return;
  tfsm_revision_read (&job->revision, job->source.text);
  tfsm_revision_check (&job->revision);
}

static void
reload_done (gpointer owner, gpointer data)
{
  TfsmDocument *self = owner;
  FileJob *job = data;

  if (!job->error)
    {
      tfsm_job_cancel (&self->check);
      tfsm_buffer_set_revision (self->buffer, job->source.text, &job->revision);

      /* A file that has turned into another format does not hold this text. */
      if (job->source.imported)
        match_file (self, NULL, NULL);
      else
        match_file (self, g_steal_pointer (&job->source.text),
                    g_steal_pointer (&job->source.checksum));
    }
  job->done (job->error, job->data);
}

void
tfsm_document_reload (TfsmDocument *self, TfsmFileDone done, gpointer data)
{
  static const TfsmJobType type = { reload_work, reload_done, file_job_free };

  tfsm_job_start (self, NULL, &type, file_job_new (self->path, done, data));
}

char *
tfsm_document_get_folder (TfsmDocument *self)
{
  return tfsm_document_get_path (self) ? g_path_get_dirname (tfsm_document_get_path (self)) : NULL;
}

const char *
tfsm_document_get_path (TfsmDocument *self)
{
  return self->path;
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

gboolean
tfsm_document_is_recovered (TfsmDocument *self)
{
  return self->recovered;
}

const char *
tfsm_document_get_notice (TfsmDocument *self)
{
  return self->notice;
}

gboolean
tfsm_document_offers_expanding (TfsmDocument *self)
{
  return self->offers_expanding;
}

void
tfsm_document_dismiss (TfsmDocument *self)
{
  if (self->outdated)
    replace (&self->saved_text, NULL);
  self->outdated = FALSE;
  self->recovered = FALSE;
  self->offers_expanding = FALSE;
  replace (&self->notice, NULL);
  tfsm_document_emit_changed (self);
}

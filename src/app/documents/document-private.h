/* Shared by document.c and by its two services, document-file.c and document-layout.c. */
#pragma once

#include "app/documents/document.h"

struct _TfsmDocument
{
  GObject parent_instance;

  TfsmBuffer *buffer;
  char *title;
  char *saved_text; /* NULL if no text counts as saved */

  /* Of document-file.c. */
  char *path;
  char *imported_from; /* or NULL */
  char *checksum;      /* of the file as it was opened or saved */
  char *notice;
  gboolean offers_expanding;
  gboolean outdated;
  gboolean recovered;
  GFileMonitor *monitors[2]; /* of the path and, if that is a link, of its target */
  GCancellable *check;
  GQueue saves; /* the first is under way */

  /* Of document-layout.c. */
  GCancellable *layout;
};

void tfsm_document_emit_changed (TfsmDocument *self);

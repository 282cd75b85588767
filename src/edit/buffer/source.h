/* A file as the editor takes it in, and the means to tell later whether it has changed. */
#pragma once

#include <gio/gio.h>

typedef struct
{
  char *text;                /* UTF-8, with \n at the ends of lines */
  char *checksum;            /* of the bytes */
  char *warning;             /* about how they were understood, or NULL */
  gboolean imported;         /* the file is in another format, and @text is its translation */
  gboolean offers_expanding; /* that has inputs which may stand for several */
} TfsmSource;

gboolean tfsm_source_load (TfsmSource *source, const char *path, GError **error);
void tfsm_source_clear (TfsmSource *source);

/* Fails if @path holds a format that is imported, which saving would replace with ours. A file that
 * is named as ours, or that has @own_checksum, may be replaced whatever it holds. */
gboolean tfsm_source_may_replace (const char *path, const char *own_checksum, GError **error);

/* The path by which @file is read and written. Fails if it has none. */
char *tfsm_path_of_file (GFile *file, GError **error);

/* Whether two paths lead to one file, through links or not. */
gboolean tfsm_is_same_file (const char *a, const char *b);

char *tfsm_checksum (const char *bytes, gsize length);

/* Whether there is a file at @path that does not have @checksum. */
gboolean tfsm_file_differs (const char *path, const char *checksum);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmSource, tfsm_source_clear)

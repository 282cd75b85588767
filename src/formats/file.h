/* Reading and writing whole files. Error messages give the cause; callers name the file. */
#pragma once

#include <glib.h>

/* Both stop at the limit on the size of a file. */
GString *tfsm_file_read (const char *path, GError **error);
GString *tfsm_file_read_descriptor (int descriptor, GError **error);

gboolean
tfsm_file_write_descriptor (int descriptor, const void *data, gsize length, GError **error);

/* Sets @error from errno, and returns FALSE. */
gboolean tfsm_fail_with_errno (GError **error);

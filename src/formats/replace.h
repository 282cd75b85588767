/* Replaces the content of a file, and keeps all else that it is. */
#pragma once

#include <glib.h>

/* The owner, the group, the permissions, extended attributes and links are kept. That is atomic
 * where a new file can take all of them over. Where it cannot, as with hard links or another user's
 * file, the content is first written beside the file and then into it. After a failure the file is
 * as it was.
 *
 * A device, a pipe or a descriptor such as /dev/stdout is simply written to. */
gboolean tfsm_file_write (const char *path, const void *data, gsize length, GError **error);

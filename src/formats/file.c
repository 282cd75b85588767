#include "formats/file.h"

#include "core/util/budget.h"
#include "core/util/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <unistd.h>

#define READ_SIZE 65536

static gboolean
fail_with_errno (GError **error)
{
  int code = errno;

  g_set_error_literal (error, G_FILE_ERROR, g_file_error_from_errno (code), g_strerror (code));
  return FALSE;
}

GString *
tfsm_file_read_descriptor (int descriptor, GError **error)
{
  struct stat status;
  guint64 expected =
      fstat (descriptor, &status) == 0 && S_ISREG (status.st_mode) ? (guint64) status.st_size : 0;
  g_autoptr (GString) bytes =
      g_string_sized_new (expected <= TFSM_MAX_FILE_SIZE ? expected + READ_SIZE : 0);

  while (MAX (expected, bytes->len) <= TFSM_MAX_FILE_SIZE)
    {
      gsize length = bytes->len;

      g_string_set_size (bytes, length + READ_SIZE);
      gssize count = read (descriptor, bytes->str + length, READ_SIZE);
      if (count < 0 && errno != EINTR)
        {
          fail_with_errno (error);
          return NULL;
        }
      g_string_truncate (bytes, length + (gsize) MAX (count, 0));
      if (count == 0)
        return g_steal_pointer (&bytes);
    }
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                       _ ("the file is larger than the limit of 256 MiB"));
  return NULL;
}

GString *
tfsm_file_read (const char *path, GError **error)
{
  int descriptor = g_open (path, O_RDONLY | O_CLOEXEC, 0);

  if (descriptor < 0)
    {
      fail_with_errno (error);
      return NULL;
    }

  GString *bytes = tfsm_file_read_descriptor (descriptor, error);
  close (descriptor);
  return bytes;
}

gboolean
tfsm_file_write_descriptor (int descriptor, const void *data, gsize length, GError **error)
{
  for (gsize done = 0; done < length;)
    {
      gssize count = write (descriptor, (const char *) data + done, length - done);

      if (count < 0 && errno != EINTR)
        return fail_with_errno (error);
      done += (gsize) MAX (count, 0);
    }
  return TRUE;
}

static gboolean
write_and_close (int descriptor, const void *data, gsize length, gboolean durable, GError **error)
{
  gboolean written = tfsm_file_write_descriptor (descriptor, data, length, error)
                     && (!durable || fsync (descriptor) == 0 || fail_with_errno (error));

  if (close (descriptor) != 0 && written)
    return fail_with_errno (error);
  return written;
}

/* GIO's replace falls back to overwriting in place in a read-only folder, and
 * g_file_set_contents() loses links and permissions and blames a temporary file by name. */
static gboolean
replace (const char *path, const struct stat *old, const void *data, gsize length, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".tfsm-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);

  if (descriptor < 0)
    return fail_with_errno (error);

  /* Not every user or file system can give a file away or set its mode; the content matters more.
   */
  if (old && fchown (descriptor, old->st_uid, old->st_gid) != 0)
    g_debug ("the owner of %s is not kept", path);
  if (old)
    fchmod (descriptor, old->st_mode & 0777);

  if (write_and_close (descriptor, data, length, TRUE, error)
      && (g_rename (temporary, path) == 0 || fail_with_errno (error)))
    return TRUE;
  g_unlink (temporary);
  return FALSE;
}

gboolean
tfsm_file_write (const char *path, const void *data, gsize length, GError **error)
{
  struct stat old;

  if (stat (path, &old) != 0)
    return replace (path, NULL, data, length, error);

  if (!S_ISREG (old.st_mode))
    {
      int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);

      return descriptor < 0 ? fail_with_errno (error)
                            : write_and_close (descriptor, data, length, FALSE, error);
    }

  g_autofree char *target = realpath (path, NULL);
  if (!target || g_access (target, W_OK) != 0)
    return fail_with_errno (error);
  return replace (target, &old, data, length, error);
}

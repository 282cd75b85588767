#include "formats/file.h"

#include "core/util/budget.h"
#include "core/util/error.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <unistd.h>

#define READ_SIZE 65536

gboolean
tfsm_fail_with_errno (GError **error)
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
          tfsm_fail_with_errno (error);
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
      tfsm_fail_with_errno (error);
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
        return tfsm_fail_with_errno (error);
      done += (gsize) MAX (count, 0);
    }
  return TRUE;
}

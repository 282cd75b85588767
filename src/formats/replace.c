#include "formats/replace.h"

#include "formats/file.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gstdio.h>
#include <stdlib.h>
#include <sys/xattr.h>
#include <unistd.h>

#define MOST_LINKS 40
#define LARGEST_ATTRIBUTE 65536

/* Returns the descriptor of this process that @path names, as /dev/fd/1 does; or -1. */
static int
find_own_descriptor (const char *path)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *name = g_path_get_basename (path);
  g_autofree char *real = realpath (folder, NULL);
  g_autofree char *own = realpath ("/dev/fd", NULL);
  guint64 number = 0;

  return real && g_strcmp0 (real, own) == 0
                 && g_ascii_string_to_unsigned (name, 10, 0, G_MAXINT, &number, NULL)
             ? (int) number
             : -1;
}

/* Unlike realpath(), this also follows a link to a file that is not there yet. */
static char *
follow_links (const char *path)
{
  char *target = g_strdup (path);

  for (guint i = 0; i < MOST_LINKS && find_own_descriptor (target) < 0; i++)
    {
      g_autofree char *link = g_file_read_link (target, NULL);
      g_autofree char *folder = g_path_get_dirname (target);

      if (!link)
        break;
      g_free (target);
      target = g_path_is_absolute (link) ? g_steal_pointer (&link)
                                         : g_build_filename (folder, link, NULL);
    }
  return target;
}

/* Access control lists are among the extended attributes. Returns whether all could be copied. */
static gboolean
copy_attributes (const char *path, int to)
{
  g_autofree char *names = g_malloc (LARGEST_ATTRIBUTE);
  g_autofree char *value = g_malloc (LARGEST_ATTRIBUTE);
  gssize size = listxattr (path, names, LARGEST_ATTRIBUTE);

  if (size < 0)
    return errno == ENOTSUP;

  /* A new file inherits a list from its folder, which the old one may not have. */
  fremovexattr (to, "system.posix_acl_access");
  for (const char *name = names; name < names + size; name += strlen (name) + 1)
    {
      gssize length = getxattr (path, name, value, LARGEST_ATTRIBUTE);

      if (length < 0 || fsetxattr (to, name, value, (gsize) length, 0) != 0)
        return FALSE;
    }
  return TRUE;
}

/* Makes the new file @descriptor all that @old is, or returns FALSE. */
static gboolean
take_over (int descriptor, const char *path, const struct stat *old)
{
  struct stat now;

  return old->st_nlink == 1 && fstat (descriptor, &now) == 0
         && ((now.st_uid == old->st_uid && now.st_gid == old->st_gid)
             || fchown (descriptor, old->st_uid, old->st_gid) == 0)
         && copy_attributes (path, descriptor)
         && (now.st_mode == old->st_mode || fchmod (descriptor, old->st_mode & 07777) == 0);
}

static gboolean
close_after (gboolean written, int descriptor, GError **error)
{
  return (close (descriptor) == 0 || !written || tfsm_fail_with_errno (error)) && written;
}

/* What the file grows by is written first, so a full disk leaves it as it was. */
static gboolean
overwrite (const char *path, gsize old_length, const char *data, gsize length, GError **error)
{
  int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);
  gsize common = MIN (old_length, length);

  if (descriptor < 0)
    return tfsm_fail_with_errno (error);
  lseek (descriptor, (off_t) common, SEEK_SET);
  if (!tfsm_file_write_descriptor (descriptor, data + common, length - common, error))
    {
      if (ftruncate (descriptor, (off_t) old_length) != 0)
        g_debug ("%s keeps what was added to it", path);
      return close_after (FALSE, descriptor, error);
    }
  lseek (descriptor, 0, SEEK_SET);
  return close_after (
      tfsm_file_write_descriptor (descriptor, data, common, error)
          && ((ftruncate (descriptor, (off_t) length) == 0 && fsync (descriptor) == 0)
              || tfsm_fail_with_errno (error)),
      descriptor, error);
}

/* GIO's replace loses access control lists, overwrites with no copy in a read-only folder, and
 * g_file_set_contents() loses links and owners. */
static gboolean
replace (const char *path, const struct stat *old, const void *data, gsize length, GError **error)
{
  g_autofree char *folder = g_path_get_dirname (path);
  g_autofree char *temporary = g_build_filename (folder, ".tfsm-XXXXXX", NULL);
  int descriptor = g_mkstemp_full (temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);

  if (descriptor < 0)
    return tfsm_fail_with_errno (error);

  gboolean can_rename = !old || take_over (descriptor, path, old);
  gboolean written = close_after (tfsm_file_write_descriptor (descriptor, data, length, error)
                                      && (fsync (descriptor) == 0 || tfsm_fail_with_errno (error)),
                                  descriptor, error);
  if (written && can_rename && g_rename (temporary, path) == 0)
    return TRUE;

  /* Until the old file is overwritten whole, the new one stands beside it. */
  written = written
            && (old ? overwrite (path, (gsize) old->st_size, data, length, error)
                    : tfsm_fail_with_errno (error));
  g_unlink (temporary);
  return written;
}

gboolean
tfsm_file_write (const char *path, const void *data, gsize length, GError **error)
{
  g_autofree char *target = follow_links (path);
  struct stat old;

  if (find_own_descriptor (target) >= 0)
    return tfsm_file_write_descriptor (find_own_descriptor (target), data, length, error);
  if (stat (path, &old) != 0)
    return errno == ENOENT ? replace (target, NULL, data, length, error)
                           : tfsm_fail_with_errno (error);
  if (S_ISREG (old.st_mode))
    return g_access (target, W_OK) == 0 ? replace (target, &old, data, length, error)
                                        : tfsm_fail_with_errno (error);

  int descriptor = g_open (path, O_WRONLY | O_CLOEXEC, 0);
  return descriptor < 0 ? tfsm_fail_with_errno (error)
                        : close_after (tfsm_file_write_descriptor (descriptor, data, length, error),
                                       descriptor, error);
}

#include "edit/buffer/source.h"

#include "core/util/error.h"
#include "formats/encoding.h"
#include "formats/file.h"
#include "formats/loader.h"

#include <glib/gi18n.h>
#include <glib/gstdio.h>

static void
unify_line_ends (char *text)
{
  char *to = text;

  for (const char *from = text; *from; from++)
    if (*from != '\r')
      *to++ = *from;
    else if (from[1] != '\n')
      *to++ = '\n';
  *to = '\0';
}

static gboolean
has_our_extension (const char *path)
{
  return g_str_has_suffix (path, ".tfsm") || g_str_has_suffix (path, ".fsm");
}

gboolean
tfsm_source_load (TfsmSource *source, const char *path, GError **error)
{
  g_autoptr (GString) bytes = tfsm_file_read (path, error);
  if (!bytes)
    return FALSE;

  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  source->checksum = tfsm_checksum (bytes->str, bytes->len);
  source->text = tfsm_read_as_text (g_string_new_len (bytes->str, (gssize) bytes->len),
                                    &source->imported, problems);

  /* Whatever was typed and saved must open again, even if it looks like a broken import. */
  if (!source->text && source->imported && has_our_extension (path))
    {
      g_ptr_array_set_size (problems, 0);
      source->imported = FALSE;
      source->text = tfsm_decode (g_steal_pointer (&bytes), problems);
    }

  for (guint i = problems->len; i-- > 0;)
    if (((TfsmProblem *) problems->pdata[i])->is_expandable)
      {
        g_ptr_array_remove_index (problems, i);
        source->offers_expanding = TRUE;
      }
  source->warning = tfsm_problems_to_string (problems);
  if (!source->text)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, source->warning);
      return FALSE;
    }
  unify_line_ends (source->text);
  return TRUE;
}

void
tfsm_source_clear (TfsmSource *source)
{
  g_clear_pointer (&source->text, g_free);
  g_clear_pointer (&source->checksum, g_free);
  g_clear_pointer (&source->warning, g_free);
}

gboolean
tfsm_source_may_replace (const char *path, const char *own_checksum, GError **error)
{
  if (has_our_extension (path) || !tfsm_file_differs (path, own_checksum))
    return TRUE;

  GString *bytes = tfsm_file_read (path, NULL);
  const char *format = bytes ? tfsm_imported_format (bytes) : NULL;
  if (format)
    g_set_error (error, TFSM_ERROR, TFSM_ERROR_KIND,
                 _ ("this is a %s file, and saving would change its format; Export writes %s"),
                 format, format);
  return !format;
}

char *
tfsm_path_of_file (GFile *file, GError **error)
{
  /* A share that is mounted is not native, but has a path all the same. */
  char *path = g_file_get_path (file);
  g_autofree char *place = path ? NULL : g_file_get_parse_name (file);

  if (!path)
    g_set_error (error, G_IO_ERROR, G_IO_ERROR_NOT_SUPPORTED,
                 _ ("“%s” is not in a folder of this computer; mount its share as a folder, or use "
                    "a local one"),
                 place);
  return path;
}

char *
tfsm_checksum (const char *bytes, gsize length)
{
  return g_compute_checksum_for_data (G_CHECKSUM_SHA1, (const guchar *) bytes, length);
}

gboolean
tfsm_file_differs (const char *path, const char *checksum)
{
  if (!g_file_test (path, G_FILE_TEST_IS_REGULAR))
    return FALSE;

  g_autoptr (GString) bytes = tfsm_file_read (path, NULL);
  g_autofree char *now = bytes ? tfsm_checksum (bytes->str, bytes->len) : NULL;
  return !now || g_strcmp0 (now, checksum) != 0;
}

gboolean
tfsm_is_same_file (const char *a, const char *b)
{
  GStatBuf left;
  GStatBuf right;

  return g_str_equal (a, b)
         || (g_stat (a, &left) == 0 && g_stat (b, &right) == 0 && left.st_dev == right.st_dev
             && left.st_ino == right.st_ino);
}

#include "edit/source.h"

#include "core/util/error.h"
#include "formats/dot/graph.h"
#include "formats/dot/reader.h"
#include "formats/encoding.h"
#include "formats/file.h"
#include "formats/text/writer.h"

#include <glib/gi18n.h>

#define MOST_PROBLEMS_SHOWN 8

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

static void
import (TfsmSource *source, GPtrArray *problems)
{
  g_autofree char *dot = g_steal_pointer (&source->text);
  g_autoptr (TfsmMachine) machine = tfsm_dot_read (dot, problems);

  source->imported = TRUE;
  source->text = machine ? g_string_free (tfsm_text_write (machine), FALSE) : NULL;
}

static char *
describe (const GPtrArray *problems)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < MIN (problems->len, MOST_PROBLEMS_SHOWN); i++)
    {
      const TfsmProblem *problem = problems->pdata[i];

      g_string_append (text, i > 0 ? "\n" : "");
      g_string_append_printf (text, _ ("Line %u, column %u: %s"), problem->line, problem->column,
                              problem->message);
    }
  g_string_append (text, problems->len > MOST_PROBLEMS_SHOWN ? "\n…" : "");
  return g_string_free (text, text->len == 0);
}

gboolean
tfsm_source_load (TfsmSource *source, const char *path, GError **error)
{
  GString *bytes = tfsm_file_read (path, error);

  if (!bytes)
    return FALSE;

  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  source->checksum = tfsm_checksum (bytes->str, bytes->len);
  source->text = tfsm_decode (bytes, problems);

  if (source->text && tfsm_is_dot (source->text))
    import (source, problems);
  source->warning = describe (problems);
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
tfsm_source_may_replace (const char *path, GError **error)
{
  GString *bytes = g_file_test (path, G_FILE_TEST_IS_REGULAR) ? tfsm_file_read (path, NULL) : NULL;
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autofree char *text = bytes ? tfsm_decode (bytes, problems) : NULL;

  if (!text || !tfsm_is_dot (text))
    return TRUE;
  g_set_error_literal (
      error, TFSM_ERROR, TFSM_ERROR_KIND,
      _ ("this is a DOT file, and saving would change its format; Export writes DOT"));
  return FALSE;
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

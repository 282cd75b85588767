#include "formats/encoding.h"

#include <glib/gi18n.h>
#include <string.h>

/* Returns the encoding that a byte-order mark names, and its @length, or NULL. */
static const char *
find_mark (const GString *bytes, gsize *length)
{
  static const struct
  {
    const char *mark;
    gsize length;
    const char *encoding;
  } marks[] = {
    { "\xEF\xBB\xBF", 3, "UTF-8" },    { "\xFF\xFE\0\0", 4, "UTF-32LE" },
    { "\0\0\xFE\xFF", 4, "UTF-32BE" }, { "\xFF\xFE", 2, "UTF-16LE" },
    { "\xFE\xFF", 2, "UTF-16BE" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (marks); i++)
    if (bytes->len >= marks[i].length && memcmp (bytes->str, marks[i].mark, marks[i].length) == 0)
      {
        *length = marks[i].length;
        return marks[i].encoding;
      }

  /* A file begins with an ASCII character, which in UTF-16 has one zero byte. */
  *length = 0;
  if (bytes->len >= 2 && !bytes->str[0] != !bytes->str[1])
    return bytes->str[0] ? "UTF-16LE" : "UTF-16BE";
  return NULL;
}

static void
report (GPtrArray *problems,
        TfsmSeverity severity,
        const char *text,
        const char *place,
        const char *message)
{
  const char *line = text;
  guint number = 1;

  for (const char *at = text; at < place; at++)
    if (*at == '\n' || (*at == '\r' && at[1] != '\n'))
      {
        number++;
        line = at + 1;
      }
  tfsm_problems_add (problems, severity, number, "%s", message)->column =
      1 + (guint) g_utf8_strlen (line, place - line);
}

/* Returns NULL unless all of @bytes converts, to text with no zero in it. */
static char *
convert (const char *bytes, gsize length, const char *encoding)
{
  gsize written = 0;
  g_autofree char *text =
      g_convert (bytes, (gssize) length, "UTF-8", encoding, NULL, &written, NULL);

  return text && g_utf8_validate_len (text, written, NULL) ? g_steal_pointer (&text) : NULL;
}

/* A file with any character of UTF-8 beyond ASCII is damaged UTF-8, not a code page. */
static gboolean
has_utf8_sequence (const GString *bytes)
{
  for (gsize at = 0; at < bytes->len; at++)
    if ((guchar) bytes->str[at] >= 0xC2
        && g_unichar_validate (
            g_utf8_get_char_validated (bytes->str + at, (gssize) (bytes->len - at))))
      return TRUE;
  return FALSE;
}

/* As g_utf8_validate_len(), which takes a tenth of the time of reading a file. This passes over
 * ASCII a word at a time. */
static gboolean
is_utf8 (const GString *bytes, const char **invalid)
{
  const guint64 ones = G_GUINT64_CONSTANT (0x0101010101010101);
  const char *end = bytes->str + bytes->len;
  const char *at = bytes->str;

  for (guint64 word; end - at >= (gssize) sizeof word;)
    {
      const char *next = at + sizeof word;

      /* A zero byte borrows, and so sets a high bit too. */
      memcpy (&word, at, sizeof word);
      if (((word | (word - ones)) & ones << 7) != 0 && !g_utf8_validate_len (at, sizeof word, &next)
          && next == at)
        break;
      at = next;
    }
  return g_utf8_validate_len (at, (gsize) (end - at), invalid);
}

char *
tfsm_decode (GString *bytes, GPtrArray *problems)
{
  g_autoptr (GString) owned = bytes;
  gsize mark = 0;
  const char *encoding = find_mark (bytes, &mark);
  const char *invalid = NULL;
  char *text = NULL;

  g_string_erase (bytes, 0, (gssize) mark);
  if (encoding && !g_str_equal (encoding, "UTF-8"))
    {
      text = convert (bytes->str, bytes->len, encoding);
      if (!text)
        tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, 1,
                           _ ("this is not a text file, or it is damaged %s"), encoding);
      return text;
    }
  if (is_utf8 (bytes, &invalid))
    return g_string_free (g_steal_pointer (&owned), FALSE);

  if (!encoding && !has_utf8_sequence (bytes))
    text = convert (bytes->str, bytes->len, "WINDOWS-1252");
  if (text)
    report (problems, TFSM_SEVERITY_WARNING, bytes->str, invalid,
            _ ("the file is not in UTF-8 and is read as Windows-1252; if names look wrong, save it "
               "as UTF-8"));
  else
    report (problems, TFSM_SEVERITY_ERROR, bytes->str, invalid,
            memchr (bytes->str, 0, bytes->len)
                ? _ ("this is not a text file: it holds a zero byte")
                : _ ("this byte is not valid UTF-8; save the file as UTF-8"));
  return text;
}

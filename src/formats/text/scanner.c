#include "formats/text/scanner.h"

#include "core/model/names.h"
#include "core/util/budget.h"

#include <glib/gi18n.h>
#include <string.h>

#define LONGEST_EXCERPT 24

void
tfsm_scanner_clear (TfsmScanner *scanner)
{
  g_clear_pointer (&scanner->error, g_free);
}

guint
tfsm_scanner_column (const TfsmScanner *scanner)
{
  return 1 + (guint) g_utf8_strlen (scanner->line, scanner->at - scanner->line);
}

gboolean
tfsm_scanner_fail (TfsmScanner *scanner, const char *format, ...)
{
  va_list arguments;

  va_start (arguments, format);
  g_free (scanner->error);
  scanner->error = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  return FALSE;
}

static gboolean
is_blank (const char *at)
{
  return (guchar) *at < 0x80 ? g_ascii_isspace (*at) : tfsm_is_blank (g_utf8_get_char (at));
}

static gboolean
is_control (char c)
{
  return (guchar) c < ' ' || c == 0x7F;
}

static gboolean
starts_with (const TfsmScanner *scanner, const char *text)
{
  const char *at = scanner->at;

  for (; *text; at++, text++)
    if (at == scanner->end
        || (*at != *text && !(g_ascii_isupper (*at) && *at - 'A' + 'a' == *text)))
      return FALSE;
  return TRUE;
}

char
tfsm_scan_blanks (TfsmScanner *scanner)
{
  while (scanner->at < scanner->end && is_blank (scanner->at))
    scanner->at = g_utf8_next_char (scanner->at);
  if (scanner->at == scanner->end)
    return '\0';
  return *scanner->at;
}

gboolean
tfsm_scanner_expected (TfsmScanner *scanner, const char *what)
{
  char next = tfsm_scan_peek (scanner);
  const char *stop = scanner->at;

  if (!next)
    return tfsm_scanner_fail (scanner, _ ("expected %s"), what);
  if (is_control (next))
    return tfsm_scanner_fail (scanner, _ ("expected %s, but found the control character U+%04X"),
                              what, (guint) next);

  for (guint i = 0;
       i < LONGEST_EXCERPT && stop < scanner->end && !is_blank (stop) && !is_control (*stop); i++)
    stop = g_utf8_next_char (stop);
  g_autofree char *excerpt = g_strndup (scanner->at, (gsize) (stop - scanner->at));
  return tfsm_scanner_fail (scanner, _ ("expected %s, but found “%s”"), what, excerpt);
}

gboolean
tfsm_scan_rest (TfsmScanner *scanner, const char *text)
{
  if (!starts_with (scanner, text))
    return FALSE;
  scanner->at += strlen (text);
  return TRUE;
}

static inline gboolean
ends_bare_name (const char *at, const char *end)
{
  if (at == end)
    return TRUE;

  switch (*at)
    {
    case '"':
    case '#':
    case '/':
    case ':':
    case ',':
    case '(':
    case ')':
    case '[':
    case ']':
    case '@':
      return TRUE;
    case '-':
      return at + 1 < end && at[1] == '>';
    default:
      return is_control (*at) || is_blank (at);
    }
}

gboolean
tfsm_scan_keyword (TfsmScanner *scanner, const char *word)
{
  if (!tfsm_scan_accept (scanner, word))
    return FALSE;
  if (ends_bare_name (scanner->at, scanner->end))
    return TRUE;
  scanner->at -= strlen (word);
  return FALSE;
}

gboolean
tfsm_scan_arrow (TfsmScanner *scanner)
{
  static const char *const arrows[] = { "->", "→", "⟶", "⇒", "➔", "➝" };
  static const char *const dashes[] = { "-", "=", "‐", "‑", "–", "—", "−" };

  for (guint i = 0; i < G_N_ELEMENTS (arrows); i++)
    if (tfsm_scan_accept (scanner, arrows[i]))
      return TRUE;

  const char *start = scanner->at;
  for (guint i = 0; i < G_N_ELEMENTS (dashes);)
    i = tfsm_scan_rest (scanner, dashes[i]) ? 0 : i + 1;
  if (scanner->at > start && tfsm_scan_rest (scanner, ">"))
    return TRUE;
  scanner->at = start;
  return FALSE;
}

static gboolean
scan_escape (TfsmScanner *scanner, GString *name)
{
  const char *escapes = "\"\\nt";
  const char *found = scanner->at + 1 < scanner->end ? strchr (escapes, scanner->at[1]) : NULL;

  if (!found)
    return tfsm_scanner_fail (scanner, "%s",
                              _ ("a backslash in quotes must begin \\\", \\\\, \\n or \\t"));
  g_string_append_c (name, "\"\\\n\t"[found - escapes]);
  scanner->at += 2;
  return TRUE;
}

static gboolean
scan_quoted (TfsmScanner *scanner, GString *name, const char *opening, const char *closing)
{
  const char *start = scanner->at;

  scanner->at += strlen (opening);
  while (!starts_with (scanner, closing) && name->len <= TFSM_MAX_NAME_LENGTH)
    {
      if (scanner->at == scanner->end)
        {
          scanner->at = start;
          return tfsm_scanner_fail (scanner, "%s", _ ("this quotation mark is never closed"));
        }
      if (*scanner->at == '\\')
        {
          if (!scan_escape (scanner, name))
            return FALSE;
        }
      else if (is_control (*scanner->at) && *scanner->at != '\t')
        return tfsm_scanner_fail (scanner, _ ("a name cannot hold the control character U+%04X"),
                                  (guint) *scanner->at);
      else
        g_string_append_c (name, *scanner->at++);
    }
  if (starts_with (scanner, closing))
    scanner->at += strlen (closing);
  return TRUE;
}

/* Word processors turn "…" into “…”. With no closing mark, “ is an ordinary letter. */
static gboolean
at_curly_quotes (const TfsmScanner *scanner)
{
  gssize reach = MIN (scanner->end - scanner->at, (gssize) 3 * TFSM_MAX_NAME_LENGTH);

  return (guchar) *scanner->at >= 0x80 && starts_with (scanner, "“")
         && g_strstr_len (scanner->at, reach, "”");
}

gboolean
tfsm_scan_name (TfsmScanner *scanner, GString *name, const char *what)
{
  char next = tfsm_scan_peek (scanner);
  const char *start = scanner->at;

  name->len = 0;
  name->str[0] = '\0';
  if (next == '"' || (next && at_curly_quotes (scanner)))
    {
      if (!scan_quoted (scanner, name, next == '"' ? "\"" : "“", next == '"' ? "\"" : "”"))
        return FALSE;
    }
  else
    {
      const char *at = start;

      while (at < scanner->end && g_ascii_isalnum (*at))
        at++;
      while (!ends_bare_name (at, scanner->end))
        at = g_utf8_next_char (at);
      scanner->at = at;
      if (scanner->at == start)
        return tfsm_scanner_expected (scanner, _ (what));
      tfsm_append_bytes (name, start, (gsize) MIN (at - start, TFSM_MAX_NAME_LENGTH + 1));
    }

  if (name->len <= TFSM_MAX_NAME_LENGTH)
    return TRUE;
  scanner->at = start;
  return tfsm_scanner_fail (scanner, "%s", _ ("this name is longer than the limit of 1,024 bytes"));
}

gboolean
tfsm_scan_digits (TfsmScanner *scanner, gint64 max, gint64 *value)
{
  if (!g_ascii_isdigit (tfsm_scan_peek (scanner)))
    return FALSE;

  for (*value = 0; scanner->at < scanner->end && g_ascii_isdigit (*scanner->at); scanner->at++)
    *value = *value > max / 10 ? max + 1 : MIN (*value * 10 + (*scanner->at - '0'), max + 1);
  return TRUE;
}

char *
tfsm_name_objection (const char *name)
{
  g_autoptr (GString) text = g_string_new (NULL);
  g_autoptr (GString) again = g_string_new (NULL);

  tfsm_name_append_quoted (text, name);

  TfsmScanner scanner = { text->str, text->str, text->str + text->len, NULL };
  tfsm_scan_name (&scanner, again, N_ ("a name"));
  return scanner.error;
}

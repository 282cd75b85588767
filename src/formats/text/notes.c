#include "formats/text/notes.h"

#include <glib/gi18n.h>
#include <math.h>

/* Cairo's coordinates are 24.8 fixed-point numbers. */
#define LARGEST_VALUE 1e6

static const char *const key_names[TFSM_N_DRAWING_KEYS] = {
  [TFSM_DRAWING_X] = "x",         [TFSM_DRAWING_Y] = "y",        [TFSM_DRAWING_BEND] = "bend",
  [TFSM_DRAWING_ANGLE] = "angle", [TFSM_DRAWING_LABEL_X] = "dx", [TFSM_DRAWING_LABEL_Y] = "dy",
};

void
tfsm_text_extend (char **text, const char *separator, const char *more)
{
  g_autofree char *before = *text;

  *text = before ? g_strconcat (before, separator, more, NULL) : g_strdup (more);
}

/* Takes the run of text up to white space or a comment, minding quotes. Returns whether
 * those are closed. */
static gboolean
skip_word (TfsmScanner *scanner)
{
  gboolean quoted = FALSE;

  for (; scanner->at < scanner->end; scanner->at++)
    {
      char c = *scanner->at;

      if (!quoted && (g_ascii_isspace (c) || c == '#'))
        break;
      if (c == '"')
        quoted = !quoted;
      else if (quoted && c == '\\' && scanner->at + 1 < scanner->end)
        scanner->at++;
    }
  return !quoted;
}

static gboolean
scan_value (TfsmScanner *scanner, TfsmDrawing *drawing, TfsmDrawingKey key)
{
  tfsm_scan_peek (scanner);

  const char *start = scanner->at;
  skip_word (scanner);
  g_autofree char *word = g_strndup (start, (gsize) (scanner->at - start));
  char *rest = NULL;
  double value = g_ascii_strtod (word, &rest);

  if (rest == word || (*rest && !g_str_equal (rest, ",")) || !(fabs (value) <= LARGEST_VALUE))
    {
      scanner->at = start;
      return tfsm_scanner_expected (scanner,
                                    _ ("a number such as 120 or -7.5, of at most 1,000,000"));
    }
  tfsm_drawing_set (drawing, key, value);
  return TRUE;
}

static gboolean
scan_drawing_item (TfsmScanner *scanner, TfsmNotes *notes, GString *foreign)
{
  const char *start = scanner->at;

  for (guint key = 0; key < TFSM_N_DRAWING_KEYS; key++)
    {
      if (tfsm_scan_accept (scanner, key_names[key]) && tfsm_scan_accept (scanner, "="))
        return scan_value (scanner, &notes->drawing, key);
      scanner->at = start;
    }

  if (!skip_word (scanner))
    {
      scanner->at = start;
      return tfsm_scanner_fail (scanner, "%s", _ ("this quotation mark is never closed"));
    }
  if (foreign->len > 0)
    g_string_append_c (foreign, ' ');
  g_string_append_len (foreign, start, scanner->at - start);
  return TRUE;
}

gboolean
tfsm_scan_notes (TfsmScanner *scanner, TfsmNotes **notes)
{
  if (!tfsm_scan_is_done (scanner))
    return tfsm_scanner_expected (scanner, _ ("the end of the statement"));

  if (tfsm_scan_accept (scanner, "@"))
    {
      g_autoptr (GString) foreign = g_string_new (NULL);

      while (tfsm_scan_peek (scanner) && *scanner->at != '#')
        if (!scan_drawing_item (scanner, tfsm_notes_ensure (notes), foreign))
          return FALSE;
      if (foreign->len > 0)
        tfsm_text_extend (&tfsm_notes_ensure (notes)->foreign, " ", foreign->str);
    }

  if (tfsm_scan_peek (scanner) == '#')
    {
      g_autofree char *comment = g_strndup (scanner->at, (gsize) (scanner->end - scanner->at));

      tfsm_text_extend (&tfsm_notes_ensure (notes)->beside, "  ", g_strchomp (comment));
    }
  return TRUE;
}

void
tfsm_coordinate_append (GString *text, double value)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];
  double rounded = round (CLAMP (value, -LARGEST_VALUE, LARGEST_VALUE) * 100) / 100;

  /* Adding zero turns -0 into 0. */
  g_string_append (text, g_ascii_formatd (buffer, sizeof buffer, "%.10g", rounded + 0.0));
}

void
tfsm_notes_append (GString *text, const TfsmNotes *notes)
{
  if (!notes)
    return;

  if (notes->drawing.set || notes->foreign)
    g_string_append (text, " @");
  for (guint key = 0; key < TFSM_N_DRAWING_KEYS; key++)
    if (tfsm_drawing_has (&notes->drawing, key))
      {
        g_string_append_printf (text, " %s=", key_names[key]);
        tfsm_coordinate_append (text, notes->drawing.values[key]);
      }
  if (notes->foreign)
    g_string_append_printf (text, " %s", notes->foreign);
  if (notes->beside)
    g_string_append_printf (text, "  %s", notes->beside);
}

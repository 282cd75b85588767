#include "formats/text/notes.h"

#include <glib/gi18n.h>
#include <math.h>

/* Cairo's coordinates are 24.8 fixed-point numbers. */
#define LARGEST_VALUE 1e6

/* Up to this, a float holds two decimal places. */
#define LARGEST_ROUTE_VALUE 6e4
#define ROUTE_KEY "route="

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

/* "route=22,7,-23". Anything else under that key is another program's. */
static gboolean
read_route (const char *start, const char *end, TfsmDrawing *drawing)
{
  const char *at = start + strlen (ROUTE_KEY);
  double values[3];

  if (at >= end || strncmp (start, ROUTE_KEY, strlen (ROUTE_KEY)) != 0 || drawing->has_route)
    return FALSE;

  g_autofree char *word = g_strndup (at, (gsize) (end - at));
  at = word;
  for (guint i = 0; i < G_N_ELEMENTS (values); i++)
    {
      char *rest = NULL;

      values[i] = g_ascii_strtod (at, &rest);
      if (rest == at || *rest != (i + 1 < G_N_ELEMENTS (values) ? ',' : '\0')
          || !(fabs (values[i]) <= LARGEST_ROUTE_VALUE))
        return FALSE;
      at = rest + 1;
    }
  drawing->has_route = TRUE;
  drawing->route = (TfsmRoute){ (float) values[0], (float) values[1], (float) values[2] };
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
  if (read_route (start, scanner->at, &notes->drawing))
    return TRUE;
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

double
tfsm_coordinate_round (double value)
{
  /* Adding zero turns -0 into 0. */
  return round (CLAMP (value, -LARGEST_VALUE, LARGEST_VALUE) * 100) / 100 + 0.0;
}

void
tfsm_coordinate_append (GString *text, double value)
{
  char buffer[G_ASCII_DTOSTR_BUF_SIZE];
  double rounded = tfsm_coordinate_round (value);

  /* Most are whole, and an edit writes them all. */
  if (rounded == floor (rounded))
    {
      tfsm_append (text, rounded < 0 ? "-" : "");
      tfsm_number_append (text, (gint64) fabs (rounded));
    }
  else
    g_string_append (text, g_ascii_formatd (buffer, sizeof buffer, "%.10g", rounded));
}

void
tfsm_notes_append (GString *text, const TfsmNotes *notes)
{
  if (!notes)
    return;

  if (notes->drawing.set || notes->drawing.has_route || notes->foreign)
    g_string_append (text, " @");
  for (guint key = 0; key < TFSM_N_DRAWING_KEYS; key++)
    if (tfsm_drawing_has (&notes->drawing, key))
      {
        tfsm_append (text, " ");
        tfsm_append (text, key_names[key]);
        tfsm_append (text, "=");
        tfsm_coordinate_append (text, notes->drawing.values[key]);
      }
  if (notes->drawing.has_route)
    {
      const TfsmRoute *route = &notes->drawing.route;
      const double values[] = { route->turn, route->label_x, route->label_y };

      for (guint i = 0; i < G_N_ELEMENTS (values); i++)
        {
          tfsm_append (text, i == 0 ? " " ROUTE_KEY : ",");
          tfsm_coordinate_append (text,
                                  CLAMP (values[i], -LARGEST_ROUTE_VALUE, LARGEST_ROUTE_VALUE));
        }
    }
  if (notes->foreign)
    g_string_append_printf (text, " %s", notes->foreign);
  if (notes->beside)
    g_string_append_printf (text, "  %s", notes->beside);
}

#include "formats/text/notes.h"

#include <glib/gi18n.h>
#include <math.h>

/* Cairo's coordinates are 24.8 fixed-point numbers. */
#define LARGEST_VALUE 1e6

/* Up to this, a float holds two decimal places. */
#define LARGEST_FLOAT 6e4

const char *const tfsm_style_names[TFSM_N_STYLES] = {
  [TFSM_STYLE_PLAIN] = "plain",
  [TFSM_STYLE_COMPACT] = "compact",
  [TFSM_STYLE_COMPACT_FULL] = "compact-full",
  [TFSM_STYLE_COMPACT_SHORT] = "compact-short",
};

static const char *const key_names[TFSM_N_DRAWING_KEYS] = {
  [TFSM_DRAWING_X] = "x",         [TFSM_DRAWING_Y] = "y",        [TFSM_DRAWING_BEND] = "bend",
  [TFSM_DRAWING_ANGLE] = "angle", [TFSM_DRAWING_LABEL_X] = "dx", [TFSM_DRAWING_LABEL_Y] = "dy",
};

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

/* The floats in "1,2.5,-3", or NULL if it is anything else. */
static GArray *
read_numbers (const char *at)
{
  g_autoptr (GArray) numbers = g_array_new (FALSE, FALSE, sizeof (float));

  for (char *rest = NULL; !rest || *rest; at = rest + 1)
    {
      double value = g_ascii_strtod (at, &rest);

      if (rest == at || (*rest && *rest != ',') || !(fabs (value) <= LARGEST_FLOAT))
        return NULL;
      g_array_append_vals (numbers, &(float){ (float) value }, 1);
    }
  return g_steal_pointer (&numbers);
}

/* Keys that are newer than the format may be in use by another program. So with a value that is not
 * of our form they count as foreign, and are no error. */
static gboolean
read_later_item (const char *item, TfsmNotes *notes)
{
  const char *value = strchr (item, '=');
  g_autoptr (GArray) numbers = value ? read_numbers (value + 1) : NULL;
  const float *floats = numbers ? (float *) numbers->data : NULL;

  for (guint style = TFSM_STYLE_PLAIN; !notes->drawing.style && style < TFSM_N_STYLES; style++)
    if (g_str_has_prefix (item, "style=")
        && g_str_equal (item + strlen ("style="), tfsm_style_names[style]))
      {
        notes->drawing.style = style & 7U;
        return TRUE;
      }
  if (floats && g_str_has_prefix (item, "route=") && numbers->len == 3 && !notes->drawing.has_route)
    {
      notes->drawing.has_route = TRUE;
      notes->drawing.route = (TfsmRoute){ floats[0], floats[1], floats[2] };
      return TRUE;
    }

  /* Two points, and then those of one Bézier curve or more. */
  if (!floats || !g_str_has_prefix (item, "spline=") || numbers->len < 12 || numbers->len % 6 != 0
      || notes->spline)
    return FALSE;
  notes->spline = g_bytes_new (floats, numbers->len * sizeof (float));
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

  g_autofree char *item = g_strndup (start, (gsize) (scanner->at - start));
  if (read_later_item (item, notes))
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
        tfsm_notes_ensure (notes)->foreign = g_strdup (foreign->str);
    }

  if (tfsm_scan_peek (scanner) == '#')
    {
      g_autofree char *comment = g_strndup (scanner->at, (gsize) (scanner->end - scanner->at));

      tfsm_notes_ensure (notes)->beside = g_strdup (g_strchomp (comment));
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

static void
append_numbers (GString *text, const char *key, const float *numbers, gsize count)
{
  for (gsize i = 0; i < count; i++)
    {
      tfsm_append (text, i == 0 ? key : ",");
      tfsm_coordinate_append (text, CLAMP (numbers[i], -LARGEST_FLOAT, LARGEST_FLOAT));
    }
}

void
tfsm_notes_append (GString *text, const TfsmNotes *notes)
{
  if (!notes)
    return;

  if (notes->drawing.set || notes->drawing.has_route || notes->drawing.style || notes->spline
      || notes->foreign)
    g_string_append (text, " @");
  for (guint key = 0; key < TFSM_N_DRAWING_KEYS; key++)
    if (tfsm_drawing_has (&notes->drawing, key))
      {
        tfsm_append (text, " ");
        tfsm_append (text, key_names[key]);
        tfsm_append (text, "=");
        tfsm_coordinate_append (text, notes->drawing.values[key]);
      }
  if (notes->drawing.style)
    g_string_append_printf (text, " style=%s", tfsm_style_names[notes->drawing.style]);
  if (notes->drawing.has_route)
    append_numbers (text, " route=",
                    (const float[]){ notes->drawing.route.turn, notes->drawing.route.label_x,
                                     notes->drawing.route.label_y },
                    3);
  if (notes->spline)
    append_numbers (text, " spline=", g_bytes_get_data (notes->spline, NULL),
                    g_bytes_get_size (notes->spline) / sizeof (float));
  if (notes->foreign)
    g_string_append_printf (text, " %s", notes->foreign);
  if (notes->beside)
    g_string_append_printf (text, "  %s", notes->beside);
}

#include "export/svg-text.h"

#include "diagram/scene/typesetter.h"

#include <string.h>

/* For a viewer that lacks our font. They are about as wide as it is, which the usual sans-serif of
 * Linux is not. */
#define FALLBACK_FAMILIES "Arial, 'Liberation Sans', Helvetica, sans-serif"

#define CONTROL_PICTURES 0x2400
#define REPLACEMENT_CHARACTER 0xFFFD

static void
append_number (GString *svg, const char *before, double number)
{
  char digits[G_ASCII_DTOSTR_BUF_SIZE];

  g_string_append (svg, before);
  g_string_append (svg,
                   g_ascii_formatd (digits, sizeof digits, "%.10g", round (number * 1e3) / 1e3));
}

/* XML has no way to write most control characters, so they become their symbols, such as ␛. */
static void
append_escaped (GString *svg, const char *text)
{
  for (; *text; text = g_utf8_next_char (text))
    {
      gunichar c = g_utf8_get_char (text);

      if (c == '&' || c == '<' || c == '>')
        g_string_append (svg, c == '&' ? "&amp;" : c == '<' ? "&lt;" : "&gt;");
      else if (c < ' ')
        g_string_append_unichar (svg, CONTROL_PICTURES + c);
      else
        g_string_append_unichar (svg, c == 0xFFFE || c == 0xFFFF ? REPLACEMENT_CHARACTER : c);
    }
}

static void
append_font (GString *svg, const PangoFontDescription *font)
{
  const char *families = pango_font_description_get_family (font);

  g_string_append_printf (svg, " font-family=\"%.*s, " FALLBACK_FAMILIES "\"",
                          (int) strcspn (families, ","), families);
  append_number (svg, " font-size=\"",
                 pango_units_to_double (pango_font_description_get_size (font)));
  g_string_append_c (svg, '"');
  if (pango_font_description_get_weight (font) >= PANGO_WEIGHT_BOLD)
    g_string_append (svg, " font-weight=\"bold\"");
  if (pango_font_description_get_style (font) != PANGO_STYLE_NORMAL)
    g_string_append (svg, " font-style=\"italic\"");
}

static void
append_colour (GString *svg, cairo_t *cr)
{
  double red = 0;
  double green = 0;
  double blue = 0;
  double opacity = 1;

  cairo_pattern_get_rgba (cairo_get_source (cr), &red, &green, &blue, &opacity);
  g_string_append_printf (svg, " fill=\"#%02lx%02lx%02lx", lround (255 * red), lround (255 * green),
                          lround (255 * blue));
  if (opacity < 1)
    append_number (svg, "\" fill-opacity=\"", opacity);
  g_string_append_c (svg, '"');
}

/* The length keeps the text within its shape in whatever font it is shown. */
static void
append_element (GString *svg,
                cairo_t *cr,
                const char *text,
                const PangoFontDescription *font,
                TfsmPoint start,
                double width)
{
  cairo_matrix_t matrix;

  cairo_get_matrix (cr, &matrix);
  cairo_matrix_translate (&matrix, start.x, start.y);
  append_number (svg, "<text transform=\"matrix(", matrix.xx);
  append_number (svg, " ", matrix.yx);
  append_number (svg, " ", matrix.xy);
  append_number (svg, " ", matrix.yy);
  append_number (svg, " ", matrix.x0);
  append_number (svg, " ", matrix.y0);
  append_number (svg, ")\" textLength=\"", width);
  g_string_append (svg, "\" lengthAdjust=\"spacingAndGlyphs\"");
  append_font (svg, font);
  append_colour (svg, cr);
  g_string_append (svg, " xml:space=\"preserve\">");
  append_escaped (svg, text);
  g_string_append (svg, "</text>\n");
}

static double
x_of (PangoLayout *layout, gsize index)
{
  PangoRectangle position;

  pango_layout_index_to_pos (layout, (int) index, &position);
  return pango_units_to_double (position.x);
}

/* SVG has no tab stops, so what lies between tabs is placed piece by piece. */
static void
append_columns (
    GString *svg, cairo_t *cr, const char *line, const PangoFontDescription *font, TfsmPoint start)
{
  g_autoptr (PangoLayout) layout = pango_cairo_create_layout (cr);

  pango_context_set_round_glyph_positions (pango_layout_get_context (layout), FALSE);
  pango_layout_set_auto_dir (layout, FALSE);
  pango_layout_set_font_description (layout, font);
  pango_layout_set_text (layout, line, -1);
  for (gsize at = strspn (line, "\t"); line[at]; at += strspn (line + at, "\t"))
    {
      g_autofree char *piece = g_strndup (line + at, strcspn (line + at, "\t"));
      double left = x_of (layout, at);

      at += strlen (piece);
      double right = x_of (layout, at);
      append_element (svg, cr, piece, font, (TfsmPoint){ start.x + MIN (left, right), start.y },
                      fabs (right - left));
    }
}

static void
append_line (cairo_t *cr,
             const char *line,
             const PangoFontDescription *font,
             TfsmPoint start,
             double width,
             gpointer elements)
{
  if (strchr (line, '\t'))
    append_columns (elements, cr, line, font, start);
  else if (*line)
    append_element (elements, cr, line, font, start, width);
}

void
tfsm_svg_text_collect (cairo_t *cr, GString *elements)
{
  tfsm_text_set_sink (cr, append_line, elements);
}

void
tfsm_svg_text_insert (GString *svg, const GString *elements)
{
  const char *end = g_strrstr_len (svg->str, (gssize) svg->len, "</svg>");

  g_return_if_fail (end);
  g_string_insert_len (svg, end - svg->str, elements->str, (gssize) elements->len);
}

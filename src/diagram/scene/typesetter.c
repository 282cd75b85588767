#include "diagram/scene/typesetter.h"

#include "diagram/scene/line-breaks.h"

#include <pango/pangocairo.h>

#define MOST_CACHED_LAYOUTS 20000
#define MOST_CACHED_SIZES 200000

/* A line is broken at a worse place rather than left emptier than this. */
#define EMPTIEST_LINE 0.4
#define LINE_SEPARATOR "\u2028"

static const struct
{
  const char *description;
  int wrap_width;
  gboolean
      hangs; /* the lines after the first are indented, so that they do not look like more labels */
} fonts[TFSM_N_FONTS] = {
  [TFSM_FONT_NAME] = { "Cantarell,sans-serif Bold 15px", 220 },
  [TFSM_FONT_DETAIL] = { "Cantarell,sans-serif 14px", 220 },
  [TFSM_FONT_LABEL] = { "Cantarell,sans-serif 15px", 260, TRUE },
  [TFSM_FONT_SMALL] = { "Cantarell,sans-serif 12px", 20000 },
  [TFSM_FONT_TITLE] = { "Cantarell,sans-serif Bold 14px", 260 },
  [TFSM_FONT_LINE] = { "Cantarell,sans-serif 13px", TFSM_LINE_WIDTH - TFSM_HANGING_INDENT, TRUE },
  [TFSM_FONT_REMARK] = { "Cantarell,sans-serif 13px", 640, TRUE },
  [TFSM_FONT_KEYWORD] = { "Cantarell,sans-serif Bold 13px", 640 },
  [TFSM_FONT_LEGEND] = { "Cantarell,sans-serif 13px", 340, TRUE },
};

typedef struct
{
  PangoLayout *layout;
  PangoRectangle extents;
} Setting;

typedef struct
{
  PangoContext *context;
  GHashTable *settings[TFSM_N_FONTS]; /* text → Setting */
} Typesetter;

static void
setting_free (gpointer data)
{
  g_object_unref (((Setting *) data)->layout);
  g_free (data);
}

static void
typesetter_free (gpointer data)
{
  Typesetter *typesetter = data;

  for (guint font = 0; font < TFSM_N_FONTS; font++)
    g_hash_table_unref (typesetter->settings[font]);
  g_object_unref (typesetter->context);
  g_free (typesetter);
}

static Typesetter *
get_typesetter (void)
{
  static GPrivate current = G_PRIVATE_INIT (typesetter_free);
  Typesetter *typesetter = g_private_get (&current);

  if (typesetter)
    return typesetter;

  /* A font map of our own keeps the desktop's resolution and hinting out of the pictures. */
  g_autoptr (PangoFontMap) font_map = pango_cairo_font_map_new ();
  cairo_font_options_t *options = cairo_font_options_create ();

  typesetter = g_new (Typesetter, 1);
  typesetter->context = pango_font_map_create_context (font_map);
  cairo_font_options_set_antialias (options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_metrics (options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style (options, CAIRO_HINT_STYLE_NONE);
  pango_cairo_context_set_font_options (typesetter->context, options);
  cairo_font_options_destroy (options);
  pango_context_set_round_glyph_positions (typesetter->context, FALSE);
  for (guint font = 0; font < TFSM_N_FONTS; font++)
    typesetter->settings[font] =
        g_hash_table_new_full (g_str_hash, g_str_equal, g_free, setting_free);
  g_private_set (&current, typesetter);
  return typesetter;
}

static double
x_of (PangoLayout *layout, const char *text, const char *at)
{
  PangoRectangle position;

  pango_layout_index_to_pos (layout, (int) (at - text), &position);
  return pango_units_to_double (position.x);
}

/* Where the line that begins at @start ends, if it may be @width long. */
static const char *
find_line_end (PangoLayout *layout, const char *text, const char *start, double width)
{
  double left = x_of (layout, text, start);
  TfsmBreak best = TFSM_BREAK_ANYWHERE;
  const char *end = g_utf8_next_char (start);

  for (const char *at = end;; at = g_utf8_next_char (at))
    {
      double length = fabs (x_of (layout, text, at) - left);

      if (length > width)
        return end;
      if (!*at)
        return at;

      TfsmBreak quality = tfsm_break_before (text, at);
      if (quality >= best)
        {
          end = at;
          best = length < EMPTIEST_LINE * width ? TFSM_BREAK_ANYWHERE : quality;
        }
    }
}

static void
wrap (PangoLayout *layout, TfsmFont font, const char *text)
{
  int width = 0;

  pango_layout_get_pixel_size (layout, &width, NULL);
  if (width <= fonts[font].wrap_width)
    return;

  /* Text that has lines of its own is left to Pango. */
  if (pango_layout_get_line_count (layout) > 1)
    {
      pango_layout_set_width (layout, fonts[font].wrap_width * PANGO_SCALE);
      return;
    }

  g_autoptr (GString) broken = g_string_new (NULL);
  int indent = fonts[font].hangs ? TFSM_HANGING_INDENT : 0;
  for (const char *start = text, *end; *start; start = end)
    {
      end =
          find_line_end (layout, text, start, fonts[font].wrap_width - (start > text ? indent : 0));
      g_string_append_len (broken, start, end - start - (*end && end[-1] == ' '));
      g_string_append (broken, *end ? LINE_SEPARATOR : "");
    }
  pango_layout_set_text (layout, broken->str, -1);
  if (indent == 0)
    return;
  pango_layout_set_alignment (layout, PANGO_ALIGN_LEFT);
  pango_layout_set_indent (layout, -indent * PANGO_SCALE);
}

static const Setting *
typeset (TfsmFont font, const char *text)
{
  Typesetter *typesetter = get_typesetter ();
  GHashTable *settings = typesetter->settings[font];
  Setting *setting = g_hash_table_lookup (settings, text);

  if (setting)
    return setting;
  if (g_hash_table_size (settings) >= MOST_CACHED_LAYOUTS)
    g_hash_table_remove_all (settings);

  g_autoptr (PangoFontDescription) description =
      pango_font_description_from_string (fonts[font].description);
  setting = g_new (Setting, 1);
  setting->layout = pango_layout_new (typesetter->context);
  pango_layout_set_font_description (setting->layout, description);
  pango_layout_set_auto_dir (setting->layout, FALSE);
  pango_layout_set_alignment (setting->layout, PANGO_ALIGN_CENTER);

  /* A hyphen where a name is broken would look like a part of it. */
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  pango_layout_set_attributes (setting->layout, attributes);

  pango_layout_set_wrap (setting->layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_text (setting->layout, text, -1);
  wrap (setting->layout, font, text);
  pango_layout_get_extents (setting->layout, NULL, &setting->extents);
  g_hash_table_insert (settings, g_strdup (text), setting);
  return setting;
}

/* Sizes are shared by all threads, so that editing a scene that was made in another one does not
 * set all its text again. */
TfsmPoint
tfsm_text_measure (TfsmFont font, const char *text)
{
  static GMutex lock;
  static GHashTable *sizes[TFSM_N_FONTS];

  g_mutex_lock (&lock);
  if (!sizes[font])
    sizes[font] = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);

  const TfsmPoint *known = g_hash_table_lookup (sizes[font], text);
  TfsmPoint size = known ? *known : (TfsmPoint){ 0, 0 };
  g_mutex_unlock (&lock);
  if (known)
    return size;

  const Setting *setting = typeset (font, text);
  size = (TfsmPoint){ pango_units_to_double (setting->extents.width),
                      pango_units_to_double (setting->extents.height) };

  g_mutex_lock (&lock);
  if (g_hash_table_size (sizes[font]) >= MOST_CACHED_SIZES)
    g_hash_table_remove_all (sizes[font]);
  g_hash_table_insert (sizes[font], g_strdup (text), g_memdup2 (&size, sizeof size));
  g_mutex_unlock (&lock);
  return size;
}

typedef struct
{
  TfsmTextSink function;
  gpointer data;
} Sink;

static const cairo_user_data_key_t sink_key;

void
tfsm_text_set_sink (cairo_t *cr, TfsmTextSink sink, gpointer data)
{
  cairo_set_user_data (cr, &sink_key, g_memdup2 (&(Sink){ sink, data }, sizeof (Sink)), g_free);
}

static void
send_lines (cairo_t *cr, const Sink *sink, PangoLayout *layout, TfsmPoint origin)
{
  g_autoptr (PangoLayoutIter) lines = pango_layout_get_iter (layout);

  do
    {
      const PangoLayoutLine *line = pango_layout_iter_get_line_readonly (lines);
      g_autofree char *text =
          g_strndup (pango_layout_get_text (layout) + line->start_index, (gsize) line->length);
      PangoRectangle extents;

      if (g_str_has_suffix (text, LINE_SEPARATOR))
        text[strlen (text) - strlen (LINE_SEPARATOR)] = '\0';
      pango_layout_iter_get_line_extents (lines, NULL, &extents);
      sink->function (
          cr, text, pango_layout_get_font_description (layout),
          (TfsmPoint){ origin.x + pango_units_to_double (extents.x),
                       origin.y + pango_units_to_double (pango_layout_iter_get_baseline (lines)) },
          pango_units_to_double (extents.width), sink->data);
    }
  while (pango_layout_iter_next_line (lines));
}

void
tfsm_text_paint (cairo_t *cr, TfsmFont font, const char *text, TfsmPoint corner)
{
  const Setting *setting = typeset (font, text);
  const Sink *sink = cairo_get_user_data (cr, &sink_key);

  corner.x -= pango_units_to_double (setting->extents.x);
  if (sink)
    {
      send_lines (cr, sink, setting->layout, corner);
      return;
    }
  cairo_move_to (cr, corner.x, corner.y);
  pango_cairo_show_layout (cr, setting->layout);
  cairo_new_path (cr);
}

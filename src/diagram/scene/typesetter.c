#include "diagram/scene/typesetter.h"

#include <pango/pangocairo.h>

#define MOST_CACHED_LAYOUTS 20000
#define MOST_CACHED_SIZES 200000

static const struct
{
  const char *description;
  int wrap_width;
} fonts[TFSM_N_FONTS] = {
  [TFSM_FONT_NAME] = { "Cantarell,sans-serif Bold 15px", 220 },
  [TFSM_FONT_DETAIL] = { "Cantarell,sans-serif 14px", 220 },
  [TFSM_FONT_LABEL] = { "Cantarell,sans-serif 15px", 260 },
  [TFSM_FONT_SMALL] = { "Cantarell,sans-serif 12px", 20000 },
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
  pango_layout_set_width (setting->layout, fonts[font].wrap_width * PANGO_SCALE);

  /* A hyphen where a name is broken would look like a part of it. */
  g_autoptr (PangoAttrList) attributes = pango_attr_list_new ();
  pango_attr_list_insert (attributes, pango_attr_insert_hyphens_new (FALSE));
  pango_layout_set_attributes (setting->layout, attributes);

  pango_layout_set_wrap (setting->layout, PANGO_WRAP_WORD_CHAR);
  pango_layout_set_text (setting->layout, text, -1);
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

void
tfsm_text_paint (cairo_t *cr, TfsmFont font, const char *text, TfsmPoint corner)
{
  const Setting *setting = typeset (font, text);

  cairo_move_to (cr, corner.x - pango_units_to_double (setting->extents.x), corner.y);
  pango_cairo_show_layout (cr, setting->layout);
  cairo_new_path (cr);
}

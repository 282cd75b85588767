#include "diagram/paint/scene-cache.h"

#include "core/util/tuples.h"
#include "diagram/paint/focus.h"
#include "diagram/paint/line-mask.h"
#include "diagram/paint/overview.h"
#include "diagram/paint/pens.h"

#include <stdlib.h>

/* In an overview with more arrows, heads would hide the states. */
#define MOST_ARROWS_WITH_HEADS 600
#define MOST_ARROWS_PAINTED_WHOLE 16
#define MOST_DAMAGED_AREAS 300
#define SPARE_ENTRIES 4000

/* The lines of one colour. */
typedef struct
{
  TfsmPen pen;
  TfsmLineMask *mask;
} Plane;

/* A line or a shape, known by a hash of all that its look depends on. */
typedef struct
{
  int painted; /* how many of it the picture has */
  int wanted;
  TfsmLineMask *mask; /* NULL for a shape */
  union
  {
    TfsmLine line;
    cairo_rectangle_int_t area;
  };
} Entry;

struct TfsmSceneCache
{
  /* What all of the picture depends on. */
  cairo_matrix_t view; /* from the scene to pixels */
  int width;
  int height;
  const TfsmPalette *palette;
  gboolean overview;

  TfsmTuples *hashes;
  GArray *entries; /* an Entry for each of @hashes */
  guint n_painted;
  GArray *planes;
  cairo_surface_t *shapes;
};

typedef struct
{
  TfsmSceneCache *cache;
  const TfsmScene *scene;
  const TfsmMarks *marks;
  TfsmRect visible;
  double zoom;
  gboolean overview;
  GArray *shapes;        /* TfsmShape: those in sight */
  GArray *shape_entries; /* TfsmId, for each of them */
} Frame;

static void
plane_clear (gpointer plane)
{
  tfsm_line_mask_free (((Plane *) plane)->mask);
}

TfsmSceneCache *
tfsm_scene_cache_new (void)
{
  TfsmSceneCache *cache = g_new0 (TfsmSceneCache, 1);

  cache->entries = g_array_new (FALSE, TRUE, sizeof (Entry));
  cache->planes = g_array_new (FALSE, FALSE, sizeof (Plane));
  g_array_set_clear_func (cache->planes, plane_clear);
  return cache;
}

static void
forget (TfsmSceneCache *cache)
{
  g_clear_pointer (&cache->hashes, tfsm_tuples_free);
  g_clear_pointer (&cache->shapes, cairo_surface_destroy);
  g_array_set_size (cache->entries, 0);
  g_array_set_size (cache->planes, 0);
  cache->n_painted = 0;
}

void
tfsm_scene_cache_free (TfsmSceneCache *cache)
{
  forget (cache);
  g_array_unref (cache->entries);
  g_array_unref (cache->planes);
  g_free (cache);
}

static guint64
mix (guint64 hash, guint64 word)
{
  hash = (hash ^ word) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  return hash ^ hash >> 29;
}

/* Places count to a 256th of a pixel, so that rounding errors are no change. */
static guint64
mix_point (guint64 hash, TfsmPoint point)
{
  return mix (mix (hash, (guint64) (gint64) (point.x * 256 + 0.37)),
              (guint64) (gint64) (point.y * 256 + 0.37));
}

static guint64
mix_text (guint64 hash, const char *text)
{
  for (; text && *text; text++)
    hash = mix (hash, (guchar) *text);
  return mix (hash, 0);
}

/* Returns the number of the entry, which is empty if it is new. */
static TfsmId
want (TfsmSceneCache *cache, guint64 hash)
{
  TfsmId id = tfsm_tuples_add (cache->hashes, &hash, 1);

  if (id == cache->entries->len)
    g_array_set_size (cache->entries, id + 1);
  g_array_index (cache->entries, Entry, id).wanted++;
  return id;
}

static TfsmLineMask *
find_mask (TfsmSceneCache *cache, const TfsmPen *pen)
{
  for (guint i = 0; i < cache->planes->len; i++)
    {
      const Plane *plane = &g_array_index (cache->planes, Plane, i);

      if (plane->pen.layer == pen->layer && plane->pen.colour == pen->colour
          && plane->pen.opacity == pen->opacity)
        return plane->mask;
    }

  Plane plane = { *pen, tfsm_line_mask_new (cache->width, cache->height) };
  g_array_append_val (cache->planes, plane);
  return plane.mask;
}

static TfsmPoint
to_pixels (const TfsmSceneCache *cache, TfsmPoint point)
{
  return tfsm_point_along ((TfsmPoint){ cache->view.x0, cache->view.y0 }, point, cache->view.xx);
}

/* An overview draws its lines a full pixel wide, and paler, so that the names stand out. */
static void
want_line (Frame *frame, const TfsmArrow *arrow, guint segment, guint64 hash, TfsmPen pen)
{
  TfsmSceneCache *cache = frame->cache;
  gboolean glows = pen.layer == TFSM_LAYER_GLOWS;

  if (frame->overview && pen.colour == cache->palette->ink)
    pen.colour = tfsm_colour_on (cache->palette->step, cache->palette->ground,
                                 frame->scene->n_arrows > MOST_ARROWS_WITH_HEADS ? 0.55 : 1);

  TfsmId id = want (
      cache,
      mix (hash, tfsm_pack (pen.colour, pen.layer + TFSM_N_LAYERS * (guint) (pen.opacity * 1000))));
  Entry *entry = &g_array_index (cache->entries, Entry, id);
  if (entry->mask)
    return;

  double scale = cache->view.xx;
  double dash_scale = scale * (frame->overview ? tfsm_head_scale (frame->zoom) : 1);
  double thinnest =
      glows && frame->scene->n_arrows <= MOST_ARROWS_WITH_HEADS ? TFSM_THINNEST_GLOW : 1;
  entry->mask = find_mask (cache, &pen);
  entry->line = (TfsmLine){ glows || frame->overview ? tfsm_arrow_segment (arrow, segment)
                                                     : tfsm_arrow_shaft (arrow, segment),
                            (float) (MAX (pen.width, thinnest / frame->zoom) * scale),
                            pen.dashed ? (float) (TFSM_DASH_LENGTH * dash_scale) : 0,
                            (float) (TFSM_DASH_GAP * dash_scale) };
  for (guint i = 0; i < G_N_ELEMENTS (entry->line.curve.points); i++)
    entry->line.curve.points[i] = to_pixels (cache, entry->line.curve.points[i]);
}

static void
add_shape (Frame *frame, TfsmShape shape, TfsmRect extent, guint64 hash)
{
  TfsmSceneCache *cache = frame->cache;
  TfsmId id = want (cache, mix (hash, shape.kind));
  TfsmPoint from = to_pixels (cache, (TfsmPoint){ extent.left, extent.top });
  TfsmPoint to = to_pixels (cache, (TfsmPoint){ extent.right, extent.bottom });
  int left = (int) MAX (from.x - 1, 0);
  int top = (int) MAX (from.y - 1, 0);

  g_array_index (cache->entries, Entry, id).area =
      (cairo_rectangle_int_t){ left, top, (int) MIN (to.x + 2, cache->width) - left,
                               (int) MIN (to.y + 2, cache->height) - top };
  g_array_append_val (frame->shapes, shape);
  g_array_append_val (frame->shape_entries, id);
}

static guint64
hash_curve (const TfsmArrow *arrow, TfsmCurve curve)
{
  guint64 hash = arrow->stroke + 1;

  for (guint i = 0; i < G_N_ELEMENTS (curve.points); i++)
    hash = mix_point (hash, curve.points[i]);
  return hash;
}

static guint64
hash_label (const Frame *frame, const TfsmShape *shape)
{
  const TfsmArrow *arrow = &frame->scene->arrows[shape->id];
  guint64 hash = mix_point (hash_curve (arrow, arrow->curve),
                            (TfsmPoint){ shape->place.left, shape->place.top });

  hash = mix (hash, tfsm_pack (arrow->has_leader != FALSE, arrow->is_framed != FALSE));
  for (guint i = 0; i < arrow->n_parts; i++)
    hash = mix_text (hash, tfsm_arrow_parts (frame->scene, arrow)[i].text);
  for (guint i = 0; i < arrow->n_captions; i++)
    {
      const TfsmCaption *caption = &frame->scene->captions[arrow->first_caption + i];

      hash = mix (mix_text (hash, caption->text), frame->marks->edges[caption->edge]);
    }
  return hash;
}

static guint64
hash_shape (const Frame *frame, const TfsmShape *shape)
{
  if (shape->kind == TFSM_SHAPE_LABEL)
    return hash_label (frame, shape);
  if (shape->kind == TFSM_SHAPE_HEAD)
    {
      const TfsmArrow *arrow = &frame->scene->arrows[shape->id];

      return mix (~hash_curve (arrow, arrow->curve),
                  tfsm_arrow_marks (frame->scene, frame->marks, arrow) & TFSM_MARK_ERROR);
    }

  const TfsmNode *node = &frame->scene->nodes[shape->id];
  guint64 hash =
      mix_point (frame->marks->states[shape->id] & ~(guint) TFSM_MARK_FOCUS, node->centre);
  hash =
      mix_point (hash, (TfsmPoint){ node->half_width, node->half_height + node->head_height / 64 });
  return mix_text (mix_text (mix_text (hash, node->name), node->detail), node->folded_count);
}

static void
want_shape (Frame *frame, TfsmShape shape)
{
  TfsmRect extent = tfsm_shape_extent (frame->scene, &shape, frame->zoom);

  if (tfsm_rect_meets (extent, frame->visible))
    add_shape (frame, shape, extent, hash_shape (frame, &shape));
}

static void
want_arrow (Frame *frame, TfsmId id)
{
  const TfsmPalette *palette = frame->cache->palette;
  const TfsmArrow *arrow = &frame->scene->arrows[id];

  /* The path is a little inside the curve, by more the longer it is. */
  TfsmRect near = tfsm_rect_grow (
      frame->visible,
      4 * TFSM_GLOW_WIDTH
          + (tfsm_rect_width (arrow->path_bounds) + tfsm_rect_height (arrow->path_bounds)) / 50);
  if (!tfsm_rect_meets (tfsm_arrow_bounds (arrow), near))
    return;
  if (!frame->overview && arrow->n_captions > 0
      && (arrow->has_leader || tfsm_rect_meets (arrow->label, near)))
    want_shape (frame, (TfsmShape){ TFSM_SHAPE_LABEL, id, arrow->label });
  if (arrow->inside
      || !(arrow->on_spline || tfsm_rect_contains (near, arrow->path[0])
           || tfsm_arrow_meets (arrow, near)))
    return;

  guint marks = tfsm_arrow_marks (frame->scene, frame->marks, arrow);
  for (guint i = 0; i < tfsm_arrow_count_segments (arrow); i++)
    {
      guint64 hash = hash_curve (arrow, tfsm_arrow_segment (arrow, i));

      want_line (frame, arrow, i, hash, tfsm_ink_pen (palette, arrow->stroke, marks));
      if (marks && tfsm_glow_pen (palette, marks).width > 0)
        want_line (frame, arrow, i, hash, tfsm_glow_pen (palette, marks));
    }
  if (!frame->overview || frame->scene->n_arrows <= MOST_ARROWS_WITH_HEADS)
    want_shape (frame, (TfsmShape){ TFSM_SHAPE_HEAD, id });
}

static void
want_all (Frame *frame)
{
  g_autoptr (GArray) text = g_array_new (FALSE, FALSE, sizeof (TfsmShape));

  for (TfsmId id = 0; id < frame->scene->n_arrows; id++)
    want_arrow (frame, id);
  for (TfsmId id = 0; id < frame->scene->n_nodes; id++)
    want_shape (frame, (TfsmShape){ TFSM_SHAPE_NODE, id });
  if (frame->overview)
    tfsm_choose_overview_text (frame->scene, frame->zoom, text);
  for (guint i = 0; i < text->len; i++)
    want_shape (frame, g_array_index (text, TfsmShape, i));
}

static void
clear_lines (TfsmSceneCache *cache)
{
  for (guint i = 0; i < cache->planes->len; i++)
    tfsm_line_mask_clear (g_array_index (cache->planes, Plane, i).mask);
}

/* Adds and takes away lines, and returns where shapes have come or gone. */
static cairo_region_t *
update_entries (TfsmSceneCache *cache, gboolean is_new)
{
  g_autoptr (GArray) areas = g_array_new (FALSE, FALSE, sizeof (cairo_rectangle_int_t));
  guint n_lines = 0;
  guint n_changes = 0;
  Entry *entries = (Entry *) cache->entries->data;

  for (Entry *entry = entries; entry < entries + cache->entries->len; entry++)
    if (entry->mask)
      {
        n_lines += (guint) entry->wanted;
        n_changes += (guint) abs (entry->wanted - entry->painted);
      }

  /* Where most lines go, it is quicker to begin again than to take them away. */
  gboolean afresh = n_changes > n_lines;
  if (afresh)
    clear_lines (cache);

  cache->n_painted = 0;
  for (Entry *entry = entries; entry < entries + cache->entries->len; entry++)
    {
      int change = entry->wanted - (entry->mask && afresh ? 0 : entry->painted);

      if (change != 0 && entry->mask)
        tfsm_line_mask_add (entry->mask, &entry->line, change);
      else if (change != 0)
        g_array_append_val (areas, entry->area);
      cache->n_painted += entry->wanted > 0;
      entry->painted = entry->wanted;
      entry->wanted = 0;
    }
  if (is_new || areas->len > MOST_DAMAGED_AREAS)
    return cairo_region_create_rectangle (
        &(cairo_rectangle_int_t){ 0, 0, cache->width, cache->height });
  return cairo_region_create_rectangles ((cairo_rectangle_int_t *) areas->data, (int) areas->len);
}

static void
repaint_shapes (const Frame *frame, const cairo_region_t *damage, int density)
{
  TfsmSceneCache *cache = frame->cache;
  g_autoptr (GArray) damaged = g_array_new (FALSE, FALSE, sizeof (TfsmShape));
  cairo_t *cr = cairo_create (cache->shapes);

  for (guint i = 0; i < frame->shapes->len; i++)
    if (cairo_region_contains_rectangle (
            damage,
            &g_array_index (cache->entries, Entry, g_array_index (frame->shape_entries, TfsmId, i))
                 .area)
        != CAIRO_REGION_OVERLAP_OUT)
      g_array_append_val (damaged, g_array_index (frame->shapes, TfsmShape, i));

  cairo_scale (cr, 1.0 / density, 1.0 / density);
  for (int i = 0; i < cairo_region_num_rectangles (damage); i++)
    {
      cairo_rectangle_int_t area;

      cairo_region_get_rectangle (damage, i, &area);
      cairo_rectangle (cr, area.x, area.y, area.width, area.height);
    }
  cairo_clip (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
  cairo_paint (cr);
  cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
  cairo_transform (cr, &cache->view);
  tfsm_paint_shapes (cr, frame->scene, frame->marks, cache->palette, damaged);
  cairo_destroy (cr);
}

/* Begins again if the view has changed, or if most entries are of things that have gone. Returns
 * whether it did. */
static gboolean
prepare (
    TfsmSceneCache *cache, cairo_t *cr, int density, const TfsmPalette *palette, gboolean overview)
{
  cairo_matrix_t view;
  TfsmRect clip;

  cairo_get_matrix (cr, &view);
  cairo_matrix_init (&view, view.xx * density, 0, 0, view.yy * density, view.x0 * density,
                     view.y0 * density);
  cairo_save (cr);
  cairo_identity_matrix (cr);
  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_restore (cr);

  int width = (int) clip.right * density;
  int height = (int) clip.bottom * density;
  if (!cache->shapes || width != cache->width || height != cache->height
      || palette != cache->palette)
    {
      forget (cache);
      cache->width = width;
      cache->height = height;
      cache->palette = palette;
      cache->shapes = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
    }
  else if (overview == cache->overview && view.xx == cache->view.xx && view.x0 == cache->view.x0
           && view.y0 == cache->view.y0
           && cache->entries->len < 3 * cache->n_painted + SPARE_ENTRIES)
    return FALSE;

  g_clear_pointer (&cache->hashes, tfsm_tuples_free);
  g_array_set_size (cache->entries, 0);
  clear_lines (cache);
  cache->hashes = tfsm_tuples_new ();
  cache->view = view;
  cache->overview = overview;
  cairo_surface_set_device_scale (cache->shapes, density, density);
  return TRUE;
}

static void
compose (TfsmSceneCache *cache, cairo_t *cr, int density)
{
  cairo_save (cr);
  cairo_identity_matrix (cr);
  cairo_scale (cr, 1.0 / density, 1.0 / density);
  for (TfsmLayer layer = 0; layer < TFSM_N_LAYERS; layer++)
    for (guint i = 0; i < cache->planes->len; i++)
      {
        const Plane *plane = &g_array_index (cache->planes, Plane, i);
        cairo_surface_t *lines =
            plane->pen.layer == layer ? tfsm_line_mask_surface (plane->mask) : NULL;

        if (!lines)
          continue;
        tfsm_set_colour (cr, plane->pen.colour, plane->pen.opacity);
        cairo_mask_surface (cr, lines, 0, 0);
      }
  cairo_identity_matrix (cr);
  cairo_set_source_surface (cr, cache->shapes, 0, 0);
  cairo_paint (cr);
  cairo_restore (cr);
}

static void
paint_changes (Frame *frame, cairo_t *cr, int density, const TfsmPalette *palette)
{
  gboolean is_new = prepare (frame->cache, cr, density, palette, frame->overview);

  cairo_clip_extents (cr, &frame->visible.left, &frame->visible.top, &frame->visible.right,
                      &frame->visible.bottom);
  want_all (frame);

  cairo_region_t *damage = update_entries (frame->cache, is_new);
  if (!cairo_region_is_empty (damage))
    repaint_shapes (frame, damage, density);
  cairo_region_destroy (damage);
  tfsm_paint_background (cr, frame->scene, frame->marks, palette);
  compose (frame->cache, cr, density);
}

void
tfsm_scene_cache_paint (TfsmSceneCache *cache,
                        cairo_t *cr,
                        int density,
                        const TfsmScene *scene,
                        const TfsmMarks *marks,
                        const TfsmPalette *palette)
{
  g_autoptr (GArray) shapes = g_array_new (FALSE, FALSE, sizeof (TfsmShape));
  g_autoptr (GArray) shape_entries = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  cairo_matrix_t view;

  cairo_get_matrix (cr, &view);
  Frame frame = { cache,   scene,
                  marks,   TFSM_RECT_NOTHING,
                  view.xx, tfsm_is_overview (scene, view.xx),
                  shapes,  shape_entries };
  if (scene->n_arrows > MOST_ARROWS_PAINTED_WHOLE || frame.overview)
    paint_changes (&frame, cr, density, palette);
  else
    {
      forget (cache);
      tfsm_paint_scene (cr, scene, marks, palette);
    }
  tfsm_paint_focus (cr, scene, marks, palette);
  tfsm_paint_lane_names (cr, scene, palette);
}

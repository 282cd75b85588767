#include "diagram/paint/scene-cache.h"

#include "core/util/tuples.h"
#include "diagram/paint/focus.h"
#include "diagram/paint/line-mask.h"
#include "diagram/paint/look-hash.h"
#include "diagram/paint/overview.h"
#include "diagram/paint/pens.h"
#include "diagram/paint/scroll.h"

#include <stdlib.h>

/* In an overview with more arrows, heads and glows would hide the states. There a marked line only
 * takes the colour of its glow. */
#define MOST_ARROWS_WITH_HEADS 600
#define MOST_ARROWS_PAINTED_WHOLE 16
#define MOST_DAMAGED_AREAS 48
#define SPARE_ENTRIES 4000
#define FURTHEST_SCROLL 1e6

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
  cairo_matrix_t view;          /* from the scene to pixels, which stay the same during panning */
  cairo_rectangle_int_t window; /* those of them that are in sight */
  const TfsmPalette *palette;
  gboolean overview;
  gboolean crowded;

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
  gboolean crowded;      /* an overview of more than MOST_ARROWS_WITH_HEADS */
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

  Plane plane = { *pen, tfsm_line_mask_new (cache->window) };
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
    pen.colour =
        tfsm_colour_on (cache->palette->step, cache->palette->ground, frame->crowded ? 0.55 : 1);

  TfsmId id = want (cache, tfsm_hash_line (hash, &pen));
  Entry *entry = &g_array_index (cache->entries, Entry, id);
  if (entry->mask)
    return;

  double scale = cache->view.xx;
  double dash_scale = scale * (frame->overview ? tfsm_head_scale (frame->zoom) : 1);
  double width = frame->crowded ? 1 / frame->zoom
                                : MAX (pen.width, (glows ? TFSM_THINNEST_GLOW : 1) / frame->zoom);
  entry->mask = find_mask (cache, &pen);
  entry->line =
      (TfsmLine){ glows || frame->overview ? tfsm_arrow_segment (arrow, segment)
                                           : tfsm_arrow_shaft (arrow, segment),
                  (float) (width * scale), pen.dashed ? (float) (TFSM_DASH_LENGTH * dash_scale) : 0,
                  (float) (TFSM_DASH_GAP * dash_scale) };
  for (guint i = 0; i < G_N_ELEMENTS (entry->line.curve.points); i++)
    entry->line.curve.points[i] = to_pixels (cache, entry->line.curve.points[i]);
}

static void
add_shape (Frame *frame, TfsmShape shape, TfsmRect extent, guint64 hash)
{
  TfsmSceneCache *cache = frame->cache;
  TfsmId id = want (cache, hash);
  TfsmPoint from = to_pixels (cache, (TfsmPoint){ extent.left, extent.top });
  TfsmPoint to = to_pixels (cache, (TfsmPoint){ extent.right, extent.bottom });
  int left = (int) from.x - 2;
  int top = (int) from.y - 2;

  g_array_index (cache->entries, Entry, id).area =
      (cairo_rectangle_int_t){ left, top, (int) to.x + 2 - left, (int) to.y + 2 - top };
  g_array_append_val (frame->shapes, shape);
  g_array_append_val (frame->shape_entries, id);
}

static void
want_shape (Frame *frame, TfsmShape shape)
{
  TfsmRect extent = tfsm_shape_extent (frame->scene, &shape, frame->zoom);

  if (tfsm_rect_meets (extent, frame->visible))
    add_shape (frame, shape, extent, tfsm_hash_shape (frame->scene, frame->marks, &shape));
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
  TfsmPen glow = tfsm_glow_pen (palette, marks);
  for (guint i = 0; i < tfsm_arrow_count_segments (arrow); i++)
    {
      guint64 hash = tfsm_hash_curve (arrow, tfsm_arrow_segment (arrow, i));

      if (glow.width == 0 || !frame->crowded)
        want_line (frame, arrow, i, hash, tfsm_ink_pen (palette, arrow->stroke, marks));
      if (glow.width > 0)
        want_line (frame, arrow, i, hash, glow);
    }
  if (!frame->crowded)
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

static void
fill_in (const Entry *entry, const cairo_region_t *blank)
{
  for (int i = 0; i < cairo_region_num_rectangles (blank); i++)
    {
      cairo_rectangle_int_t area;

      cairo_region_get_rectangle (blank, i, &area);
      tfsm_line_mask_fill_in (entry->mask, &area, &entry->line, entry->painted);
    }
}

/* Adds and takes away lines. @damage is what has come into sight; where shapes have come or gone is
 * added to it. */
static void
update_entries (TfsmSceneCache *cache, cairo_region_t *damage)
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

      if (entry->mask && entry->painted > 0 && !afresh)
        fill_in (entry, damage);
      if (change != 0 && entry->mask)
        tfsm_line_mask_add (entry->mask, &entry->line, change);
      else if (change != 0
               && cairo_region_contains_rectangle (damage, &entry->area) != CAIRO_REGION_OVERLAP_IN)
        g_array_append_val (areas, entry->area);
      cache->n_painted += entry->wanted > 0;
      entry->painted = entry->wanted;
      entry->wanted = 0;
    }

  /* An intricate clip costs more than painting everything. */
  if (areas->len > MOST_DAMAGED_AREAS)
    cairo_region_union_rectangle (damage, &cache->window);
  else
    for (guint i = 0; i < areas->len; i++)
      cairo_region_union_rectangle (damage, &g_array_index (areas, cairo_rectangle_int_t, i));
  cairo_region_intersect_rectangle (damage, &cache->window);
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
  cairo_translate (cr, -cache->window.x, -cache->window.y);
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

/* Returns what has come into sight. */
static cairo_region_t *
scroll (TfsmSceneCache *cache, cairo_rectangle_int_t window)
{
  cairo_region_t *blank = cairo_region_create_rectangle (&window);

  cairo_region_subtract_rectangle (blank, &cache->window);
  if (cairo_region_is_empty (blank))
    return blank;
  for (guint i = 0; i < cache->planes->len; i++)
    tfsm_line_mask_scroll (g_array_index (cache->planes, Plane, i).mask, window);
  cairo_surface_flush (cache->shapes);
  tfsm_scroll_pixels (cairo_image_surface_get_data (cache->shapes), sizeof (guint32),
                      cairo_image_surface_get_stride (cache->shapes), cache->window, window);
  cairo_surface_mark_dirty (cache->shapes);
  cache->window = window;
  return blank;
}

static gboolean
is_whole (double pixels)
{
  return fabs (pixels) < FURTHEST_SCROLL && fabs (pixels - round (pixels)) < 1e-3;
}

/* Follows the view of @cr, and returns what has to be painted for that. The picture is kept if the
 * view has only moved by whole pixels, unless most entries are of things that have gone. */
static cairo_region_t *
prepare (const Frame *frame, cairo_t *cr, int density, const TfsmPalette *palette)
{
  TfsmSceneCache *cache = frame->cache;
  cairo_matrix_t view;
  TfsmRect clip;

  cairo_get_matrix (cr, &view);
  cairo_matrix_init (&view, view.xx * density, 0, 0, view.yy * density, view.x0 * density,
                     view.y0 * density);
  cairo_save (cr);
  cairo_identity_matrix (cr);
  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_restore (cr);

  TfsmPoint way = { cache->view.x0 - view.x0, cache->view.y0 - view.y0 };
  int width = (int) clip.right * density;
  int height = (int) clip.bottom * density;
  if (!cache->shapes || width != cache->window.width || height != cache->window.height
      || palette != cache->palette)
    {
      forget (cache);
      cache->window = (cairo_rectangle_int_t){ 0, 0, width, height };
      cache->palette = palette;
      cache->shapes = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width, height);
    }
  else if (frame->overview == cache->overview && frame->crowded == cache->crowded
           && view.xx == cache->view.xx && is_whole (way.x) && is_whole (way.y)
           && cache->entries->len < 3 * cache->n_painted + SPARE_ENTRIES)
    return scroll (
        cache, (cairo_rectangle_int_t){ (int) round (way.x), (int) round (way.y), width, height });

  g_clear_pointer (&cache->hashes, tfsm_tuples_free);
  g_array_set_size (cache->entries, 0);
  clear_lines (cache);
  cache->hashes = tfsm_tuples_new ();
  cache->view = view;
  cache->view.x0 += cache->window.x;
  cache->view.y0 += cache->window.y;
  cache->overview = frame->overview;
  cache->crowded = frame->crowded;
  cairo_surface_set_device_scale (cache->shapes, density, density);
  return cairo_region_create_rectangle (&cache->window);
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
  cairo_region_t *damage = prepare (frame, cr, density, palette);

  cairo_clip_extents (cr, &frame->visible.left, &frame->visible.top, &frame->visible.right,
                      &frame->visible.bottom);
  want_all (frame);
  update_entries (frame->cache, damage);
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
  gboolean overview = tfsm_is_overview (scene, view.xx);
  Frame frame = { cache,
                  scene,
                  marks,
                  TFSM_RECT_NOTHING,
                  view.xx,
                  overview,
                  overview && scene->n_arrows > MOST_ARROWS_WITH_HEADS,
                  shapes,
                  shape_entries };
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

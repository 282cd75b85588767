#include "diagram/paint/overview.h"
#include "diagram/paint/painter-private.h"

/* Beyond this, every label is taken to have a curve behind it. */
#define MOST_ARROWS_TESTED 300

void
tfsm_trace_round_rect (cairo_t *cr, TfsmRect rect, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, rect.right - radius, rect.bottom - radius, radius, 0, G_PI_2);
  cairo_arc (cr, rect.left + radius, rect.bottom - radius, radius, G_PI_2, G_PI);
  cairo_arc (cr, rect.left + radius, rect.top + radius, radius, G_PI, 3 * G_PI_2);
  cairo_arc (cr, rect.right - radius, rect.top + radius, radius, 3 * G_PI_2, 2 * G_PI);
  cairo_close_path (cr);
}

TfsmPainter
tfsm_painter_for (cairo_t *cr,
                  const TfsmScene *scene,
                  const TfsmMarks *marks,
                  const TfsmPalette *palette)
{
  TfsmPainter painter = { cr, scene, marks, palette };
  TfsmRect clip;
  cairo_matrix_t matrix;

  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_get_matrix (cr, &matrix);
  painter.visible = tfsm_rect_grow (clip, TFSM_HEAD_LENGTH);
  painter.zoom = matrix.xx;
  painter.overview = marks && tfsm_is_overview (scene, matrix.xx);
  return painter;
}

TfsmPainter
tfsm_painter_magnify (const TfsmPainter *painter, TfsmRect from, TfsmRect to)
{
  double scale = tfsm_rect_height (to) / tfsm_rect_height (from);

  cairo_save (painter->cr);
  cairo_translate (painter->cr, to.left, to.top);
  cairo_scale (painter->cr, scale, scale);
  cairo_translate (painter->cr, -from.left, -from.top);
  return tfsm_painter_for (painter->cr, painter->scene, painter->marks, painter->palette);
}

void
tfsm_painter_set_line_width (const TfsmPainter *painter, double width)
{
  cairo_set_line_width (painter->cr, painter->marks ? MAX (width, 1 / painter->zoom) : width);
}

gboolean
tfsm_painter_set_glow (const TfsmPainter *painter, guint marks)
{
  TfsmPen pen = tfsm_glow_pen (painter->palette, marks);

  if (pen.width > 0)
    tfsm_set_colour (painter->cr, pen.colour, pen.opacity);
  return pen.width > 0;
}

static gboolean
curve_is_visible (const TfsmPainter *painter, const TfsmArrow *arrow)
{
  /* The path is a little inside the curve, by more the longer it is. */
  double slack =
      (tfsm_rect_width (arrow->path_bounds) + tfsm_rect_height (arrow->path_bounds)) / 50;

  return tfsm_arrow_meets (arrow, tfsm_rect_grow (painter->visible, slack));
}

static gboolean
is_crossed (TfsmRect label, const GPtrArray *arrows)
{
  for (guint i = 0; i < arrows->len; i++)
    if (arrows->len > MOST_ARROWS_TESTED || tfsm_arrow_meets (arrows->pdata[i], label))
      return TRUE;
  return FALSE;
}

static void
paint_curves (const TfsmPainter *painter, const GPtrArray *arrows)
{
  for (TfsmLayer layer = 0; layer < TFSM_N_LAYERS; layer++)
    for (guint i = 0; i < arrows->len; i++)
      {
        const TfsmArrow *arrow = arrows->pdata[i];
        guint marks = tfsm_arrow_marks (painter->scene, painter->marks, arrow);

        if (layer == TFSM_LAYER_GLOWS)
          tfsm_paint_glow (painter, arrow, marks);
        else if (layer == tfsm_ink_pen (painter->palette, arrow->stroke, marks).layer)
          tfsm_paint_curve (painter, arrow, marks);
      }
}

static TfsmColour
heading_colour (const TfsmHeading *heading, const TfsmPalette *palette)
{
  if (heading->font == TFSM_FONT_SMALL || heading->font == TFSM_FONT_REMARK)
    return palette->step;
  if (heading->font == TFSM_FONT_NAME)
    return palette->state_rim;
  return heading->is_output ? palette->output : palette->ink;
}

static gboolean
is_in_sight (const TfsmPainter *painter, TfsmRect rect)
{
  return tfsm_rect_contains (painter->visible, (TfsmPoint){ rect.left, rect.top })
         && tfsm_rect_contains (painter->visible, (TfsmPoint){ rect.right, rect.bottom });
}

/* Under a diagram that just fits the screen, the first lines of a legend would look like debris. */
static guint
count_shown_headings (const TfsmPainter *painter)
{
  const TfsmScene *scene = painter->scene;

  if (painter->overview)
    return 0;
  return painter->marks && scene->legend->len > 0 && !is_in_sight (painter, scene->legend_bounds)
                 && is_in_sight (painter, tfsm_diagram_bounds (scene))
             ? scene->n_lane_headings
             : scene->headings->len;
}

void
tfsm_paint_background (cairo_t *cr,
                       const TfsmScene *scene,
                       const TfsmMarks *marks,
                       const TfsmPalette *palette)
{
  TfsmPainter painter = tfsm_painter_for (cr, scene, marks, palette);

  tfsm_set_colour (cr, palette->lane, 1);
  for (guint i = 0; i < scene->lanes->len; i++)
    if (tfsm_rect_meets (g_array_index (scene->lanes, TfsmRect, i), painter.visible))
      tfsm_trace_round_rect (cr, g_array_index (scene->lanes, TfsmRect, i), TFSM_CORNER_RADIUS);
  cairo_fill (cr);

  for (guint i = 0, count = count_shown_headings (&painter); i < count; i++)
    {
      const TfsmHeading *heading = &g_array_index (scene->headings, TfsmHeading, i);

      if (heading->corner.y > painter.visible.bottom
          || !tfsm_rect_meets (
              tfsm_rect_between (heading->corner,
                                 tfsm_point_add (heading->corner,
                                                 tfsm_text_measure (heading->font, heading->text))),
              painter.visible))
        continue;
      tfsm_set_colour (cr, heading_colour (heading, palette), 1);
      tfsm_text_paint (cr, heading->font, heading->text, heading->corner);
    }
}

void
tfsm_paint_scene (cairo_t *cr,
                  const TfsmScene *scene,
                  const TfsmMarks *marks,
                  const TfsmPalette *palette)
{
  TfsmPainter painter = tfsm_painter_for (cr, scene, marks, palette);
  g_autoptr (GPtrArray) arrows = g_ptr_array_new ();

  painter.overview = FALSE;
  cairo_save (cr);
  tfsm_paint_background (cr, scene, marks, palette);
  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (curve_is_visible (&painter, arrow)
        || tfsm_rect_meets (arrow->has_leader ? tfsm_arrow_bounds (arrow) : arrow->label,
                            tfsm_rect_grow (painter.visible, TFSM_HEAD_LENGTH)))
      g_ptr_array_add (arrows, arrow);
  paint_curves (&painter, arrows);

  for (guint i = 0; i < arrows->len; i++)
    {
      const TfsmArrow *arrow = arrows->pdata[i];

      if (arrow->n_captions > 0 && scene->lanes->len == 0
          && tfsm_rect_meets (arrow->label, painter.visible)
          && (arrow->is_framed || is_crossed (arrow->label, arrows)))
        tfsm_paint_label_ground (&painter, arrow, FALSE);
      tfsm_paint_leader (&painter, arrow);
    }
  for (TfsmId node = 0; node < scene->n_nodes; node++)
    if (tfsm_rect_meets (tfsm_node_bounds (&scene->nodes[node]), painter.visible))
      tfsm_paint_node (&painter, node);
  for (guint i = 0; i < arrows->len; i++)
    tfsm_paint_label (&painter, arrows->pdata[i]);
  cairo_restore (cr);
}

static void
paint_scene (cairo_t *cr, gconstpointer scene, const TfsmPalette *palette)
{
  tfsm_paint_scene (cr, scene, NULL, palette);
}

TfsmPicture
tfsm_scene_picture (const TfsmScene *scene)
{
  return (TfsmPicture){ tfsm_scene_bounds (scene), paint_scene, scene };
}

TfsmRect
tfsm_shape_extent (const TfsmScene *scene, const TfsmShape *shape, double zoom)
{
  double margin = MAX (TFSM_BADGE_RADIUS + 3, (TFSM_THINNEST_GLOW + 1) / zoom);

  if (shape->kind == TFSM_SHAPE_NODE)
    return tfsm_rect_grow (
        tfsm_node_bounds (&scene->nodes[shape->id]),
        margin
            + (tfsm_is_overview (scene, zoom)
                   ? 0
                   : (tfsm_name_scale (zoom, FALSE) - 1) * scene->nodes[shape->id].half_width));
  if (shape->kind == TFSM_SHAPE_NAME)
    return tfsm_rect_grow (
        tfsm_rect_union (shape->place, tfsm_node_bounds (&scene->nodes[shape->id])),
        MAX (margin, (TFSM_BADGE_RADIUS + 2) * TFSM_OVERVIEW_BADGE_SCALE / zoom));

  const TfsmArrow *arrow = &scene->arrows[shape->id];
  if (shape->kind == TFSM_SHAPE_HEAD)
    {
      double reach = (TFSM_HEAD_LENGTH + 2) * tfsm_head_scale (zoom);

      return tfsm_rect_around (arrow->curve.points[3], reach, reach);
    }

  double scale = tfsm_rect_height (shape->place) / tfsm_rect_height (arrow->label);
  TfsmRect extent = tfsm_rect_grow (shape->place, 4 * scale);
  extent.right += (2 * TFSM_BADGE_RADIUS + 2) * scale;
  if (arrow->has_leader || (arrow->is_framed && arrow->n_parts == 0))
    extent = tfsm_rect_union (extent, tfsm_rect_around (tfsm_leader_start (arrow), 4, 4));
  return extent;
}

static void
paint_enlarged_label (const TfsmPainter *painter, const TfsmShape *shape)
{
  const TfsmArrow *arrow = &painter->scene->arrows[shape->id];
  TfsmPainter close = tfsm_painter_magnify (painter, arrow->label, shape->place);

  tfsm_paint_label_ground (&close, arrow, FALSE);
  tfsm_paint_label (&close, arrow);
  cairo_restore (painter->cr);
}

void
tfsm_paint_shapes (cairo_t *cr,
                   const TfsmScene *scene,
                   const TfsmMarks *marks,
                   const TfsmPalette *palette,
                   const GArray *shapes)
{
  TfsmPainter painter = tfsm_painter_for (cr, scene, marks, palette);
  const TfsmShape *first = (const TfsmShape *) shapes->data;

  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_HEAD)
      tfsm_paint_head (&painter, &scene->arrows[shape->id],
                       tfsm_arrow_marks (scene, marks, &scene->arrows[shape->id]));
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_LABEL && !painter.overview && scene->lanes->len == 0)
      {
        tfsm_paint_label_ground (&painter, &scene->arrows[shape->id], FALSE);
        tfsm_paint_leader (&painter, &scene->arrows[shape->id]);
      }
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_NODE)
      tfsm_paint_node (&painter, shape->id);
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_NAME)
      tfsm_paint_name (&painter, shape->id, shape->place);
    else if (shape->kind == TFSM_SHAPE_LABEL && painter.overview)
      paint_enlarged_label (&painter, shape);
    else if (shape->kind == TFSM_SHAPE_LABEL)
      tfsm_paint_label (&painter, &scene->arrows[shape->id]);
}

#include "diagram/paint/painter.h"

#include "diagram/paint/pens.h"
#include "diagram/scene/typesetter.h"

#define RIM_WIDTH 1.6
#define HEAD_LENGTH 10.0
#define HEAD_HALF_WIDTH 4.0
#define HEAD_NOTCH 2.5
#define BADGE_RADIUS 7.0
#define MOST_SMOOTH_ARROWS 200

/* A state that is smaller on the screen, in pixels, is a dot. */
#define SMALLEST_DRAWN_RADIUS 4.0

typedef struct
{
  cairo_t *cr;
  const TfsmScene *scene;
  const TfsmMarks *marks;
  const TfsmPalette *palette;
  TfsmRect visible;
  double zoom;
  gboolean with_text;
} Painter;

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

static guint
edge_marks (const Painter *painter, TfsmId edge)
{
  return painter->marks ? painter->marks->edges[edge] : 0;
}

static void
set_ink (const Painter *painter, const TfsmArrow *arrow, guint marks)
{
  tfsm_set_colour (painter->cr, tfsm_ink_pen (painter->palette, arrow->stroke, marks).colour, 1);
}

/* Sets the colour of the glow behind something, or returns FALSE if it has none. */
static gboolean
set_glow (const Painter *painter, guint marks)
{
  TfsmPen pen = tfsm_glow_pen (painter->palette, marks);

  if (pen.width > 0)
    tfsm_set_colour (painter->cr, pen.colour, pen.opacity);
  return pen.width > 0;
}

/* An exclamation mark, in a disc for an error and in a triangle for a warning. */
static void
paint_badge (const Painter *painter, TfsmPoint at, guint marks)
{
  cairo_t *cr = painter->cr;

  if (!(marks & (TFSM_MARK_ERROR | TFSM_MARK_WARNING)))
    return;
  if (marks & TFSM_MARK_ERROR)
    cairo_arc (cr, at.x, at.y, BADGE_RADIUS, 0, 2 * G_PI);
  else
    {
      cairo_move_to (cr, at.x, at.y - BADGE_RADIUS - 2);
      cairo_line_to (cr, at.x + BADGE_RADIUS + 1, at.y + BADGE_RADIUS - 1);
      cairo_line_to (cr, at.x - BADGE_RADIUS - 1, at.y + BADGE_RADIUS - 1);
    }
  tfsm_set_colour (
      cr, marks & TFSM_MARK_ERROR ? painter->palette->error : painter->palette->warning, 1);
  cairo_fill (cr);
  cairo_rectangle (cr, at.x - 0.9, at.y - 4, 1.8, 5.2);
  cairo_rectangle (cr, at.x - 0.9, at.y + 2.6, 1.8, 1.8);
  tfsm_set_colour (cr, painter->palette->ground, 1);
  cairo_fill (cr);
}

/* The parameter at which the curve enters its head. */
static double
find_neck (const TfsmCurve *curve)
{
  double before = 0.5;
  double after = 1;

  for (guint i = 0; i < 12; i++)
    {
      double middle = (before + after) / 2;

      if (tfsm_point_distance (tfsm_curve_point (curve, middle), curve->points[3])
          > HEAD_LENGTH - HEAD_NOTCH - 0.5)
        before = middle;
      else
        after = middle;
    }
  return after;
}

TfsmCurve
tfsm_arrow_shaft (const TfsmArrow *arrow)
{
  return arrow->stroke == TFSM_STROKE_STEP
             ? arrow->curve
             : tfsm_curve_part (&arrow->curve, 0, find_neck (&arrow->curve));
}

/* A ½ step has an open head, so that it does not differ by its colour alone. */
static void
paint_head (const Painter *painter, const TfsmArrow *arrow, guint marks)
{
  cairo_t *cr = painter->cr;
  TfsmPen pen = tfsm_ink_pen (painter->palette, arrow->stroke, marks);
  gboolean open = arrow->stroke == TFSM_STROKE_STEP;
  TfsmPoint neck = tfsm_curve_point (&arrow->curve, find_neck (&arrow->curve));
  TfsmPoint tip = arrow->curve.points[3];
  double angle = tfsm_angle (tfsm_point_subtract (tip, neck));
  TfsmPoint base = tfsm_point_along (tip, tfsm_direction (angle),
                                     open ? HEAD_NOTCH - HEAD_LENGTH : -HEAD_LENGTH);
  TfsmPoint left = tfsm_point_along (base, tfsm_direction (angle + 90), HEAD_HALF_WIDTH);
  TfsmPoint right = tfsm_point_along (base, tfsm_direction (angle - 90), HEAD_HALF_WIDTH);
  TfsmPoint notch = tfsm_point_along (base, tfsm_direction (angle), HEAD_NOTCH);

  tfsm_set_colour (cr, pen.colour, 1);
  cairo_set_line_width (cr, pen.width);
  cairo_move_to (cr, left.x, left.y);
  cairo_line_to (cr, tip.x, tip.y);
  cairo_line_to (cr, right.x, right.y);
  if (open)
    {
      cairo_stroke (cr);
      return;
    }
  cairo_line_to (cr, notch.x, notch.y);
  cairo_fill (cr);
}

static void
trace_shaft (cairo_t *cr, const TfsmArrow *arrow, const TfsmCurve *shaft)
{
  const TfsmPoint *p = shaft->points;

  cairo_move_to (cr, arrow->path[0].x, arrow->path[0].y);
  for (const TfsmPoint *corner = arrow->path + 1; corner <= arrow->path + arrow->n_corners;
       corner++)
    {
      TfsmPoint before = tfsm_point_along (
          *corner, tfsm_direction (tfsm_angle (tfsm_point_subtract (corner[-1], *corner))),
          TFSM_CORNER_RADIUS);
      TfsmPoint after = tfsm_point_along (
          *corner, tfsm_direction (tfsm_angle (tfsm_point_subtract (corner[1], *corner))),
          TFSM_CORNER_RADIUS);

      cairo_line_to (cr, before.x, before.y);
      cairo_curve_to (cr, corner->x, corner->y, corner->x, corner->y, after.x, after.y);
    }
  cairo_curve_to (cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
}

static void
paint_glow (const Painter *painter, const TfsmArrow *arrow, guint marks)
{
  if (!set_glow (painter, marks))
    return;
  trace_shaft (painter->cr, arrow, &arrow->curve);
  cairo_set_line_width (painter->cr, TFSM_GLOW_WIDTH - 1);
  cairo_stroke (painter->cr);
}

static void
paint_curve (const Painter *painter, const TfsmArrow *arrow, guint marks)
{
  static const double dashes[] = { TFSM_DASH_LENGTH, TFSM_DASH_GAP };
  cairo_t *cr = painter->cr;
  TfsmPen pen = tfsm_ink_pen (painter->palette, arrow->stroke, marks);
  TfsmCurve shaft = tfsm_arrow_shaft (arrow);

  trace_shaft (cr, arrow, &shaft);
  tfsm_set_colour (cr, pen.colour, 1);
  cairo_set_line_width (cr, pen.width);
  cairo_set_dash (cr, dashes, pen.dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
  paint_head (painter, arrow, marks);
}

void
tfsm_paint_loose_arrow (cairo_t *cr, const TfsmArrow *arrow, const TfsmPalette *palette)
{
  Painter painter = { .cr = cr, .palette = palette };

  paint_glow (&painter, arrow, TFSM_MARK_SELECTED);
  paint_curve (&painter, arrow, 0);
}

static void
paint_leader (const Painter *painter, const TfsmArrow *arrow)
{
  static const double dots[] = { 1.5, 2.5 };
  cairo_t *cr = painter->cr;
  TfsmPoint from = tfsm_arrow_nearest (arrow, tfsm_rect_centre (arrow->label));
  TfsmPoint to = tfsm_rect_nearest (tfsm_rect_grow (arrow->label, 2), from);

  set_ink (painter, arrow, tfsm_arrow_marks (painter->scene, painter->marks, arrow));
  cairo_set_line_width (cr, 1);
  cairo_set_dash (cr, dots, G_N_ELEMENTS (dots), 0);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
}

static void
paint_centred (cairo_t *cr, TfsmFont font, const char *text, double middle, double top)
{
  tfsm_text_paint (cr, font, text,
                   (TfsmPoint){ middle - tfsm_text_measure (font, text).x / 2, top });
}

static void
paint_dot (const Painter *painter, const TfsmNode *node, guint marks)
{
  TfsmPen glow = tfsm_glow_pen (painter->palette, marks);
  TfsmRect bounds = tfsm_rect_grow (tfsm_node_bounds (node), glow.width > 0 ? glow.width : 0);

  tfsm_set_colour (painter->cr, glow.width > 0 ? glow.colour : painter->palette->state_rim, 1);
  if (node->half_height * painter->zoom < SMALLEST_DRAWN_RADIUS / 2)
    cairo_rectangle (painter->cr, bounds.left, bounds.top, tfsm_rect_width (bounds),
                     tfsm_rect_height (bounds));
  else
    tfsm_trace_round_rect (painter->cr, bounds, node->radius);
  cairo_fill (painter->cr);
}

static void
paint_node (const Painter *painter, const TfsmNode *node)
{
  cairo_t *cr = painter->cr;
  guint marks = painter->marks ? painter->marks->states[node - painter->scene->nodes] : 0;

  if (painter->marks && node->half_height * painter->zoom < SMALLEST_DRAWN_RADIUS)
    {
      paint_dot (painter, node, marks);
      return;
    }
  if (set_glow (painter, marks))
    {
      tfsm_trace_round_rect (cr, tfsm_rect_grow (tfsm_node_bounds (node), TFSM_GLOW_WIDTH * 0.75),
                             node->radius + TFSM_GLOW_WIDTH * 0.75);
      cairo_fill (cr);
    }

  /* A folded run looks like a stack. */
  for (int sheet = node->folded_count ? 2 : 0; sheet > 0; sheet--)
    {
      tfsm_trace_round_rect (cr,
                             tfsm_rect_around ((TfsmPoint){ node->centre.x + 2.5 * sheet,
                                                            node->centre.y - 2.5 * sheet },
                                               node->half_width, node->half_height),
                             node->radius);
      tfsm_set_colour (cr, painter->palette->state_fill, 1);
      cairo_fill_preserve (cr);
      tfsm_set_colour (cr, painter->palette->state_rim, 0.6);
      cairo_set_line_width (cr, 1);
      cairo_stroke (cr);
    }
  tfsm_trace_round_rect (cr, tfsm_node_bounds (node), node->radius);
  tfsm_set_colour (cr, painter->palette->state_fill, 1);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, painter->palette->state_rim, 1);
  cairo_set_line_width (cr, marks & (TFSM_MARK_CURRENT | TFSM_MARK_SELECTED | TFSM_MARK_LIT)
                                ? 1.6 * RIM_WIDTH
                                : RIM_WIDTH);
  cairo_stroke (cr);
  paint_badge (painter,
               (TfsmPoint){ node->centre.x + node->half_width - 0.3 * node->radius,
                            node->centre.y - node->half_height + 0.3 * node->radius },
               marks);
  if (!painter->with_text)
    return;

  TfsmFont font = node->is_pair ? TFSM_FONT_DETAIL : TFSM_FONT_NAME;
  double height = tfsm_text_measure (font, node->name).y - (node->detail ? 2 : 0);
  double detail_height =
      node->detail ? tfsm_text_measure (TFSM_FONT_DETAIL, node->detail).y + 1 : 0;
  double top =
      node->centre.y
      - (height + detail_height
         + (node->folded_count ? tfsm_text_measure (TFSM_FONT_SMALL, node->folded_count).y : 0))
            / 2;

  tfsm_set_colour (cr, painter->palette->ink, 1);
  paint_centred (cr, font, node->name, node->centre.x, top);
  if (node->detail)
    paint_centred (cr, TFSM_FONT_DETAIL, node->detail, node->centre.x, top + height);
  tfsm_set_colour (cr, painter->palette->state_rim, 1);
  if (node->folded_count)
    paint_centred (cr, TFSM_FONT_SMALL, node->folded_count, node->centre.x,
                   top + height + detail_height);
}

static void
paint_label (const Painter *painter, const TfsmArrow *arrow)
{
  const TfsmCaption *captions = painter->scene->captions + arrow->first_caption;

  for (guint i = 0; i < arrow->n_captions; i++)
    {
      TfsmRect bounds = tfsm_caption_bounds (arrow, &captions[i]);
      guint marks = edge_marks (painter, captions[i].edge);

      if (!tfsm_rect_meets (bounds, painter->visible))
        continue;
      if (set_glow (painter, marks))
        {
          tfsm_trace_round_rect (
              painter->cr,
              (TfsmRect){ bounds.left - 3, bounds.top, bounds.right + 3, bounds.bottom }, 4);
          cairo_fill (painter->cr);
        }

      /* The paler inks cannot be read on a strong glow. */
      if (marks & (TFSM_MARK_CURRENT | TFSM_MARK_LIT))
        tfsm_set_colour (painter->cr, painter->palette->ink, 1);
      else
        set_ink (painter, arrow, marks);
      tfsm_text_paint (painter->cr, TFSM_FONT_LABEL, captions[i].text,
                       (TfsmPoint){ bounds.left, bounds.top });
      paint_badge (painter,
                   (TfsmPoint){ bounds.right + BADGE_RADIUS + 4, tfsm_rect_centre (bounds).y },
                   marks);
    }
}

static gboolean
curve_is_visible (const Painter *painter, const TfsmArrow *arrow)
{
  /* The path is a little inside the curve, by more the longer it is. */
  double slack =
      (tfsm_rect_width (arrow->path_bounds) + tfsm_rect_height (arrow->path_bounds)) / 50;

  return tfsm_arrow_meets (arrow, tfsm_rect_grow (painter->visible, slack));
}

/* Dims the curves that run behind a label. */
static void
paint_backing (const Painter *painter, const TfsmArrow *arrow)
{
  tfsm_set_colour (painter->cr, painter->palette->ground, 0.85);
  cairo_rectangle (painter->cr, arrow->label.left, arrow->label.top + 1, arrow->label_size.x,
                   arrow->label_size.y - 2);
  cairo_fill (painter->cr);
}

static gboolean
is_crossed (TfsmRect label, const GPtrArray *arrows)
{
  for (guint i = 0; i < arrows->len; i++)
    if (tfsm_arrow_meets (arrows->pdata[i], label))
      return TRUE;
  return FALSE;
}

static void
paint_curves (const Painter *painter, const GPtrArray *arrows)
{
  for (TfsmLayer layer = 0; layer < TFSM_N_LAYERS; layer++)
    for (guint i = 0; i < arrows->len; i++)
      {
        const TfsmArrow *arrow = arrows->pdata[i];
        guint marks = tfsm_arrow_marks (painter->scene, painter->marks, arrow);

        if (layer == TFSM_LAYER_GLOWS)
          paint_glow (painter, arrow, marks);
        else if (layer == tfsm_ink_pen (painter->palette, arrow->stroke, marks).layer)
          paint_curve (painter, arrow, marks);
      }
}

static void
paint_lanes (const Painter *painter)
{
  const TfsmScene *scene = painter->scene;

  tfsm_set_colour (painter->cr, painter->palette->lane, 1);
  for (guint i = 0; i < scene->lanes->len; i++)
    if (tfsm_rect_meets (g_array_index (scene->lanes, TfsmRect, i), painter->visible))
      tfsm_trace_round_rect (painter->cr, g_array_index (scene->lanes, TfsmRect, i),
                             TFSM_CORNER_RADIUS);
  cairo_fill (painter->cr);
  for (guint i = 0; painter->with_text && i < scene->headings->len; i++)
    {
      const TfsmHeading *heading = &g_array_index (scene->headings, TfsmHeading, i);

      tfsm_set_colour (painter->cr,
                       heading->font == TFSM_FONT_SMALL ? painter->palette->step
                                                        : painter->palette->state_rim,
                       1);
      if (tfsm_rect_meets (
              tfsm_rect_between (heading->corner,
                                 tfsm_point_add (heading->corner,
                                                 tfsm_text_measure (heading->font, heading->text))),
              painter->visible))
        tfsm_text_paint (painter->cr, heading->font, heading->text, heading->corner);
    }
}

static Painter
painter_for (cairo_t *cr,
             const TfsmScene *scene,
             const TfsmMarks *marks,
             const TfsmPalette *palette)
{
  Painter painter = { cr, scene, marks, palette };
  TfsmRect clip;
  cairo_matrix_t matrix;

  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  cairo_get_matrix (cr, &matrix);
  painter.visible = tfsm_rect_grow (clip, HEAD_LENGTH);
  painter.zoom = matrix.xx;
  painter.with_text = matrix.xx >= TFSM_SMALLEST_TEXT_ZOOM;
  return painter;
}

void
tfsm_paint_scene (cairo_t *cr,
                  const TfsmScene *scene,
                  const TfsmMarks *marks,
                  const TfsmPalette *palette)
{
  Painter painter = painter_for (cr, scene, marks, palette);
  g_autoptr (GPtrArray) arrows = g_ptr_array_new ();

  cairo_save (cr);
  paint_lanes (&painter);
  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (curve_is_visible (&painter, arrow) || tfsm_rect_meets (arrow->label, painter.visible))
      g_ptr_array_add (arrows, arrow);

  /* On the screen, a tangle is better quick than smooth. */
  if (marks && arrows->len > MOST_SMOOTH_ARROWS)
    cairo_set_antialias (cr, CAIRO_ANTIALIAS_FAST);
  paint_curves (&painter, arrows);
  cairo_set_antialias (cr, CAIRO_ANTIALIAS_DEFAULT);

  for (guint i = 0; painter.with_text && i < arrows->len; i++)
    {
      const TfsmArrow *arrow = arrows->pdata[i];

      if (arrow->has_leader)
        paint_leader (&painter, arrow);
      if (arrow->n_captions > 0 && scene->lanes->len == 0
          && tfsm_rect_meets (arrow->label, painter.visible) && is_crossed (arrow->label, arrows))
        paint_backing (&painter, arrow);
    }
  for (TfsmId node = 0; node < scene->n_nodes; node++)
    if (tfsm_rect_meets (tfsm_node_bounds (&scene->nodes[node]), painter.visible))
      paint_node (&painter, &scene->nodes[node]);
  for (guint i = 0; painter.with_text && i < arrows->len; i++)
    paint_label (&painter, arrows->pdata[i]);
  cairo_restore (cr);
}

TfsmRect
tfsm_shape_extent (const TfsmScene *scene, TfsmShape shape)
{
  if (shape.kind == TFSM_SHAPE_NODE)
    return tfsm_rect_grow (tfsm_node_bounds (&scene->nodes[shape.id]), BADGE_RADIUS + 3);

  const TfsmArrow *arrow = &scene->arrows[shape.id];
  if (shape.kind == TFSM_SHAPE_HEAD)
    return tfsm_rect_around (arrow->curve.points[3], HEAD_LENGTH + 2, HEAD_LENGTH + 2);

  TfsmRect extent = tfsm_rect_grow (arrow->label, 4);
  extent.right += 2 * BADGE_RADIUS + 2;
  if (arrow->has_leader)
    extent = tfsm_rect_union (
        extent,
        tfsm_rect_around (tfsm_arrow_nearest (arrow, tfsm_rect_centre (arrow->label)), 2, 2));
  return extent;
}

void
tfsm_paint_shapes (cairo_t *cr,
                   const TfsmScene *scene,
                   const TfsmMarks *marks,
                   const TfsmPalette *palette,
                   const GArray *shapes)
{
  Painter painter = painter_for (cr, scene, marks, palette);
  const TfsmShape *first = (const TfsmShape *) shapes->data;

  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_HEAD)
      paint_head (&painter, &scene->arrows[shape->id],
                  tfsm_arrow_marks (scene, marks, &scene->arrows[shape->id]));
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_LABEL)
      {
        if (scene->arrows[shape->id].has_leader)
          paint_leader (&painter, &scene->arrows[shape->id]);
        paint_backing (&painter, &scene->arrows[shape->id]);
      }
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_NODE)
      paint_node (&painter, &scene->nodes[shape->id]);
  for (const TfsmShape *shape = first; shape < first + shapes->len; shape++)
    if (shape->kind == TFSM_SHAPE_LABEL)
      paint_label (&painter, &scene->arrows[shape->id]);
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

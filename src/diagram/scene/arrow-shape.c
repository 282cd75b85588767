#include "diagram/scene/arrow-shape.h"

#define START_LENGTH 30
#define LOOP_HALF_OPENING 10
#define LOOP_REACH 48
#define LOOP_FLARE 26

/* Finds by bisection where @curve leaves @node, between a parameter inside and one outside. */
static double
find_exit (const TfsmCurve *curve, const TfsmNode *node, double inside, double outside)
{
  for (guint i = 0; i < 14; i++)
    {
      double middle = (inside + outside) / 2;

      if (tfsm_node_distance (node, tfsm_curve_point (curve, middle)) < 0)
        inside = middle;
      else
        outside = middle;
    }
  return outside;
}

/* Where the ray from @inside along @direction meets the rim. */
static TfsmPoint
find_rim (const TfsmNode *node, TfsmPoint inside, TfsmPoint direction)
{
  TfsmPoint outside = tfsm_point_along (inside, direction,
                                        node->half_width + node->half_height + LOOP_HALF_OPENING);
  TfsmCurve ray = tfsm_curve_arc (inside, outside, 0);

  return tfsm_curve_point (&ray, find_exit (&ray, node, 0, 1));
}

static TfsmCurve
start_curve (const TfsmNode *node, double angle)
{
  TfsmPoint rim = find_rim (node, node->centre, tfsm_direction (angle));

  return tfsm_curve_arc (tfsm_point_along (rim, tfsm_direction (angle), START_LENGTH), rim, 0);
}

/* Runs clockwise. */
static TfsmCurve
loop_curve (const TfsmNode *node, double angle)
{
  TfsmPoint outwards = tfsm_direction (angle);
  TfsmPoint left = tfsm_direction (angle + 90);
  TfsmPoint from =
      find_rim (node, tfsm_point_along (node->centre, left, LOOP_HALF_OPENING), outwards);
  TfsmPoint to =
      find_rim (node, tfsm_point_along (node->centre, left, -LOOP_HALF_OPENING), outwards);

  return (
      TfsmCurve){ { from, tfsm_point_along (from, tfsm_direction (angle + LOOP_FLARE), LOOP_REACH),
                    tfsm_point_along (to, tfsm_direction (angle - LOOP_FLARE), LOOP_REACH), to } };
}

static TfsmCurve
arc_curve (const TfsmNode *source, const TfsmNode *target, double bend)
{
  TfsmCurve whole = tfsm_curve_arc (source->centre, target->centre,
                                    CLAMP (bend, -TFSM_LARGEST_BEND, TFSM_LARGEST_BEND));
  double from = find_exit (&whole, source, 0, 1);
  double to = find_exit (&whole, target, 1, 0);

  /* States that overlap leave no room between their rims. */
  return from < to ? tfsm_curve_part (&whole, from, to) : whole;
}

void
tfsm_arrow_shape (TfsmArrow *arrow, const TfsmNode *source, const TfsmNode *target, double turn)
{
  arrow->turn = turn;
  arrow->on_spline = FALSE;
  if (arrow->stroke == TFSM_STROKE_START)
    arrow->curve = start_curve (target, turn);
  else
    arrow->curve = source == target ? loop_curve (source, turn) : arc_curve (source, target, turn);

  arrow->path_bounds = TFSM_RECT_NOTHING;
  for (guint i = 0; i <= TFSM_ARROW_PIECES; i++)
    {
      arrow->path[i] = tfsm_curve_point (&arrow->curve, (double) i / TFSM_ARROW_PIECES);
      arrow->path_bounds =
          tfsm_rect_union (arrow->path_bounds, tfsm_rect_around (arrow->path[i], 0, 0));
    }
}

static TfsmRect
rect_moved (TfsmRect rect, TfsmPoint way)
{
  return (TfsmRect){ rect.left + way.x, rect.top + way.y, rect.right + way.x, rect.bottom + way.y };
}

void
tfsm_arrow_copy_shape (TfsmArrow *arrow, const TfsmArrow *model, TfsmPoint way)
{
  for (guint i = 0; i < G_N_ELEMENTS (arrow->curve.points); i++)
    arrow->curve.points[i] = tfsm_point_add (model->curve.points[i], way);
  for (guint i = 0; i < G_N_ELEMENTS (arrow->path); i++)
    arrow->path[i] = tfsm_point_add (model->path[i], way);
  arrow->turn = model->turn;
  arrow->path_bounds = rect_moved (model->path_bounds, way);
  arrow->label = rect_moved (model->label, way);
  arrow->has_leader = model->has_leader;
}

TfsmRect
tfsm_arrow_label_beside (const TfsmArrow *arrow, double t, double side, double gap)
{
  TfsmPoint along = tfsm_curve_direction (&arrow->curve, t);
  TfsmPoint normal = { along.y * side, -along.x * side };
  TfsmPoint touch = tfsm_point_along (tfsm_curve_point (&arrow->curve, t), normal, gap);
  TfsmPoint half = { arrow->label_size.x / 2, arrow->label_size.y / 2 };

  /* Beside a slanting curve a corner of the label touches it. As the curve turns level or upright,
   * the point of contact slides to the middle of a side. */
  TfsmPoint centre = { touch.x + half.x * CLAMP (normal.x * 3, -1, 1),
                       touch.y + half.y * CLAMP (normal.y * 3, -1, 1) };
  double lacking = fabs (normal.x) * half.x + fabs (normal.y) * half.y
                   - ((centre.x - touch.x) * normal.x + (centre.y - touch.y) * normal.y);

  return tfsm_rect_around (tfsm_point_along (centre, normal, lacking), half.x, half.y);
}

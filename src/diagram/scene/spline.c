#include "diagram/scene/spline.h"

#define TARGET 0
#define LABEL 1
#define FIRST_POINT 2

/* How far a spline may be stretched: so many pixels, or this part of the distance it spans. */
#define LEAST_STRETCH 60.0
#define STRETCH_SHARE 0.35

GBytes *
tfsm_spline_new (
    TfsmPoint source, TfsmPoint target, TfsmPoint label, const TfsmPoint *points, guint count)
{
  gsize length = 2 * (gsize) (FIRST_POINT + count);
  float *numbers = g_new (float, length);

  for (gsize i = 0; i < FIRST_POINT + count; i++)
    {
      TfsmPoint point = i >= FIRST_POINT ? points[i - FIRST_POINT] : i == TARGET ? target : label;

      numbers[2 * i] = (float) round (point.x - source.x);
      numbers[2 * i + 1] = (float) round (point.y - source.y);
    }
  return g_bytes_new_take (numbers, length * sizeof (float));
}

guint
tfsm_spline_count_segments (GBytes *spline)
{
  return (guint) (g_bytes_get_size (spline) / (2 * sizeof (float)) - FIRST_POINT) / 3;
}

static TfsmPoint
stored (GBytes *spline, gsize number)
{
  const float *numbers = g_bytes_get_data (spline, NULL);

  return (TfsmPoint){ numbers[2 * number], numbers[2 * number + 1] };
}

TfsmPoint
tfsm_spline_span (GBytes *spline)
{
  return stored (spline, TARGET);
}

/* A stored point takes its @share of the stretch. */
static TfsmPoint
stretched (const TfsmArrow *arrow, guint number, double share)
{
  return tfsm_point_along (tfsm_point_add (arrow->spline_origin, stored (arrow->spline, number)),
                           arrow->spline_stretch, share);
}

/* Control points move with the joint that they belong to, which keeps the joints smooth. */
static TfsmCurve
stretched_segment (const TfsmArrow *arrow, guint number)
{
  double count = tfsm_spline_count_segments (arrow->spline);
  TfsmCurve curve;

  for (guint i = 0; i < G_N_ELEMENTS (curve.points); i++)
    curve.points[i] = stretched (arrow, FIRST_POINT + 3 * number + i, (number + (i >= 2)) / count);
  return curve;
}

TfsmCurve
tfsm_spline_segment (const TfsmArrow *arrow, guint number)
{
  TfsmCurve curve = stretched_segment (arrow, number);

  if (number == 0)
    {
      curve.points[1] =
          tfsm_point_add (curve.points[1], tfsm_point_subtract (arrow->path[0], curve.points[0]));
      curve.points[0] = arrow->path[0];
    }
  return curve;
}

/* The point of the rim that is nearest to @point. A card may have grown or shrunk since its layout.
 */
static TfsmPoint
onto_rim (const TfsmNode *node, TfsmPoint point)
{
  TfsmRect core = tfsm_rect_grow (tfsm_node_bounds (node), -node->radius);
  TfsmPoint nearest = tfsm_rect_nearest (core, point);
  TfsmPoint from_centre = tfsm_point_subtract (point, node->centre);

  if (tfsm_point_distance (nearest, point) > 0)
    return tfsm_point_along (
        nearest, tfsm_direction (tfsm_angle (tfsm_point_subtract (point, nearest))), node->radius);
  if (node->half_width - fabs (from_centre.x) < node->half_height - fabs (from_centre.y))
    return (TfsmPoint){ node->centre.x + copysign (node->half_width, from_centre.x), point.y };
  return (TfsmPoint){ point.x, node->centre.y + copysign (node->half_height, from_centre.y) };
}

/* The label moves as the joint nearest to it does, or as the two that it lies between. */
static double
label_share (GBytes *spline)
{
  guint count = tfsm_spline_count_segments (spline);
  double least = G_MAXDOUBLE;
  guint nearest = 0;

  for (guint i = 0; i < count; i++)
    {
      double distance =
          tfsm_point_distance (stored (spline, FIRST_POINT + 3 * i), stored (spline, LABEL))
          + tfsm_point_distance (stored (spline, FIRST_POINT + 3 * i + 3), stored (spline, LABEL));

      if (distance < least)
        {
          least = distance;
          nearest = i;
        }
    }
  return (nearest + 0.5) / count;
}

static void
sample_path (TfsmArrow *arrow)
{
  guint count = tfsm_arrow_count_segments (arrow);

  arrow->path_bounds = TFSM_RECT_NOTHING;
  for (guint i = 0; i < count; i++)
    {
      TfsmCurve segment = tfsm_arrow_segment (arrow, i);

      for (guint step = 0; step <= 4; step++)
        arrow->path_bounds = tfsm_rect_union (
            arrow->path_bounds, tfsm_rect_around (tfsm_curve_point (&segment, step / 4.0), 0, 0));
    }
  for (guint i = 1; i <= TFSM_ARROW_PIECES; i++)
    {
      double place = (double) (i * count) / TFSM_ARROW_PIECES;
      guint number = MIN ((guint) place, count - 1);
      TfsmCurve segment = tfsm_arrow_segment (arrow, number);

      arrow->path[i] = tfsm_curve_point (&segment, place - number);
    }
}

gboolean
tfsm_follow_spline (TfsmArrow *arrow, const TfsmNode *source, const TfsmNode *target)
{
  arrow->on_spline = FALSE;
  if (!arrow->spline || tfsm_drawing_has (&arrow->drawing, TFSM_DRAWING_BEND))
    return FALSE;

  TfsmPoint span = stored (arrow->spline, TARGET);
  arrow->spline_origin = source->centre;
  arrow->spline_stretch =
      tfsm_point_subtract (tfsm_point_subtract (target->centre, source->centre), span);
  if (hypot (arrow->spline_stretch.x, arrow->spline_stretch.y)
      > MAX (LEAST_STRETCH, STRETCH_SHARE * hypot (span.x, span.y)))
    return FALSE;

  guint last = tfsm_spline_count_segments (arrow->spline) - 1;
  arrow->on_spline = TRUE;
  arrow->turn = 0;
  arrow->path[0] = onto_rim (source, stretched (arrow, FIRST_POINT, 0));
  arrow->curve = tfsm_spline_segment (arrow, last);

  TfsmPoint *end = &arrow->curve.points[3];
  TfsmPoint rim = onto_rim (target, *end);
  end[-1] = tfsm_point_add (end[-1], tfsm_point_subtract (rim, *end));
  *end = rim;
  sample_path (arrow);
  arrow->label = tfsm_rect_around (stretched (arrow, LABEL, label_share (arrow->spline)),
                                   arrow->label_size.x / 2, arrow->label_size.y / 2);
  return TRUE;
}

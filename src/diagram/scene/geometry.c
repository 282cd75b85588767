#include "diagram/scene/geometry.h"

#define RADIANS_PER_DEGREE (G_PI / 180)

TfsmPoint
tfsm_direction (double angle)
{
  return (TfsmPoint){ cos (angle * RADIANS_PER_DEGREE), -sin (angle * RADIANS_PER_DEGREE) };
}

double
tfsm_angle (TfsmPoint vector)
{
  return atan2 (-vector.y, vector.x) / RADIANS_PER_DEGREE;
}

double
tfsm_angle_difference (double to, double from)
{
  return remainder (to - from, 360);
}

TfsmPoint
tfsm_segment_nearest (TfsmPoint a, TfsmPoint b, TfsmPoint point)
{
  TfsmPoint along = tfsm_point_subtract (b, a);
  double square = along.x * along.x + along.y * along.y;
  double t = square > 0 ? ((point.x - a.x) * along.x + (point.y - a.y) * along.y) / square : 0;

  return tfsm_point_along (a, along, CLAMP (t, 0, 1));
}

static gboolean
is_left_of (TfsmPoint a, TfsmPoint b, TfsmPoint point)
{
  return (b.x - a.x) * (point.y - a.y) < (b.y - a.y) * (point.x - a.x);
}

gboolean
tfsm_segments_cross (TfsmPoint a, TfsmPoint b, TfsmPoint c, TfsmPoint d)
{
  return is_left_of (a, b, c) != is_left_of (a, b, d)
         && is_left_of (c, d, a) != is_left_of (c, d, b);
}

gboolean
tfsm_segment_meets_rect (TfsmPoint a, TfsmPoint b, TfsmRect rect)
{
  if (!tfsm_rect_meets (tfsm_rect_between (a, b), rect))
    return FALSE;
  return is_left_of (a, b, (TfsmPoint){ rect.left, rect.top })
             != is_left_of (a, b, (TfsmPoint){ rect.right, rect.bottom })
         || is_left_of (a, b, (TfsmPoint){ rect.right, rect.top })
                != is_left_of (a, b, (TfsmPoint){ rect.left, rect.bottom });
}

TfsmCurve
tfsm_curve_arc (TfsmPoint from, TfsmPoint to, double bend)
{
  double heading = tfsm_angle (tfsm_point_subtract (to, from));
  double cosine = cos (bend * RADIANS_PER_DEGREE / 2);
  double reach = tfsm_point_distance (from, to) / (3 * cosine * cosine);

  return (TfsmCurve){ { from, tfsm_point_along (from, tfsm_direction (heading + bend), reach),
                        tfsm_point_along (to, tfsm_direction (heading - bend), -reach), to } };
}

double
tfsm_arc_bend_through (TfsmPoint from, TfsmPoint to, TfsmPoint point)
{
  return tfsm_angle_difference (tfsm_angle (tfsm_point_subtract (point, from)),
                                tfsm_angle (tfsm_point_subtract (to, point)));
}

static TfsmPoint
mix (TfsmPoint a, TfsmPoint b, double t)
{
  return tfsm_point_along (a, tfsm_point_subtract (b, a), t);
}

/* De Casteljau's scheme with a parameter for each round: the curve's polar form. */
static TfsmPoint
blossom (const TfsmCurve *curve, double t, double u, double v)
{
  const TfsmPoint *p = curve->points;
  TfsmPoint middle = mix (p[1], p[2], t);

  return mix (mix (mix (p[0], p[1], t), middle, u), mix (middle, mix (p[2], p[3], t), u), v);
}

TfsmPoint
tfsm_curve_point (const TfsmCurve *curve, double t)
{
  return blossom (curve, t, t, t);
}

TfsmPoint
tfsm_curve_direction (const TfsmCurve *curve, double t)
{
  TfsmPoint from = blossom (curve, t, t, 0);
  TfsmPoint to = blossom (curve, t, t, 1);
  double length = tfsm_point_distance (from, to);

  return length > 0 ? (TfsmPoint){ (to.x - from.x) / length, (to.y - from.y) / length }
                    : (TfsmPoint){ 1, 0 };
}

TfsmCurve
tfsm_curve_part (const TfsmCurve *curve, double from, double to)
{
  return (TfsmCurve){ { blossom (curve, from, from, from), blossom (curve, from, from, to),
                        blossom (curve, from, to, to), blossom (curve, to, to, to) } };
}

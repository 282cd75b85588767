/* Plane geometry in pixels at 100%. As on a screen y grows downwards; angles are in degrees,
 * counter-clockwise as they look. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct
{
  double x;
  double y;
} TfsmPoint;

typedef struct
{
  double left;
  double top;
  double right;
  double bottom;
} TfsmRect;

/* A cubic Bézier curve. */
typedef struct
{
  TfsmPoint points[4];
} TfsmCurve;

/* The start of a union of rectangles. */
#define TFSM_RECT_NOTHING ((TfsmRect){ G_MAXDOUBLE, G_MAXDOUBLE, -G_MAXDOUBLE, -G_MAXDOUBLE })

static inline TfsmPoint
tfsm_point_add (TfsmPoint a, TfsmPoint b)
{
  return (TfsmPoint){ a.x + b.x, a.y + b.y };
}

static inline TfsmPoint
tfsm_point_subtract (TfsmPoint a, TfsmPoint b)
{
  return (TfsmPoint){ a.x - b.x, a.y - b.y };
}

/* @from, moved by @factor times @vector. */
static inline TfsmPoint
tfsm_point_along (TfsmPoint from, TfsmPoint vector, double factor)
{
  return (TfsmPoint){ from.x + vector.x * factor, from.y + vector.y * factor };
}

static inline double
tfsm_point_distance (TfsmPoint a, TfsmPoint b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

static inline TfsmRect
tfsm_rect_around (TfsmPoint centre, double half_width, double half_height)
{
  return (TfsmRect){ centre.x - half_width, centre.y - half_height, centre.x + half_width,
                     centre.y + half_height };
}

static inline TfsmRect
tfsm_rect_between (TfsmPoint a, TfsmPoint b)
{
  return (TfsmRect){ MIN (a.x, b.x), MIN (a.y, b.y), MAX (a.x, b.x), MAX (a.y, b.y) };
}

static inline TfsmRect
tfsm_rect_grow (TfsmRect rect, double margin)
{
  return (TfsmRect){ rect.left - margin, rect.top - margin, rect.right + margin,
                     rect.bottom + margin };
}

static inline TfsmRect
tfsm_rect_union (TfsmRect a, TfsmRect b)
{
  return (TfsmRect){ MIN (a.left, b.left), MIN (a.top, b.top), MAX (a.right, b.right),
                     MAX (a.bottom, b.bottom) };
}

static inline gboolean
tfsm_rect_meets (TfsmRect a, TfsmRect b)
{
  return a.left <= b.right && b.left <= a.right && a.top <= b.bottom && b.top <= a.bottom;
}

static inline gboolean
tfsm_rect_contains (TfsmRect rect, TfsmPoint point)
{
  return rect.left <= point.x && point.x <= rect.right && rect.top <= point.y
         && point.y <= rect.bottom;
}

static inline double
tfsm_rect_width (TfsmRect rect)
{
  return rect.right - rect.left;
}

static inline double
tfsm_rect_height (TfsmRect rect)
{
  return rect.bottom - rect.top;
}

static inline TfsmPoint
tfsm_rect_centre (TfsmRect rect)
{
  return (TfsmPoint){ (rect.left + rect.right) / 2, (rect.top + rect.bottom) / 2 };
}

/* The point of @rect that is nearest to @point. */
static inline TfsmPoint
tfsm_rect_nearest (TfsmRect rect, TfsmPoint point)
{
  return (TfsmPoint){ CLAMP (point.x, rect.left, rect.right),
                      CLAMP (point.y, rect.top, rect.bottom) };
}

/* The unit vector at @angle, and the angle of a vector. */
TfsmPoint tfsm_direction (double angle);
double tfsm_angle (TfsmPoint vector);

/* From @from to @to the short way round, in [-180,180]. */
double tfsm_angle_difference (double to, double from);

/* The point of the segment from @a to @b that is nearest to @point. */
TfsmPoint tfsm_segment_nearest (TfsmPoint a, TfsmPoint b, TfsmPoint point);
gboolean tfsm_segments_cross (TfsmPoint a, TfsmPoint b, TfsmPoint c, TfsmPoint d);
gboolean tfsm_segment_meets_rect (TfsmPoint a, TfsmPoint b, TfsmRect rect);

/* Nearly a circular arc, which leaves @from at @bend degrees to the left of the way to @to. */
TfsmCurve tfsm_curve_arc (TfsmPoint from, TfsmPoint to, double bend);

/* The bend of the arc that passes through @point. */
double tfsm_arc_bend_through (TfsmPoint from, TfsmPoint to, TfsmPoint point);

TfsmPoint tfsm_curve_point (const TfsmCurve *curve, double t);

/* The unit vector along @curve at @t. */
TfsmPoint tfsm_curve_direction (const TfsmCurve *curve, double t);

/* The stretch of @curve between two parameters. */
TfsmCurve tfsm_curve_part (const TfsmCurve *curve, double from, double to);

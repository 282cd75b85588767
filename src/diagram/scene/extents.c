/* Where the shapes of a scene are: the part of scene.h that only measures. */
#include "diagram/scene/scene.h"
#include "diagram/scene/spline.h"

/* The straight pieces by which each curve of a spline is measured. */
#define SEGMENT_PIECES 6

TfsmRect
tfsm_node_bounds (const TfsmNode *node)
{
  return tfsm_rect_around (node->centre, node->half_width, node->half_height);
}

double
tfsm_node_distance (const TfsmNode *node, TfsmPoint point)
{
  double x = fabs (point.x - node->centre.x) - (node->half_width - node->radius);
  double y = fabs (point.y - node->centre.y) - (node->half_height - node->radius);

  return (x > 0 && y > 0 ? sqrt (x * x + y * y) : MAX (x, y)) - node->radius;
}

double
tfsm_node_distance_to_rect (const TfsmNode *node, TfsmRect rect)
{
  return tfsm_node_distance (node, tfsm_rect_nearest (rect, node->centre));
}

TfsmRect
tfsm_arrow_bounds (const TfsmArrow *arrow)
{
  return arrow->n_captions > 0 ? tfsm_rect_union (arrow->path_bounds, arrow->label)
                               : arrow->path_bounds;
}

guint
tfsm_arrow_count_segments (const TfsmArrow *arrow)
{
  if (arrow->inside)
    return 0;
  return arrow->on_spline ? tfsm_spline_count_segments (arrow->spline) : 2 * arrow->n_corners + 1;
}

/* Where the line from @corner to @other leaves the rounding of the corner. */
static TfsmPoint
beside_corner (TfsmPoint corner, TfsmPoint other)
{
  return tfsm_point_along (corner,
                           tfsm_direction (tfsm_angle (tfsm_point_subtract (other, corner))),
                           MIN (TFSM_CORNER_RADIUS, tfsm_point_distance (corner, other) / 2));
}

TfsmCurve
tfsm_arrow_segment (const TfsmArrow *arrow, guint number)
{
  const TfsmPoint *from = &arrow->path[number / 2];

  if (arrow->on_spline && number + 1 < tfsm_arrow_count_segments (arrow))
    return tfsm_spline_segment (arrow, number);
  if (arrow->n_corners == 0)
    return arrow->curve;

  /* Straight stretches and round corners take turns. */
  if (number % 2)
    return (TfsmCurve){ { beside_corner (from[1], from[0]), from[1], from[1],
                          beside_corner (from[1], from[2]) } };
  return tfsm_curve_arc (
      number == 0 ? from[0] : beside_corner (from[0], from[1]),
      number / 2 == arrow->n_corners ? from[1] : beside_corner (from[1], from[0]), 0);
}

static guint
count_pieces (const TfsmArrow *arrow)
{
  if (arrow->inside)
    return 0;
  return arrow->on_spline ? SEGMENT_PIECES * tfsm_arrow_count_segments (arrow) : TFSM_ARROW_PIECES;
}

/* The end of the piece before @number, and the start of that one. */
static TfsmPoint
joint (const TfsmArrow *arrow, guint number)
{
  if (!arrow->on_spline || number == 0)
    return arrow->path[number];

  TfsmCurve segment = tfsm_arrow_segment (arrow, (number - 1) / SEGMENT_PIECES);
  return tfsm_curve_point (&segment, (double) ((number - 1) % SEGMENT_PIECES + 1) / SEGMENT_PIECES);
}

gboolean
tfsm_arrow_meets (const TfsmArrow *arrow, TfsmRect rect)
{
  TfsmPoint from = arrow->path[0];

  if (!tfsm_rect_meets (arrow->path_bounds, rect))
    return FALSE;
  for (guint i = 1, count = count_pieces (arrow); i <= count; i++)
    {
      TfsmPoint to = joint (arrow, i);

      if (tfsm_segment_meets_rect (from, to, rect))
        return TRUE;
      from = to;
    }
  return FALSE;
}

TfsmPoint
tfsm_arrow_nearest (const TfsmArrow *arrow, TfsmPoint point)
{
  TfsmPoint nearest = arrow->path[0];
  double least = G_MAXDOUBLE;

  for (guint i = 0, count = count_pieces (arrow); i < count; i++)
    {
      TfsmPoint candidate = tfsm_segment_nearest (joint (arrow, i), joint (arrow, i + 1), point);
      double distance = tfsm_point_distance (candidate, point);

      if (distance < least)
        {
          least = distance;
          nearest = candidate;
        }
    }
  return nearest;
}

TfsmRect
tfsm_caption_bounds (const TfsmArrow *arrow, const TfsmCaption *caption)
{
  TfsmPoint corner = { arrow->label.left + caption->offset.x,
                       arrow->label.top + caption->offset.y };

  return tfsm_rect_between (corner, tfsm_point_add (corner, caption->size));
}

TfsmRect
tfsm_part_bounds (const TfsmArrow *arrow, const TfsmLabelPart *part)
{
  TfsmPoint corner = { arrow->label.left + part->offset.x, arrow->label.top + part->offset.y };

  return tfsm_rect_between (corner, tfsm_point_add (corner, part->size));
}

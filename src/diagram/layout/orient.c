#include "diagram/layout/orient.h"

#include <stdlib.h>

#define FRAME_ASPECT 1.3
#define MOST_LINKS_TRIED 24
#define ALIGNMENT_REACH 14.0
#define MARGIN 120.0

double
tfsm_frame_size (double width, double height)
{
  return MAX (width / FRAME_ASPECT, height);
}

static TfsmPoint
turn (TfsmPoint point, TfsmPoint direction)
{
  return (TfsmPoint){ point.x * direction.x + point.y * direction.y,
                      point.y * direction.x - point.x * direction.y };
}

static TfsmRect
turned_bounds (const TfsmPoint *centres, const TfsmGraph *graph, TfsmPoint direction)
{
  TfsmRect bounds = TFSM_RECT_NOTHING;

  for (guint i = 0; i < graph->n_nodes; i++)
    bounds =
        tfsm_rect_union (bounds, tfsm_rect_around (turn (centres[i], direction),
                                                   graph->sizes[i].x / 2, graph->sizes[i].y / 2));
  return bounds;
}

static double
link_angle (const TfsmPoint *centres, const TfsmGraph *graph, guint number)
{
  const TfsmLink *link = &g_array_index (graph->links, TfsmLink, number);

  return tfsm_angle (tfsm_point_subtract (centres[link->to], centres[link->from]));
}

static double
orientation_cost (const TfsmPoint *centres, const TfsmGraph *graph, double angle)
{
  TfsmRect bounds = turned_bounds (centres, graph, tfsm_direction (angle));
  double slant = 0;

  for (guint i = 0; i < graph->links->len; i++)
    {
      double relative = link_angle (centres, graph, i) - angle;

      if (fabs (remainder (relative, 180)) > 4)
        slant += fabs (remainder (relative, 90)) > 4 ? 1 : 0.5;
    }
  return tfsm_frame_size (tfsm_rect_width (bounds), tfsm_rect_height (bounds))
         * (1 + 0.8 * slant / graph->links->len);
}

void
tfsm_orient (TfsmPoint *centres, const TfsmGraph *graph, guint first)
{
  double best_angle = 0;
  double best = G_MAXDOUBLE;

  for (guint i = 0; i < 2 * MIN (graph->links->len, MOST_LINKS_TRIED); i++)
    {
      double angle = link_angle (centres, graph, i / 2) + (i % 2) * 90;
      double cost = orientation_cost (centres, graph, angle);

      if (cost < best * 0.99)
        {
          best = cost;
          best_angle = angle;
        }
    }

  TfsmPoint direction = tfsm_direction (best_angle);
  TfsmPoint middle = tfsm_rect_centre (turned_bounds (centres, graph, direction));
  TfsmPoint start = turn (centres[first], direction);
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      TfsmPoint turned = turn (centres[i], direction);

      centres[i] = (TfsmPoint){ start.x > middle.x ? -turned.x : turned.x,
                                start.y > middle.y ? -turned.y : turned.y };
    }
}

static int
compare_values (const void *left, const void *right)
{
  double a = **(double *const *) left;
  double b = **(double *const *) right;

  return (a > b) - (a < b);
}

static void
align_values (double **values, guint count)
{
  qsort (values, count, sizeof *values, compare_values);

  double least = *values[0];
  for (guint first = 0, last = 0; first < count; first = last)
    {
      while (last < count && *values[last] - *values[first] <= ALIGNMENT_REACH)
        last++;

      double common = (*values[first] + *values[last - 1]) / 2 - least + MARGIN;
      for (guint i = first; i < last; i++)
        *values[i] = tfsm_snap_to_grid (common);
    }
}

void
tfsm_align (TfsmPoint *centres, guint count)
{
  g_autofree double **values = g_new (double *, count);

  for (guint axis = 0; axis < 2 && count > 0; axis++)
    {
      for (guint i = 0; i < count; i++)
        values[i] = axis ? &centres[i].y : &centres[i].x;
      align_values (values, count);
    }
}

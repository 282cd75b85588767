#include "formats/dot/positions.h"

#include "formats/dot/graph.h"

#define POINTS_PER_INCH 72.0

/* States that are given in points stand at least about this far apart. */
#define LEAST_SPACING 20.0

gboolean
tfsm_dot_position (Agnode_t *node, double *x, double *y)
{
  const char *pos = tfsm_dot_get (node, "pos");
  char *comma = NULL;

  *x = g_ascii_strtod (pos, &comma);
  if (comma == pos || *comma != ',')
    return FALSE;
  *y = g_ascii_strtod (comma + 1, NULL);
  return TRUE;
}

double
tfsm_dot_position_unit (Agraph_t *graph)
{
  const char *scale = tfsm_dot_get (graph, "inputscale");
  double low[2] = { G_MAXDOUBLE, G_MAXDOUBLE };
  double high[2] = { -G_MAXDOUBLE, -G_MAXDOUBLE };
  guint count = 0;

  if (*scale)
    return g_ascii_strtod (scale, NULL) > 0 ? POINTS_PER_INCH / g_ascii_strtod (scale, NULL) : 1;
  for (Agnode_t *node = agfstnode (graph); node; node = agnxtnode (graph, node))
    {
      double place[2];
      gboolean is_placed = tfsm_dot_position (node, &place[0], &place[1]);

      count += is_placed != FALSE;
      for (guint axis = 0; is_placed && axis < 2; axis++)
        {
          low[axis] = MIN (low[axis], place[axis]);
          high[axis] = MAX (high[axis], place[axis]);
        }
    }

  double span = MAX (high[0] - low[0], high[1] - low[1]) / LEAST_SPACING;
  return *tfsm_dot_get (graph, "bb") || count < 2 || span * span >= count ? 1 : POINTS_PER_INCH;
}

#include "edit/gestures/snap.h"

#include "diagram/layout/orient.h"

#define GUIDE_REACH 7.0 /* in pixels of the screen */
#define CLEARANCE 14.0

TfsmNode
tfsm_new_node (TfsmPoint centre)
{
  return (TfsmNode){ centre, TFSM_SMALLEST_RADIUS, TFSM_SMALLEST_RADIUS, TFSM_SMALLEST_RADIUS };
}

static gboolean
stands_still (const TfsmSelection *moving, TfsmId state)
{
  return !moving || !tfsm_selection_has (moving, tfsm_state_item (state));
}

/* Of the states that are nearly in line along one axis, takes the nearest. */
static TfsmId
find_guide (const TfsmScene *scene,
            const TfsmSelection *moving,
            TfsmPoint point,
            double reach,
            gboolean column)
{
  double least = G_MAXDOUBLE;
  TfsmId guide = TFSM_NONE;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      TfsmPoint way = tfsm_point_subtract (scene->nodes[state].centre, point);

      if (fabs (column ? way.x : way.y) <= reach && fabs (way.x) + fabs (way.y) < least
          && stands_still (moving, state))
        {
          least = fabs (way.x) + fabs (way.y);
          guide = state;
        }
    }
  return guide;
}

static const TfsmNode *
find_covered (const TfsmScene *scene, const TfsmSelection *moving, const TfsmNode *node)
{
  TfsmRect core = tfsm_rect_grow (tfsm_node_bounds (node), -node->radius);

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (tfsm_node_distance_to_rect (&scene->nodes[state], core) < node->radius + CLEARANCE
        && stands_still (moving, state))
      return &scene->nodes[state];
  return NULL;
}

TfsmSnap
tfsm_snap (
    const TfsmScene *scene, const TfsmSelection *moving, TfsmNode node, double zoom, gboolean loose)
{
  TfsmSnap snap = { { round (node.centre.x), round (node.centre.y) }, TFSM_NONE, TFSM_NONE };

  if (!loose)
    {
      snap.column_with = find_guide (scene, moving, node.centre, GUIDE_REACH / zoom, TRUE);
      snap.row_with = find_guide (scene, moving, node.centre, GUIDE_REACH / zoom, FALSE);
      snap.centre.x = snap.column_with == TFSM_NONE ? tfsm_snap_to_grid (node.centre.x)
                                                    : scene->nodes[snap.column_with].centre.x;
      snap.centre.y = snap.row_with == TFSM_NONE ? tfsm_snap_to_grid (node.centre.y)
                                                 : scene->nodes[snap.row_with].centre.y;
    }

  node.centre = snap.centre;
  const TfsmNode *covered = find_covered (scene, moving, &node);
  if (!covered)
    return snap;

  TfsmPoint away = tfsm_direction (tfsm_angle (tfsm_point_subtract (node.centre, covered->centre)));
  for (guint step = 1; find_covered (scene, moving, &node); step++)
    {
      TfsmPoint pushed = tfsm_point_along (snap.centre, away, step * TFSM_GRID_STEP / 2);

      node.centre = (TfsmPoint){ tfsm_snap_to_grid (pushed.x), tfsm_snap_to_grid (pushed.y) };
    }
  return (TfsmSnap){ node.centre, TFSM_NONE, TFSM_NONE };
}

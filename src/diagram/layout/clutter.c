#include "diagram/layout/clutter.h"

#include "diagram/scene/grid.h"

#define COST_CROSSING 3.0
#define COST_LOOP_CROSSING 25.0
#define COST_ALONGSIDE 4.0 /* for each point of a curve that is close to another */
#define COST_SHARED_END 14.0
#define COST_GRAZING 20.0
#define COST_STRUCK_LABEL 40.0
#define COST_CROWDED_LABEL 5.0

#define CURVE_CLEARANCE 7.0
#define END_CLEARANCE 13.0
#define NODE_CLEARANCE 12.0
#define LABEL_CLEARANCE 3.0
#define LABEL_COMFORT 9.0

struct TfsmClutter
{
  const TfsmScene *scene;
  TfsmGrid *nodes;
  TfsmGrid *labels;
  TfsmGrid *curves; /* NULL unless thorough */
};

TfsmClutter *
tfsm_clutter_new (const TfsmScene *scene)
{
  TfsmClutter *clutter = g_new0 (TfsmClutter, 1);
  TfsmRect area = tfsm_node_bounds (&scene->nodes[0]);

  for (TfsmId node = 1; node < scene->n_nodes; node++)
    area = tfsm_rect_union (area, tfsm_node_bounds (&scene->nodes[node]));

  clutter->scene = scene;
  clutter->nodes = tfsm_grid_new (area, scene->n_nodes);
  clutter->labels = tfsm_grid_new (area, scene->n_arrows);

  /* Curves are few here, and long, so they all share one cell. */
  if (scene->n_arrows <= TFSM_MOST_THOROUGH_ARROWS)
    clutter->curves = tfsm_grid_new ((TfsmRect){ 0, 0, 0, 0 }, scene->n_arrows);
  for (TfsmId node = 0; node < scene->n_nodes; node++)
    tfsm_clutter_put_node (clutter, node);
  return clutter;
}

void
tfsm_clutter_free (TfsmClutter *clutter)
{
  tfsm_grid_free (clutter->nodes);
  tfsm_grid_free (clutter->labels);
  g_clear_pointer (&clutter->curves, tfsm_grid_free);
  g_free (clutter);
}

gboolean
tfsm_clutter_is_thorough (const TfsmClutter *clutter)
{
  return clutter->curves != NULL;
}

void
tfsm_clutter_put_node (TfsmClutter *clutter, TfsmId node)
{
  tfsm_grid_put (clutter->nodes, node, tfsm_node_bounds (&clutter->scene->nodes[node]));
}

void
tfsm_clutter_put_curve (TfsmClutter *clutter, TfsmId arrow)
{
  if (clutter->curves && !clutter->scene->arrows[arrow].inside)
    tfsm_grid_put (clutter->curves, arrow, clutter->scene->arrows[arrow].path_bounds);
}

void
tfsm_clutter_put_label (TfsmClutter *clutter, TfsmId arrow)
{
  if (clutter->scene->arrows[arrow].n_captions > 0 && !clutter->scene->arrows[arrow].inside)
    tfsm_grid_put (clutter->labels, arrow, clutter->scene->arrows[arrow].label);
}

void
tfsm_clutter_remove (TfsmClutter *clutter, TfsmId arrow)
{
  tfsm_grid_put (clutter->labels, arrow, TFSM_RECT_NOTHING);
  if (clutter->curves)
    tfsm_grid_put (clutter->curves, arrow, TFSM_RECT_NOTHING);
}

/* A curve that is merely near a label may be taken for the label's own. */
static double
curve_on_label_cost (const TfsmArrow *arrow, TfsmRect label)
{
  if (!tfsm_arrow_meets (arrow, tfsm_rect_grow (label, LABEL_COMFORT)))
    return 0;
  return tfsm_arrow_meets (arrow, tfsm_rect_grow (label, 1)) ? COST_STRUCK_LABEL
                                                             : COST_CROWDED_LABEL;
}

static double
piece_on_node_cost (TfsmPoint from, TfsmPoint to, const TfsmNode *node)
{
  if (node->head_height > 0 && tfsm_segment_meets_rect (from, to, tfsm_node_bounds (node)))
    return TFSM_COST_HIDDEN;

  TfsmPoint reach = { node->half_width - node->radius, 0 };
  double distance = tfsm_node_distance (node, tfsm_segment_nearest (from, to, node->centre));

  for (int side = -1; reach.x > 0 && side <= 1; side += 2)
    distance = fmin (
        distance,
        tfsm_node_distance (
            node, tfsm_segment_nearest (from, to, tfsm_point_along (node->centre, reach, side))));
  if (distance >= NODE_CLEARANCE)
    return 0;
  return distance < 2 ? TFSM_COST_HIDDEN : COST_GRAZING * (1 - distance / NODE_CLEARANCE);
}

static double
curve_on_nodes_cost (TfsmClutter *clutter, const TfsmArrow *arrow, double enough)
{
  double cost = 0;

  for (guint piece = 0; piece < TFSM_ARROW_PIECES && cost <= enough; piece++)
    {
      TfsmPoint from = arrow->path[piece];
      TfsmPoint to = arrow->path[piece + 1];
      guint count = 0;
      const TfsmId *near = tfsm_grid_search (
          clutter->nodes, tfsm_rect_grow (tfsm_rect_between (from, to), NODE_CLEARANCE), &count);

      for (guint i = 0; i < count; i++)
        if (near[i] != arrow->source && near[i] != arrow->target)
          cost += piece_on_node_cost (from, to, &clutter->scene->nodes[near[i]]);
    }
  return cost;
}

static double
ends_cost (const TfsmArrow *a, const TfsmArrow *b)
{
  double cost = 0;

  for (guint i = 0; i <= TFSM_ARROW_PIECES; i += TFSM_ARROW_PIECES)
    for (guint j = 0; j <= TFSM_ARROW_PIECES; j += TFSM_ARROW_PIECES)
      cost += COST_SHARED_END
              * fmax (0, 1 - tfsm_point_distance (a->path[i], b->path[j]) / END_CLEARANCE);
  return cost;
}

static double
curve_on_curve_cost (const TfsmArrow *arrow, const TfsmArrow *other)
{
  gboolean has_loop = arrow->source == arrow->target || other->source == other->target;
  double cost = ends_cost (arrow, other);

  for (guint i = 0; i < TFSM_ARROW_PIECES; i++)
    {
      TfsmRect near =
          tfsm_rect_grow (tfsm_rect_between (arrow->path[i], arrow->path[i + 1]), CURVE_CLEARANCE);
      gboolean crosses = FALSE;
      gboolean alongside = FALSE;

      if (!tfsm_rect_meets (near, other->path_bounds))
        continue;
      for (const TfsmPoint *piece = other->path; piece < other->path + TFSM_ARROW_PIECES; piece++)
        if (tfsm_rect_meets (near, tfsm_rect_between (piece[0], piece[1])))
          {
            crosses |= tfsm_segments_cross (arrow->path[i], arrow->path[i + 1], piece[0], piece[1]);
            alongside |=
                i > 0
                && tfsm_point_distance (tfsm_segment_nearest (piece[0], piece[1], arrow->path[i]),
                                        arrow->path[i])
                       < CURVE_CLEARANCE;
          }
      if (crosses)
        cost += has_loop ? COST_LOOP_CROSSING : COST_CROSSING;
      else if (alongside)
        cost += COST_ALONGSIDE;
    }
  return cost;
}

double
tfsm_clutter_curve_cost (TfsmClutter *clutter, const TfsmArrow *arrow, double enough)
{
  const TfsmArrow *arrows = clutter->scene->arrows;
  double cost = curve_on_nodes_cost (clutter, arrow, enough);
  const TfsmId *near;
  guint count = 0;

  if (clutter->curves || arrow->source == arrow->target)
    {
      near = tfsm_grid_search (clutter->labels, tfsm_rect_grow (arrow->path_bounds, LABEL_COMFORT),
                               &count);
      for (guint i = 0; i < count && cost <= enough; i++)
        cost += curve_on_label_cost (arrow, arrows[near[i]].label);
    }
  if (clutter->curves)
    {
      near = tfsm_grid_search (clutter->curves, tfsm_rect_grow (arrow->path_bounds, END_CLEARANCE),
                               &count);
      for (guint i = 0; i < count && cost <= enough; i++)
        cost += curve_on_curve_cost (arrow, &arrows[near[i]]);
    }
  return cost;
}

static double
label_on_things_cost (TfsmClutter *clutter, TfsmRect label)
{
  guint count = 0;
  const TfsmId *near =
      tfsm_grid_search (clutter->nodes, tfsm_rect_grow (label, LABEL_COMFORT), &count);
  double cost = 0;

  for (guint i = 0; i < count; i++)
    {
      double distance = tfsm_node_distance_to_rect (&clutter->scene->nodes[near[i]], label);

      if (distance < LABEL_CLEARANCE)
        return TFSM_COST_HIDDEN;
      cost += COST_CROWDED_LABEL * fmax (0, 1 - distance / LABEL_COMFORT);
    }

  near = tfsm_grid_search (clutter->labels, tfsm_rect_grow (label, LABEL_COMFORT), &count);
  for (guint i = 0; i < count; i++)
    {
      if (tfsm_rect_meets (tfsm_rect_grow (label, LABEL_CLEARANCE),
                           clutter->scene->arrows[near[i]].label))
        return TFSM_COST_HIDDEN;
      cost += COST_CROWDED_LABEL;
    }
  return MIN (cost, COST_STRUCK_LABEL);
}

double
tfsm_clutter_label_cost (TfsmClutter *clutter,
                         const TfsmArrow *arrow,
                         TfsmRect label,
                         double enough)
{
  double cost = label_on_things_cost (clutter, label);
  guint count = 0;

  if (cost > enough || !clutter->curves)
    return cost;
  if (arrow->n_parts == 0 && tfsm_arrow_meets (arrow, label))
    cost += COST_STRUCK_LABEL;

  /* However many curves strike a label, that is better than hiding it. */
  const TfsmId *near =
      tfsm_grid_search (clutter->curves, tfsm_rect_grow (label, LABEL_COMFORT), &count);
  double struck = 0;
  for (guint i = 0; i < count; i++)
    struck += curve_on_label_cost (&clutter->scene->arrows[near[i]], label);
  return cost + MIN (struck, TFSM_COST_HIDDEN / 2);
}

gboolean
tfsm_clutter_hides (TfsmClutter *clutter, TfsmRect label)
{
  return label_on_things_cost (clutter, label) >= TFSM_COST_HIDDEN;
}

guint
tfsm_clutter_count_touching (TfsmClutter *clutter)
{
  const TfsmNode *nodes = clutter->scene->nodes;
  guint touching = 0;

  for (TfsmId node = 0; node < clutter->scene->n_nodes; node++)
    {
      TfsmRect core = tfsm_rect_grow (tfsm_node_bounds (&nodes[node]), -nodes[node].radius);
      guint count = 0;
      const TfsmId *near = tfsm_grid_search (
          clutter->nodes, tfsm_rect_grow (tfsm_node_bounds (&nodes[node]), NODE_CLEARANCE), &count);

      for (guint i = 0; i < count; i++)
        if (near[i] > node
            && tfsm_node_distance_to_rect (&nodes[near[i]], core)
                   < nodes[node].radius + NODE_CLEARANCE)
          touching++;
    }
  return touching;
}

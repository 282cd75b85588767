/* Draws the arrows between states that have their places: each is an arc or a loop, turned so as
 * to hide nothing, with its label where there is room. What the user has fixed stays fixed.
 *
 * In the compact style most arrows have a spline from Graphviz instead, and this routes the rest.
 */
#pragma once

#include "diagram/layout/clutter.h"

typedef struct
{
  guint hidden;   /* states that touch, curves through states, and labels that had to move away */
  double clutter; /* the cost of all faults, these among them */
} TfsmFlaws;

/* Routes all of @scene, but for the arrows whose drawing data has a route. The result depends on
 * nothing but the scene. */
TfsmFlaws tfsm_route (TfsmScene *scene);

/* Routes one arrow again, around the things noted in @clutter, and notes it there.
 * Returns the cost of its route. */
double tfsm_route_arrow (TfsmScene *scene, TfsmClutter *clutter, TfsmId id);

/* The same, but the curve keeps @turn unless that leaves no room for the label beside it. */
void tfsm_route_label (TfsmScene *scene, TfsmClutter *clutter, TfsmId id, double turn);

/* The route that @arrow has; and giving an arrow one, as far as the user has not fixed it. */
TfsmRoute tfsm_arrow_route (const TfsmArrow *arrow);
void tfsm_follow_route (TfsmScene *scene, TfsmId id, TfsmRoute route);

/* Whether no one could see a difference. */
gboolean tfsm_routes_agree (TfsmRoute a, TfsmRoute b);

/* Gives an arrow the shape that its card or its spline decides. Returns FALSE if there is none. */
gboolean tfsm_follow_layout (TfsmScene *scene, TfsmId id);

/* What depends on all the routes: which labels need a frame, and where the legend goes. */
void tfsm_finish_routing (TfsmScene *scene);

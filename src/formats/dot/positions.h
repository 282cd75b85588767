/* The positions of the nodes of a DOT graph. */
#pragma once

#include <cgraph.h>
#include <glib.h>

/* How many points a unit of "pos" is. The graph's "inputscale" decides, or else that it has been
 * laid out, which gives points. Failing that it is inches, as neato takes them, unless the numbers
 * are so large that they must be meant for "neato -n". */
double tfsm_dot_position_unit (Agraph_t *graph);

/* In that unit, with y growing upwards. Returns FALSE if @node has none. */
gboolean tfsm_dot_position (Agnode_t *node, double *x, double *y);

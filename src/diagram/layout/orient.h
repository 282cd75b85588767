/* Turns and tidies the positions that Graphviz found, without changing their shape. */
#pragma once

#include "diagram/layout/graphviz.h"

/* States stand on multiples of this, when laid out and when dragged. */
#define TFSM_GRID_STEP 10.0

static inline double
tfsm_snap_to_grid (double value)
{
  return round (value / TFSM_GRID_STEP) * TFSM_GRID_STEP;
}

/* The side of the smallest screen-shaped frame that holds a picture of this size. */
double tfsm_frame_size (double width, double height);

/* A spring model may face any way. Turns @centres so that they fill a screen-shaped frame, with
 * many links level or upright, and mirrors them so that the node @first is at the top left. */
void tfsm_orient (TfsmPoint *centres, const TfsmGraph *graph, guint first);

/* Lines up centres that almost are, and puts them on the grid, with the top left near the origin.
 */
void tfsm_align (TfsmPoint *centres, guint count);

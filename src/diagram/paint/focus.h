/* What is painted over a diagram on the screen, so that what the user attends to can be read at any
 * zoom. */
#pragma once

#include "diagram/paint/painter.h"

/* Quiets all but the state that is marked as the focus, and shows its edges with their labels at
 * reading size. Does the same, without quieting, for a few marked edges in an overview. */
void tfsm_paint_focus (cairo_t *cr,
                       const TfsmScene *scene,
                       const TfsmMarks *marks,
                       const TfsmPalette *palette);

/* Keeps the name of each lane in sight while the lanes scroll. */
void tfsm_paint_lane_names (cairo_t *cr, const TfsmScene *scene, const TfsmPalette *palette);

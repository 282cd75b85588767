/* A whole scene in a few square centimetres. */
#pragma once

#include "diagram/paint/painter.h"

/* The size of the map of a scene with @bounds, in a pane of the size @room. */
TfsmPoint tfsm_minimap_size (TfsmRect bounds, TfsmPoint room);

/* Paints the states, the arrows and the lanes of @scene, with no text. @cr has its coordinates, at
 * @zoom. */
void
tfsm_paint_minimap (cairo_t *cr, const TfsmScene *scene, double zoom, const TfsmPalette *palette);

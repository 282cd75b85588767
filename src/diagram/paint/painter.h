/* Paints scenes, on the screen and in every export. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/palette.h"
#include "diagram/scene/scene.h"

/* Paints what lies within the clip of @cr, but not the ground. @marks may be NULL. */
void tfsm_paint_scene (cairo_t *cr,
                       const TfsmScene *scene,
                       const TfsmMarks *marks,
                       const TfsmPalette *palette);

/* Paints a routed arrow that belongs to no scene, as selected. */
void tfsm_paint_loose_arrow (cairo_t *cr, const TfsmArrow *arrow, const TfsmPalette *palette);

/* Makes a rectangle with round corners the path of @cr. */
void tfsm_trace_round_rect (cairo_t *cr, TfsmRect rect, double radius);

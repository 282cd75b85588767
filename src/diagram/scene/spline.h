/* The curves that Graphviz finds for the compact style, and how they follow a card that moves.
 *
 * A spline is a list of points, all from the centre of the source: the centre of the target and
 * that of the label as they were laid out, and then the 3n + 1 points of n Bézier curves. Moving a
 * state does not change the list. The curve is stretched to fit, and where that would distort it,
 * the arrow becomes an arc until the state returns. */
#pragma once

#include "diagram/scene/scene.h"

/* From points of the scene. They are rounded to whole pixels, as a file has them. */
GBytes *tfsm_spline_new (
    TfsmPoint source, TfsmPoint target, TfsmPoint label, const TfsmPoint *points, guint count);

/* From the centre of the source to that of the target, as they were laid out. */
TfsmPoint tfsm_spline_span (GBytes *spline);

guint tfsm_spline_count_segments (GBytes *spline);

/* Gives @arrow the curve and the label of its spline between the two nodes. Returns FALSE if it has
 * none that fits. */
gboolean tfsm_follow_spline (TfsmArrow *arrow, const TfsmNode *source, const TfsmNode *target);

/* A curve, other than the last, of an arrow that follows its spline. */
TfsmCurve tfsm_spline_segment (const TfsmArrow *arrow, guint number);

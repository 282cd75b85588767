/* The curve of an arrow, given how far it turns. */
#pragma once

#include "diagram/scene/scene.h"

#define TFSM_LARGEST_BEND 130

/* Sets the turn of @arrow, and with it its curve and path between @source and @target. */
void
tfsm_arrow_shape (TfsmArrow *arrow, const TfsmNode *source, const TfsmNode *target, double turn);

/* Gives @arrow the curve and the place of the label that @model has, shifted by @way. */
void tfsm_arrow_copy_shape (TfsmArrow *arrow, const TfsmArrow *model, TfsmPoint way);

/* The label of @arrow, set @gap away from the point at @t, on the left if @side is 1 and on the
 * right if it is -1. The left of a loop is its outside. */
TfsmRect tfsm_arrow_label_beside (const TfsmArrow *arrow, double t, double side, double gap);

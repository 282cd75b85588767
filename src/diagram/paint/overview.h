/* What a diagram shows on the screen once it is too small to be read, as a map does: the names of
 * the states keep their size and are thinned out, and labels appear where there is room. */
#pragma once

#include "diagram/paint/painter.h"
#include "diagram/scene/grid.h"

/* Whether the labels of @scene would be too small to read at @zoom. */
gboolean tfsm_is_overview (const TfsmScene *scene, double zoom);

/* By how much, at @zoom, names and the heads of arrows are enlarged to be seen. */
double tfsm_name_scale (double zoom, gboolean overview);
double tfsm_head_scale (double zoom);

/* The same for labels whose text is to be @pixels high. */
double tfsm_label_scale (const TfsmScene *scene, double zoom, double pixels);

/* Where the name of @node, and the label of @arrow at @scale, stand in an overview. */
TfsmRect tfsm_name_place (const TfsmNode *node, double zoom);
TfsmRect tfsm_label_place (const TfsmArrow *arrow, double scale);

/* Appends to @shapes, an array of TfsmShape, the names and the labels that there is room for. The
 * choice does not depend on what is in sight, so panning changes nothing. */
void tfsm_choose_overview_text (const TfsmScene *scene, double zoom, GArray *shapes);

/* Between a selection and the shapes of a scene. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

/* Adds the states and the labels whose centres are in @band, and the edges between those states. */
void tfsm_select_band (TfsmSelection *selection, const TfsmScene *scene, TfsmRect band);

/* The one arrow that all the selected edges lie on, if no state is selected; or TFSM_NONE. */
TfsmId tfsm_selected_arrow (const TfsmScene *scene, const TfsmSelection *selection);

TfsmRect tfsm_item_bounds (const TfsmScene *scene, TfsmItem item);

/* The same, but for an edge of the compact style with its guard, its output and its target. */
TfsmRect tfsm_item_text_bounds (const TfsmScene *scene, TfsmItem item);

/* Around the selected states, and the labels of the selected edges. */
TfsmRect tfsm_selection_bounds (const TfsmScene *scene, const TfsmSelection *selection);

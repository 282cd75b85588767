/* A small map of what a canvas shows, visible while the scene is larger than the canvas. A click or
 * a drag in it moves the view. */
#pragma once

#include "app/canvas/canvas.h"

#define TFSM_TYPE_MINIMAP_VIEW (tfsm_minimap_view_get_type ())
G_DECLARE_FINAL_TYPE (TfsmMinimapView, tfsm_minimap_view, TFSM, MINIMAP_VIEW, GtkDrawingArea)

/* To be called again whenever @canvas has moved. It must outlive the map, or be replaced. */
void tfsm_minimap_view_follow (TfsmMinimapView *self, TfsmCanvas *canvas);

/* Shows a scene, which can be panned and zoomed.
 *
 * It leaves the painting to its signals: "mark", with the TfsmMarks to add to, and then "paint",
 * with a cairo_t in the scene's coordinates and those marks. It emits "moved" when the viewport
 * changes. */
#pragma once

#include "diagram/paint/painter.h"

#include "diagram/paint/viewport.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_CANVAS (tfsm_canvas_get_type ())
G_DECLARE_FINAL_TYPE (TfsmCanvas, tfsm_canvas, TFSM, CANVAS, GtkDrawingArea)

/* @scene may be NULL. The view stays as the user left it; until they move it, it fits the scene. */
void tfsm_canvas_set_scene (TfsmCanvas *self, TfsmScene *scene);
TfsmScene *tfsm_canvas_get_scene (TfsmCanvas *self);

void tfsm_canvas_fit (TfsmCanvas *self);

/* Stops fitting, so that an edit does not move the drawing under the user's hand. */
void tfsm_canvas_hold (TfsmCanvas *self);
void tfsm_canvas_pan (TfsmCanvas *self, double x, double y);
void tfsm_canvas_reveal (TfsmCanvas *self, TfsmRect bounds);
const TfsmViewport *tfsm_canvas_get_viewport (TfsmCanvas *self);

/* With a @cursor, the primary button belongs to a tool and pans only while Space is held. */
void tfsm_canvas_set_tool (TfsmCanvas *self, const char *cursor);
gboolean tfsm_canvas_is_panning (TfsmCanvas *self);

/* Zooms by some steps, about the middle. */
void tfsm_canvas_zoom (TfsmCanvas *self, double steps);

/* The palette that suits the desktop's style. */
const TfsmPalette *tfsm_current_palette (void);

/* Redraws @widget whenever that changes. */
void tfsm_follow_style (GtkWidget *widget);

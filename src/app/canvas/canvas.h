/* Shows a scene, which can be panned and zoomed.
 *
 * It leaves the painting to its signals: "mark", with the TfsmMarks to add to, and then "paint",
 * with a cairo_t in the scene's coordinates and those marks. It emits "moved" when the viewport
 * changes. */
#pragma once

#include "diagram/paint/painter.h"
#include "diagram/paint/viewport.h"
#include "edit/gestures/hit.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_CANVAS (tfsm_canvas_get_type ())
G_DECLARE_FINAL_TYPE (TfsmCanvas, tfsm_canvas, TFSM, CANVAS, GtkDrawingArea)

/* @scene may be NULL. The view stays as the user left it; until they move it, it fits the scene. */
void tfsm_canvas_set_scene (TfsmCanvas *self, TfsmScene *scene);
TfsmScene *tfsm_canvas_get_scene (TfsmCanvas *self);

/* Both make it fit the scene again. The first leaves long lanes at reading size, as they open. */
void tfsm_canvas_reset (TfsmCanvas *self);
void tfsm_canvas_fit (TfsmCanvas *self);

/* Lets two canvases pan and zoom together, from the view that @self has, or no longer. */
void tfsm_canvas_link (TfsmCanvas *self, TfsmCanvas *other, gboolean linked);

/* Stops fitting, so that an edit does not move the drawing under the user's hand. */
void tfsm_canvas_hold (TfsmCanvas *self);
void tfsm_canvas_pan (TfsmCanvas *self, double x, double y);
void tfsm_canvas_centre (TfsmCanvas *self, TfsmPoint point);

/* The first pans as little as it takes to show @bounds. The second puts them in the middle, at
 * reading size, unless they can be read already. */
void tfsm_canvas_reveal (TfsmCanvas *self, TfsmRect bounds);
void tfsm_canvas_go_to (TfsmCanvas *self, TfsmRect bounds);

/* Like the first, but a linked canvas stays where it is: two machines may stand far apart. */
void tfsm_canvas_reveal_alone (TfsmCanvas *self, TfsmRect bounds);

/* The part of the scene that is in sight, and what is at a point of the widget. */
TfsmRect tfsm_canvas_get_visible (TfsmCanvas *self);
TfsmHit tfsm_canvas_hit_test (TfsmCanvas *self, double x, double y);
const TfsmViewport *tfsm_canvas_get_viewport (TfsmCanvas *self);

/* With a @cursor, the primary button belongs to a tool and pans only while Space is held. */
void tfsm_canvas_set_tool (TfsmCanvas *self, const char *cursor);
gboolean tfsm_canvas_is_panning (TfsmCanvas *self);

/* These zoom about the middle. */
void tfsm_canvas_set_zoom (TfsmCanvas *self, double zoom);
void tfsm_canvas_zoom (TfsmCanvas *self, double steps);

/* The palette that suits the desktop's style. */
const TfsmPalette *tfsm_current_palette (void);

/* Redraws @widget whenever that changes. */
void tfsm_follow_style (GtkWidget *widget);

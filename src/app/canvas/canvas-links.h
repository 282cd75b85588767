/* Ties one canvas to the linked highlight of its window. On a result, which cannot be edited, it
 * also lets the user select, and emits "selected" then, and "activated" with a state to be opened
 * up. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/document.h"
#include "views/view.h"

#define TFSM_TYPE_CANVAS_LINKS (tfsm_canvas_links_get_type ())
G_DECLARE_FINAL_TYPE (TfsmCanvasLinks, tfsm_canvas_links, TFSM, CANVAS_LINKS, GObject)

/* The result lives as long as @canvas, which owns it. */
TfsmCanvasLinks *tfsm_canvas_links_attach (TfsmCanvas *canvas);

/* For a canvas that is alone on its page, and so shows only the simulator. */
void tfsm_canvas_links_set_alone (TfsmCanvasLinks *self);

/* To be called whenever the canvas gets another scene, or a document another selection. At most one
 * of the two is given, and it must last until the next call. */
void tfsm_canvas_links_update (TfsmCanvasLinks *self, TfsmBuffer *buffer, const TfsmView *view);

/* For results. */
TfsmItem tfsm_canvas_links_get_selected (TfsmCanvasLinks *self);
void tfsm_canvas_links_select (TfsmCanvasLinks *self, TfsmItem item);

/* Ties one canvas to the spotlight of its window. On a result, which cannot be edited, it also lets
 * the user select, and emits "selected" then, and "activated" with a state to be opened up. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/document.h"
#include "views/view.h"

#define TFSM_TYPE_EXPLORER (tfsm_explorer_get_type ())
G_DECLARE_FINAL_TYPE (TfsmExplorer, tfsm_explorer, TFSM, EXPLORER, GObject)

/* The explorer lives as long as @canvas, which owns it. */
TfsmExplorer *tfsm_explorer_attach (TfsmCanvas *canvas);

/* For a canvas that is alone on its page, and so shows only the simulator. */
void tfsm_explorer_set_alone (TfsmExplorer *self);

/* To be called whenever the canvas gets another scene, or a document another selection. At most one
 * of the two is given, and it must last until the next call. */
void tfsm_explorer_update (TfsmExplorer *self, TfsmBuffer *buffer, const TfsmView *view);

/* For results. */
TfsmItem tfsm_explorer_get_selected (TfsmExplorer *self);
void tfsm_explorer_select (TfsmExplorer *self, TfsmItem item);

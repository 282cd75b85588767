/* A canvas with all that editing needs around it. Without a document it only shows a scene. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/document.h"

#define TFSM_TYPE_BOARD (tfsm_board_get_type ())
G_DECLARE_FINAL_TYPE (TfsmBoard, tfsm_board, TFSM, BOARD, GtkBox)

void tfsm_board_set_document (TfsmBoard *self, TfsmDocument *document);
TfsmCanvas *tfsm_board_get_canvas (TfsmBoard *self);

/* With room to spare the tools stand above the canvas, with their names. */
void tfsm_board_set_roomy (TfsmBoard *self);

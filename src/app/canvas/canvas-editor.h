/* A canvas with all that editing needs around it. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/document.h"

#define TFSM_TYPE_CANVAS_EDITOR (tfsm_canvas_editor_get_type ())
G_DECLARE_FINAL_TYPE (TfsmCanvasEditor, tfsm_canvas_editor, TFSM, CANVAS_EDITOR, GtkBox)

void tfsm_canvas_editor_set_document (TfsmCanvasEditor *self, TfsmDocument *document);
TfsmCanvas *tfsm_canvas_editor_get_canvas (TfsmCanvasEditor *self);

/* With room to spare the tools stand above the canvas, with their names. */
void tfsm_canvas_editor_show_tool_names (TfsmCanvasEditor *self);

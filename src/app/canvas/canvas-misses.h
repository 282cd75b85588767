/* Marks on a canvas what a suite leaves untested. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/document-suite.h"

void tfsm_canvas_show_misses (TfsmCanvas *canvas, TfsmDocumentSuite *suite);

/* Marks the changes of a comparison on a canvas, and brings the chosen one into view. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/comparison.h"

/* For as long as @canvas lives. It shows the machine of @side, or with TFSM_BOTH_SIDES both merged.
 */
void tfsm_canvas_show_changes (TfsmCanvas *canvas, TfsmComparison *comparison, guint side);

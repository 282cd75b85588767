/* What the canvas shows of editing: the selection, problems, handles, guides and ghosts. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/palette.h"
#include "edit/gestures.h"

/* Both add to @marks, which must be for the machine of @scene. */
void tfsm_mark_selection (TfsmMarks *marks,
                          const TfsmScene *scene,
                          const TfsmSelection *selection,
                          TfsmMark mark);
void tfsm_mark_hit (TfsmMarks *marks, const TfsmScene *scene, TfsmHit hit);

/* Paints the scene of @gestures, which must have one, as the gesture has it, with all its feedback
 * and the @marks given. The screen has @density pixels to each of @cr's. */
void tfsm_paint_gestures (cairo_t *cr,
                          int density,
                          const TfsmGestures *gestures,
                          TfsmMarks *marks,
                          const TfsmPalette *palette);

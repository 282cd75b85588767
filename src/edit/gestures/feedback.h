/* What the canvas shows of editing: the selection, problems, handles, guides and ghosts. */
#pragma once

#include "diagram/paint/scene-cache.h"
#include "edit/gestures/gestures.h"

/* Both add to @marks, which must be for the machine of @scene. */
void tfsm_mark_selection (TfsmMarks *marks,
                          const TfsmScene *scene,
                          const TfsmSelection *selection,
                          TfsmMark mark);
void tfsm_mark_hit (TfsmMarks *marks, const TfsmScene *scene, TfsmHit hit);

/* Paints @scene as the gesture has it, with all its feedback and the @marks given. It is the scene
 * of @gestures, which must have one, or that of a prompt on it. For @cache and @density, see
 * tfsm_scene_cache_paint(). */
void tfsm_paint_gestures (cairo_t *cr,
                          TfsmSceneCache *cache,
                          int density,
                          const TfsmGestures *gestures,
                          const TfsmScene *scene,
                          TfsmMarks *marks,
                          const TfsmPalette *palette);

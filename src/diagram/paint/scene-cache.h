/* Keeps the picture of a scene from frame to frame, and paints only what has changed.
 *
 * It need not be told what that is: each frame it lists the lines and the shapes in sight, and
 * compares the list with the last one. */
#pragma once

#include "diagram/paint/painter.h"

typedef struct TfsmSceneCache TfsmSceneCache;

TfsmSceneCache *tfsm_scene_cache_new (void);
void tfsm_scene_cache_free (TfsmSceneCache *cache);

/* Paints for the screen: like tfsm_paint_scene(), but with overview.h and focus.h. The screen has
 * @density pixels to each of
 * @cr's, whose clip must begin at the origin. */
void tfsm_scene_cache_paint (TfsmSceneCache *cache,
                             cairo_t *cr,
                             int density,
                             const TfsmScene *scene,
                             const TfsmMarks *marks,
                             const TfsmPalette *palette);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSceneCache, tfsm_scene_cache_free)

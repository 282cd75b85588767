/* Routing after an edit: only the arrows that the edit touched change.
 *
 * An arrow is touched if it is new, if one of its states has moved or changed in size, if its label
 * or its drawing data has changed, or if a state has moved into or out of its way. */
#pragma once

#include "diagram/scene/scene.h"

/* The route of each arrow of @scene, in an array of TfsmRoute. */
GBytes *tfsm_scene_routes (const TfsmScene *scene);

/* Stands in such an array for a route that is to be chosen afresh. */
#define TFSM_NO_ROUTE ((TfsmRoute){ NAN, 0, 0 })

/* Routes @scene, whose nodes have their places, as an edit of @previous. With @routes, of a scene
 * with the same arrows, it takes those and chooses none.
 *
 * Fails if so many arrows are new that routing them would be felt. */
gboolean tfsm_reroute (TfsmScene *scene, const TfsmScene *previous, GBytes *routes);

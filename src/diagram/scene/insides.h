/* Decides which arrows of the compact style become lines inside the cards. */
#pragma once

#include "diagram/scene/scene.h"

/* Loops and exits to hubs go inside, and so do the arrows that would make a tangle. */
void tfsm_choose_insides (TfsmScene *scene);

/* Between states that have @counterparts in @model, an arrow is drawn where @model draws one, along
 * its spline. */
void tfsm_copy_insides (TfsmScene *scene, const TfsmScene *model, const TfsmId *counterparts);

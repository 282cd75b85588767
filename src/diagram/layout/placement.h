/* Finds room for a few more states without moving the others. */
#pragma once

#include "diagram/scene/scene.h"

/* A free spot for a new state of the usual size, beside @near. */
TfsmPoint tfsm_find_free_place (const TfsmScene *scene, TfsmPoint near);

/* Gives each node of @scene that is not @placed a free spot near one of its neighbours. */
void tfsm_place_beside_neighbours (TfsmScene *scene, gboolean *placed);

/* Pushes apart cards that have grown into each other: of each two, one moves right or down. */
void tfsm_separate_cards (TfsmScene *scene);

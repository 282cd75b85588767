/* Sets the legend and the remarks of a scene under its diagram. */
#pragma once

#include "diagram/scene/scene.h"

/* To be called whenever the diagram has been routed, or a remark added. */
void tfsm_place_legend (TfsmScene *scene);

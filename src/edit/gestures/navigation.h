/* Where the keys lead: Tab through all items, and the arrows from state to state. */
#pragma once

#include "diagram/scene/scene.h"
#include "edit/selection.h"

/* The item after or before @item, for the Tab key: each state, then its edges. Ends in nothing. */
TfsmItem tfsm_next_item (const TfsmMachine *machine, TfsmItem item, gboolean backwards);

/* The state that is nearest to @from along @direction, a unit vector; or TFSM_NONE. */
TfsmId tfsm_state_towards (const TfsmScene *scene, TfsmPoint from, TfsmPoint direction);

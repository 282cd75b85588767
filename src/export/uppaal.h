#pragma once

#include "diagram/scene/scene.h"

/* The ε-timed automaton of the timed @machine as UPPAAL XML. Its coordinates come from @scene,
 * which shows @machine; without one, it has none. */
GString *tfsm_uppaal_write (const TfsmMachine *machine, const TfsmScene *scene, GError **error);

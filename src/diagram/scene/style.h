/* Chooses between circles and cards. */
#pragma once

#include "diagram/scene/scene.h"

/* The most states that Graphviz can put in layers within a few seconds. */
#define TFSM_MOST_COMPACT_STATES 200

/* The style that @machine is drawn in if @wanted is asked for: plain, or one of the two compact
 * ones. Unless @wanted decides, the machine's header does. Failing that, a machine whose states
 * have places is plain, and any other is compact if circles would not read.
 *
 * Sets @uses_drawing to whether the drawing data of the machine is meant for the result. */
TfsmStyle tfsm_resolve_style (const TfsmMachine *machine,
                              TfsmNotation notation,
                              TfsmStyle wanted,
                              gboolean *uses_drawing);

/* Whether the drawing data gives any state a place. */
gboolean tfsm_has_places (const TfsmMachine *machine);

/* Whether nearly every state answers each of many inputs, as in a learned model. Most of such a
 * machine is routine, so its picture is kept small. */
gboolean tfsm_is_dense (const TfsmMachine *machine);

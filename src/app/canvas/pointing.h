/* What pointing at a diagram tells: the state that the pointer rests on comes into focus, and a
 * label with short names or "other" gets a tooltip that spells it out. A click on an enlarged card
 * zooms to it. */
#pragma once

#include "app/canvas/canvas.h"

/* It lives as long as @canvas. Its marks come after those of earlier handlers of "mark". */
void tfsm_pointing_attach (TfsmCanvas *canvas);

/* Where a simulation stands in one diagram. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/palette.h"
#include "views/simulation.h"
#include "views/view.h"

/* The state and the edge of @scene, which may each be TFSM_NONE, and the clock. @scene belongs to
 * @view, which is made of the machine @base; or with NULL for @view it shows @base itself. */
TfsmPosition tfsm_find_run_marker (const TfsmScene *scene,
                                   const TfsmMachine *base,
                                   const TfsmView *view,
                                   const TfsmSimulation *simulation,
                                   TfsmInstant instant);

/* Paints the clock on the rim of the state, if the machine is timed or the state is a folded run.
 * A run of a product shows both clocks where they differ. @callout may be NULL. */
void tfsm_paint_run_marker (cairo_t *cr,
                            const TfsmScene *scene,
                            TfsmPosition position,
                            const TfsmCallout *callout,
                            const TfsmPalette *palette);

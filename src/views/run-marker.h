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

/* About the room that one takes under its state. */
#define TFSM_RUN_MARKER_HEIGHT 18.0

/* What a diagram shows of a run. */
typedef struct
{
  TfsmPosition position;
  gboolean is_stuck;    /* the machine has had no answer, and @position is where that was */
  const char *side;     /* "A" or "B" in a merged diagram, and otherwise NULL */
  gboolean at_deadline; /* it is waiting that it has no answer to */
} TfsmRunMarker;

/* Fills @markers and returns how many there are: at most one, but in a merged view one for each
 * machine. The other arguments are as above. */
guint tfsm_find_run_markers (const TfsmScene *scene,
                             const TfsmMachine *base,
                             const TfsmView *view,
                             const TfsmSimulation *simulation,
                             TfsmInstant instant,
                             TfsmRunMarker markers[TFSM_MOST_TRACKS]);

/* Paints the clock on the rim of the state, if the machine is timed or the state is a folded run;
 * or that it has no answer. A run of a product shows both clocks where they differ. @callout may be
 * NULL. */
void tfsm_paint_run_markers (cairo_t *cr,
                             const TfsmScene *scene,
                             const TfsmRunMarker *markers,
                             guint count,
                             const TfsmCallout *callout,
                             const TfsmPalette *palette);

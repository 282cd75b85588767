/* A picture of all that stands still during a drag, so that a frame paints only what moves. */
#pragma once

#include "diagram/paint/painter.h"

typedef struct TfsmBackdrop TfsmBackdrop;

TfsmBackdrop *tfsm_backdrop_new (void);
void tfsm_backdrop_free (TfsmBackdrop *backdrop);

/* Like tfsm_paint_scene(), but paints anew only if the view has changed. The screen has @density
 * pixels to each of @cr's. */
void tfsm_backdrop_paint (TfsmBackdrop *backdrop,
                          cairo_t *cr,
                          int density,
                          const TfsmScene *scene,
                          const TfsmMarks *marks,
                          const TfsmPalette *palette);

/* The picture of a simulation: a column for each moment, and a track for each machine. Columns are
 * as wide as their text, not as their time, so that a millisecond shows beside an hour. */
#pragma once

#include "diagram/paint/picture.h"
#include "views/simulation.h"

typedef struct
{
  TfsmSimulation *simulation;
  double *columns; /* where each moment stands; one more for the end */
  double height;
} TfsmTimeAxis;

TfsmTimeAxis *tfsm_time_axis_new (TfsmSimulation *simulation);
void tfsm_time_axis_free (TfsmTimeAxis *axis);

/* The height of the picture of so many machines. */
double tfsm_time_axis_height (guint n_tracks);

/* @axis must outlive the result. */
TfsmPicture tfsm_time_axis_picture (const TfsmTimeAxis *axis);

/* Between a place, as tfsm_simulation_instant() takes it, and x. One near a moment snaps to it. */
double tfsm_time_axis_x (const TfsmTimeAxis *axis, double place);
double tfsm_time_axis_place (const TfsmTimeAxis *axis, double x);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTimeAxis, tfsm_time_axis_free)

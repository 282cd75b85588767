/* Shows a time axis with a cursor. Emits "scrubbed" with the place that the user moves it to. */
#pragma once

#include "views/time-axis.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_AXIS_VIEW (tfsm_axis_view_get_type ())
G_DECLARE_FINAL_TYPE (TfsmAxisView, tfsm_axis_view, TFSM, AXIS_VIEW, GtkDrawingArea)

/* @simulation may be NULL. Scrolls so that the cursor is in sight. */
void tfsm_axis_view_show (TfsmAxisView *self, TfsmSimulation *simulation, double place);

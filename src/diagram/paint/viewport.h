/* Which part of a scene a widget shows: widget = scene × zoom + offset. */
#pragma once

#include "diagram/scene/geometry.h"

typedef struct
{
  double zoom;
  TfsmPoint offset;
} TfsmViewport;

TfsmPoint tfsm_viewport_to_scene (const TfsmViewport *viewport, TfsmPoint point);
TfsmPoint tfsm_viewport_to_widget (const TfsmViewport *viewport, TfsmPoint point);

/* Centres @bounds in @frame, a part of the widget, as large as fits or looks right. */
TfsmViewport tfsm_viewport_fit (TfsmRect bounds, TfsmRect frame);

/* Zooms by @factor, within limits, and keeps what is under the widget's point @about there. */
void tfsm_viewport_zoom (TfsmViewport *viewport, double factor, TfsmPoint about);

/* Whether all of @bounds lies in @frame. */
gboolean tfsm_viewport_shows (const TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame);

/* Pans as little as it takes to bring @bounds into @frame. */
void tfsm_viewport_reveal (TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame);

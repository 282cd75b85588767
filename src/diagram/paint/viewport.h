/* Which part of a scene a widget shows: widget = scene × zoom + offset. */
#pragma once

#include "diagram/scene/geometry.h"

/* Labels are comfortable to read from this zoom on. */
#define TFSM_READING_ZOOM 0.8

typedef struct
{
  double zoom;
  TfsmPoint offset;
} TfsmViewport;

TfsmPoint tfsm_viewport_to_scene (const TfsmViewport *viewport, TfsmPoint point);
TfsmPoint tfsm_viewport_to_widget (const TfsmViewport *viewport, TfsmPoint point);

/* Centres @bounds in @frame, a part of the widget, as large as fits or looks right. */
TfsmViewport tfsm_viewport_fit (TfsmRect bounds, TfsmRect frame);

/* The same, but never too small to read: what does not fit then is off to the right and below. */
TfsmViewport tfsm_viewport_fit_readably (TfsmRect bounds, TfsmRect frame);

/* The part of the scene that @frame shows. */
TfsmRect tfsm_viewport_visible (const TfsmViewport *viewport, TfsmRect frame);

/* Pans so that @point of the scene is in the middle of @frame. */
void tfsm_viewport_centre (TfsmViewport *viewport, TfsmPoint point, TfsmRect frame);

/* Zooms by @factor, within limits, and keeps what is under the widget's point @about there. */
void tfsm_viewport_zoom (TfsmViewport *viewport, double factor, TfsmPoint about);

/* Whether all of @bounds lies in @frame. */
gboolean tfsm_viewport_shows (const TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame);

/* Pans as little as it takes to bring @bounds into @frame. */
void tfsm_viewport_reveal (TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame);

/* Pans as little as it takes for @frame to show as much of @bounds as it can. */
void tfsm_viewport_fill (TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame);

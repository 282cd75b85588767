/* Shared by canvas.c, which shows a scene, and canvas-input.c, which pans and zooms it. */
#pragma once

#include "app/canvas/canvas.h"

#define TFSM_ZOOM_STEP 1.2

struct _TfsmCanvas
{
  GtkDrawingArea parent_instance;

  TfsmScene *scene;
  TfsmViewport viewport;
  gboolean fitting;
  gboolean fits_lanes; /* however small that makes them */
  TfsmPoint pointer;
  TfsmViewport before_gesture;
  const char *tool_cursor;
  gboolean space_held;
  gboolean dragging;
  TfsmPoint size;
  TfsmRect revealed;     /* what was last brought into view */
  gboolean stands_apart; /* from its partner, until either is moved */
  TfsmCanvas *partner;   /* or NULL */
};

/* The part of the widget that a scene is fitted into. */
TfsmRect tfsm_canvas_frame (TfsmCanvas *self);

/* To be called when the user has changed the viewport. */
void tfsm_canvas_moved (TfsmCanvas *self);

void tfsm_canvas_bind_input (GtkWidgetClass *widget_class);

/* Anything that can be painted, on the screen or into a file: a scene, or a time axis. */
#pragma once

#include "diagram/paint/palette.h"
#include "diagram/scene/geometry.h"

typedef struct
{
  TfsmRect bounds;
  void (*paint) (cairo_t *cr, gconstpointer data, const TfsmPalette *palette);
  gconstpointer data;
} TfsmPicture;

/* The colours of diagrams. Text has a contrast of at least 4.5:1 on its ground. */
#pragma once

#include <cairo.h>
#include <glib.h>

typedef guint32 TfsmColour; /* 0xRRGGBB */

typedef struct
{
  TfsmColour ground;
  TfsmColour ink; /* transitions and text */
  TfsmColour lane;
  TfsmColour state_fill;
  TfsmColour state_rim;
  TfsmColour timeout;
  TfsmColour step;
  TfsmColour accent;
  TfsmColour lit;
  TfsmColour current;
  TfsmColour error;
  TfsmColour warning;
  TfsmColour output; /* in the compact style */
  TfsmColour added;  /* what is removed has the colour of an error */
  TfsmColour changed;
} TfsmPalette;

const TfsmPalette *tfsm_palette_get (gboolean dark, gboolean high_contrast);

void tfsm_set_colour (cairo_t *cr, TfsmColour colour, double opacity);

/* @colour as it looks on @ground at @opacity. Unlike transparency, it does not add up. */
TfsmColour tfsm_colour_on (TfsmColour colour, TfsmColour ground, double opacity);

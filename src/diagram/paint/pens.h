/* The colours and the lines that marks stand for. */
#pragma once

#include "diagram/paint/marks.h"
#include "diagram/paint/palette.h"
#include "diagram/scene/scene.h"

#define TFSM_GLOW_WIDTH 8.0
#define TFSM_THINNEST_GLOW 3.0 /* in pixels of the screen */
#define TFSM_DASH_LENGTH 6.0
#define TFSM_DASH_GAP 4.0

/* From the bottom up. Arrows in lanes share their last stretch, so the pale ones go underneath. */
typedef enum
{
  TFSM_LAYER_GLOWS,
  TFSM_LAYER_STEPS,
  TFSM_LAYER_OTHERS,
  TFSM_N_LAYERS
} TfsmLayer;

typedef struct
{
  TfsmLayer layer;
  TfsmColour colour;
  double opacity;
  double width; /* 0 for a pen that draws nothing */
  gboolean dashed;
} TfsmPen;

/* An arrow has the marks of all its edges. @marks may be NULL. */
guint tfsm_arrow_marks (const TfsmScene *scene, const TfsmMarks *marks, const TfsmArrow *arrow);

/* Of something that is removed, added or changed. What is several of these is changed. */
TfsmColour tfsm_change_colour (const TfsmPalette *palette, guint marks);

/* For the line, the head and the label of an arrow with the TfsmMark bits @marks. */
TfsmPen tfsm_ink_pen (const TfsmPalette *palette, TfsmStroke stroke, guint marks);

/* For the glow behind anything with @marks. */
TfsmPen tfsm_glow_pen (const TfsmPalette *palette, guint marks);

/* What the TikZ pictures of both styles share. */
#pragma once

#include "diagram/scene/scene.h"

#define TFSM_POINTS_PER_PIXEL 0.75

typedef struct
{
  GString *tex;
  GHashTable *foreign; /* see tfsm_tex_append() */
  TfsmPoint origin;    /* the point of the scene that is (0,0) */
} TfsmTikzWriter;

static inline long
tfsm_tikz_points (double pixels)
{
  return lround (pixels * TFSM_POINTS_PER_PIXEL);
}

/* Appends "(x,y)" for the step from @from to @to. In TikZ, y grows upwards. */
static inline void
tfsm_tikz_append_step (TfsmTikzWriter *writer, TfsmPoint from, TfsmPoint to)
{
  g_string_append_printf (writer->tex, "(%ld,%ld)", tfsm_tikz_points (to.x - from.x),
                          tfsm_tikz_points (from.y - to.y));
}

static inline void
tfsm_tikz_append_point (TfsmTikzWriter *writer, TfsmPoint point)
{
  tfsm_tikz_append_step (writer, writer->origin, point);
}

static inline const char *
tfsm_tikz_arrow_style (const TfsmArrow *arrow)
{
  if (arrow->stroke == TFSM_STROKE_TIMEOUT)
    return "timeout";
  return arrow->stroke == TFSM_STROKE_STEP ? "half step" : "input";
}

/* What the TikZ pictures of both styles share. */
#pragma once

#include "diagram/paint/pens.h"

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

/* The colour, in xcolor's terms, of what has the TfsmMark bits @marks in a merged picture. NULL in
 * any other. */
static inline const char *
tfsm_tikz_merged_colour (guint marks)
{
  if ((marks & TFSM_MARKS_OF_CHANGES) == TFSM_MARK_REMOVED)
    return "red!75!black";
  if ((marks & TFSM_MARKS_OF_CHANGES) == TFSM_MARK_ADDED)
    return "green!45!black";
  if (marks & TFSM_MARKS_OF_CHANGES)
    return "violet";
  return marks ? "black!60" : NULL;
}

/* Appends that colour as a further option, after @key such as "draw". */
static inline void
tfsm_tikz_append_merged_colour (TfsmTikzWriter *writer, const char *key, guint marks)
{
  if (tfsm_tikz_merged_colour (marks))
    g_string_append_printf (writer->tex, ", %s=%s", key, tfsm_tikz_merged_colour (marks));
}

/* For the label of @edge, as the command that takes it for an argument; or NULL. */
static inline char *
tfsm_tikz_merged_command (const TfsmScene *scene, TfsmId edge)
{
  const char *colour = tfsm_tikz_merged_colour (tfsm_edge_marks (scene->machine, NULL, edge));

  return colour ? g_strdup_printf ("\\textcolor{%s}", colour) : NULL;
}

static inline const char *
tfsm_tikz_arrow_style (const TfsmArrow *arrow)
{
  if (arrow->stroke == TFSM_STROKE_TIMEOUT)
    return "timeout";
  return arrow->stroke == TFSM_STROKE_STEP ? "half step" : "input";
}

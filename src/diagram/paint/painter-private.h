/* What the painters of arrows, labels and nodes share. */
#pragma once

#include "diagram/paint/painter.h"
#include "diagram/paint/pens.h"

#define TFSM_HEAD_LENGTH 10.0
#define TFSM_BADGE_RADIUS 7.0

/* In an overview, the badge of a change keeps this share of its size on the screen. */
#define TFSM_OVERVIEW_BADGE_SCALE 0.85

typedef struct
{
  cairo_t *cr;
  const TfsmScene *scene;
  const TfsmMarks *marks; /* NULL for a picture that is exported */
  const TfsmPalette *palette;
  TfsmRect visible;
  double zoom;
  gboolean overview; /* see tfsm_is_overview() */
} TfsmPainter;

TfsmPainter tfsm_painter_for (cairo_t *cr,
                              const TfsmScene *scene,
                              const TfsmMarks *marks,
                              const TfsmPalette *palette);

/* Sets the width of lines, but on the screen to no less than a pixel. */
void tfsm_painter_set_line_width (const TfsmPainter *painter, double width);

/* Sets the colour of the glow behind something, or returns FALSE if it has none. */
gboolean tfsm_painter_set_glow (const TfsmPainter *painter, guint marks);

/* badges.c: an exclamation mark, in a disc for an error and in a triangle for a warning; or else
 * the badge of a change, if @marks have one. */
void tfsm_paint_badge (const TfsmPainter *painter, TfsmPoint at, guint marks);

/* Until cairo_restore(), what lies in @from is painted into @to, which has the same proportions. */
TfsmPainter tfsm_painter_magnify (const TfsmPainter *painter, TfsmRect from, TfsmRect to);

/* arrow-painter.c */
void tfsm_paint_glow (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks);
void tfsm_paint_curve (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks);
void tfsm_paint_head (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks);

/* label-painter.c: the line that ties a label to its curve; what hides the curves behind it; and
 * its text. The ground is a frame if the label has one or if @framed. */
void tfsm_paint_leader (const TfsmPainter *painter, const TfsmArrow *arrow);
void tfsm_paint_label_ground (const TfsmPainter *painter, const TfsmArrow *arrow, gboolean framed);
void tfsm_paint_label (const TfsmPainter *painter, const TfsmArrow *arrow);

/* node-painter.c: a node, which in an overview has no text; and its name alone, to fill @place. */
void tfsm_paint_node (const TfsmPainter *painter, TfsmId state);
void tfsm_paint_name (const TfsmPainter *painter, TfsmId state, TfsmRect place);

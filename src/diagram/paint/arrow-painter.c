/* The curves and the heads of arrows. */
#include "diagram/paint/overview.h"
#include "diagram/paint/painter-private.h"

#define HEAD_HALF_WIDTH 4.0
#define HEAD_NOTCH 2.5

/* The parameter at which the curve enters its head. */
static double
find_neck (const TfsmCurve *curve)
{
  double before = 0.5;
  double after = 1;

  for (guint i = 0; i < 12; i++)
    {
      double middle = (before + after) / 2;

      if (tfsm_point_distance (tfsm_curve_point (curve, middle), curve->points[3])
          > TFSM_HEAD_LENGTH - HEAD_NOTCH - 0.5)
        before = middle;
      else
        after = middle;
    }
  return after;
}

TfsmCurve
tfsm_arrow_shaft (const TfsmArrow *arrow, guint number)
{
  TfsmCurve segment = tfsm_arrow_segment (arrow, number);

  if (arrow->stroke == TFSM_STROKE_STEP || number + 1 < tfsm_arrow_count_segments (arrow))
    return segment;
  return tfsm_curve_part (&segment, 0, find_neck (&segment));
}

/* A ½ step has an open head, so that it does not differ by its colour alone. */
void
tfsm_paint_head (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks)
{
  cairo_t *cr = painter->cr;
  TfsmPen pen = tfsm_ink_pen (painter->palette, arrow->stroke, marks);
  gboolean open = arrow->stroke == TFSM_STROKE_STEP;
  double scale = painter->overview ? tfsm_head_scale (painter->zoom) : 1;
  TfsmPoint tip = arrow->curve.points[3];
  double angle = tfsm_angle (
      tfsm_point_subtract (tip, tfsm_curve_point (&arrow->curve, find_neck (&arrow->curve))));
  TfsmPoint base =
      tfsm_point_along (tip, tfsm_direction (angle),
                        scale * (open ? HEAD_NOTCH - TFSM_HEAD_LENGTH : -TFSM_HEAD_LENGTH));
  TfsmPoint left = tfsm_point_along (base, tfsm_direction (angle + 90), scale * HEAD_HALF_WIDTH);
  TfsmPoint right = tfsm_point_along (base, tfsm_direction (angle - 90), scale * HEAD_HALF_WIDTH);
  TfsmPoint notch = tfsm_point_along (base, tfsm_direction (angle), scale * HEAD_NOTCH);

  tfsm_set_colour (cr, pen.colour, 1);
  tfsm_painter_set_line_width (painter, pen.width);
  cairo_move_to (cr, left.x, left.y);
  cairo_line_to (cr, tip.x, tip.y);
  cairo_line_to (cr, right.x, right.y);
  if (open)
    {
      cairo_stroke (cr);
      return;
    }
  cairo_line_to (cr, notch.x, notch.y);
  cairo_fill (cr);
}

static void
trace (cairo_t *cr, const TfsmArrow *arrow, TfsmCurve (*segment_of) (const TfsmArrow *, guint))
{
  for (guint i = 0; i < tfsm_arrow_count_segments (arrow); i++)
    {
      TfsmCurve segment = segment_of (arrow, i);
      const TfsmPoint *p = segment.points;

      if (i == 0)
        cairo_move_to (cr, p[0].x, p[0].y);
      cairo_curve_to (cr, p[1].x, p[1].y, p[2].x, p[2].y, p[3].x, p[3].y);
    }
}

void
tfsm_paint_glow (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks)
{
  if (arrow->inside || !tfsm_painter_set_glow (painter, marks))
    return;
  trace (painter->cr, arrow, tfsm_arrow_segment);
  cairo_set_line_width (painter->cr, MAX (TFSM_GLOW_WIDTH - 1, TFSM_THINNEST_GLOW / painter->zoom));
  cairo_stroke (painter->cr);
}

void
tfsm_paint_curve (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks)
{
  cairo_t *cr = painter->cr;
  TfsmPen pen = tfsm_ink_pen (painter->palette, arrow->stroke, marks);
  double scale = painter->overview ? tfsm_head_scale (painter->zoom) : 1;
  const double dashes[] = { scale * TFSM_DASH_LENGTH, scale * TFSM_DASH_GAP };

  if (arrow->inside)
    return;
  trace (cr, arrow, tfsm_arrow_shaft);
  tfsm_set_colour (cr, pen.colour, 1);
  tfsm_painter_set_line_width (painter, pen.width);
  cairo_set_dash (cr, dashes, pen.dashed ? G_N_ELEMENTS (dashes) : 0, 0);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
  tfsm_paint_head (painter, arrow, marks);
}

void
tfsm_paint_loose_arrow (cairo_t *cr, const TfsmArrow *arrow, const TfsmPalette *palette)
{
  TfsmPainter painter = tfsm_painter_for (cr, NULL, NULL, palette);

  tfsm_paint_glow (&painter, arrow, TFSM_MARK_SELECTED);
  tfsm_paint_curve (&painter, arrow, 0);
}

/* The small signs beside a state or a label. Each has a shape of its own as well as a colour. */
#include "diagram/paint/painter-private.h"

#define STROKE 1.8

static void
trace_diamond (cairo_t *cr, double radius)
{
  cairo_move_to (cr, 0, -radius);
  cairo_line_to (cr, radius, 0);
  cairo_line_to (cr, 0, radius);
  cairo_line_to (cr, -radius, 0);
}

static void
paint_problem (cairo_t *cr, const TfsmPalette *palette, guint marks)
{
  if (marks & TFSM_MARK_ERROR)
    cairo_arc (cr, 0, 0, TFSM_BADGE_RADIUS, 0, 2 * G_PI);
  else
    {
      cairo_move_to (cr, 0, -TFSM_BADGE_RADIUS - 2);
      cairo_line_to (cr, TFSM_BADGE_RADIUS + 1, TFSM_BADGE_RADIUS - 1);
      cairo_line_to (cr, -TFSM_BADGE_RADIUS - 1, TFSM_BADGE_RADIUS - 1);
    }
  tfsm_set_colour (cr, marks & TFSM_MARK_ERROR ? palette->error : palette->warning, 1);
  cairo_fill (cr);
  cairo_rectangle (cr, -STROKE / 2, -4, STROKE, 5.2);
  cairo_rectangle (cr, -STROKE / 2, 2.6, STROKE, STROKE);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_fill (cr);
}

void
tfsm_paint_change_badge (cairo_t *cr, const TfsmPalette *palette, guint marks)
{
  guint change = marks & TFSM_MARKS_OF_CHANGES;

  if (change == TFSM_MARK_REMOVED)
    tfsm_trace_round_rect (
        cr, tfsm_rect_around ((TfsmPoint){ 0, 0 }, TFSM_BADGE_RADIUS - 1, TFSM_BADGE_RADIUS - 1),
        2);
  else if (change == TFSM_MARK_ADDED)
    cairo_arc (cr, 0, 0, TFSM_BADGE_RADIUS, 0, 2 * G_PI);
  else
    trace_diamond (cr, TFSM_BADGE_RADIUS + 1);
  tfsm_set_colour (cr, tfsm_change_colour (palette, marks), 1);
  cairo_fill (cr);

  if (change == TFSM_MARK_REMOVED || change == TFSM_MARK_ADDED)
    cairo_rectangle (cr, -4, -STROKE / 2, 8, STROKE);
  else
    cairo_arc (cr, 0, 0, 2, 0, 2 * G_PI);
  if (change == TFSM_MARK_ADDED)
    cairo_rectangle (cr, -STROKE / 2, -4, STROKE, 8);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_fill (cr);
}

void
tfsm_paint_badge (const TfsmPainter *painter, TfsmPoint at, guint marks)
{
  gboolean is_problem = (marks & (TFSM_MARK_ERROR | TFSM_MARK_WARNING)) != 0;
  double scale = painter->overview && !is_problem ? TFSM_OVERVIEW_BADGE_SCALE / painter->zoom : 1;

  if (!is_problem && !(marks & TFSM_MARKS_OF_CHANGES))
    return;
  cairo_save (painter->cr);
  cairo_translate (painter->cr, at.x, at.y);
  cairo_scale (painter->cr, scale, scale);
  (is_problem ? paint_problem : tfsm_paint_change_badge) (painter->cr, painter->palette, marks);
  cairo_restore (painter->cr);
}

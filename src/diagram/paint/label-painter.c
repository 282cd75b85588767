/* The labels of arrows, and the lines of cards. */
#include "diagram/paint/painter-private.h"

#define FRAME_RADIUS 5.0
#define FRAME_PADDING 3.0
#define TIE_RADIUS 2.6

static guint
edge_marks (const TfsmPainter *painter, guint caption)
{
  return tfsm_edge_marks (painter->scene->machine, painter->marks,
                          painter->scene->captions[caption].edge);
}

static TfsmColour
ink_of (const TfsmPainter *painter, const TfsmArrow *arrow, guint marks)
{
  /* The paler inks cannot be read on a strong glow. */
  if (marks & (TFSM_MARK_CURRENT | TFSM_MARK_LIT))
    return painter->palette->ink;
  return tfsm_ink_pen (painter->palette, arrow->stroke, marks).colour;
}

void
tfsm_paint_leader (const TfsmPainter *painter, const TfsmArrow *arrow)
{
  static const double dots[] = { 1.5, 2.5 };
  cairo_t *cr = painter->cr;

  if (!arrow->has_leader && (!arrow->is_framed || arrow->n_parts > 0))
    return;

  TfsmPoint from = tfsm_leader_start (arrow);
  TfsmPoint to = tfsm_rect_nearest (tfsm_rect_grow (arrow->label, arrow->is_framed ? 0 : 2), from);
  tfsm_set_colour (cr,
                   tfsm_ink_pen (painter->palette, arrow->stroke,
                                 tfsm_arrow_marks (painter->scene, painter->marks, arrow))
                       .colour,
                   1);
  cairo_set_line_width (cr, 1);
  cairo_set_dash (cr, dots, arrow->is_framed ? 0 : G_N_ELEMENTS (dots), 0);
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
  cairo_stroke (cr);
  cairo_set_dash (cr, NULL, 0, 0);
  if (!arrow->is_framed)
    return;
  cairo_arc (cr, from.x, from.y, TIE_RADIUS, 0, 2 * G_PI);
  cairo_fill (cr);
}

TfsmPoint
tfsm_leader_start (const TfsmArrow *arrow)
{
  TfsmPoint point = tfsm_arrow_nearest (arrow, tfsm_rect_centre (arrow->label));

  /* A large label is nearest to its curve at an edge or a corner, not at its centre. */
  for (guint round = 0; arrow->is_framed && round < 3; round++)
    point = tfsm_arrow_nearest (arrow, tfsm_rect_nearest (arrow->label, point));
  return point;
}

void
tfsm_paint_label_ground (const TfsmPainter *painter, const TfsmArrow *arrow, gboolean framed)
{
  const TfsmPalette *palette = painter->palette;
  cairo_t *cr = painter->cr;
  TfsmRect label = arrow->label;
  double padding = arrow->n_parts > 0 ? 0 : FRAME_PADDING;

  if (arrow->inside)
    return;
  if (!framed && !arrow->is_framed)
    {
      tfsm_set_colour (cr, palette->ground, 0.85);
      cairo_rectangle (cr, label.left, label.top + 1, arrow->label_size.x, arrow->label_size.y - 2);
      cairo_fill (cr);
      return;
    }
  tfsm_trace_round_rect (
      cr, (TfsmRect){ label.left - padding, label.top, label.right + padding, label.bottom },
      FRAME_RADIUS);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_fill_preserve (cr);
  tfsm_set_colour (
      cr, tfsm_colour_on (tfsm_ink_pen (palette, arrow->stroke, 0).colour, palette->ground, 0.28),
      1);
  cairo_set_line_width (cr, 1);
  cairo_stroke (cr);
}

static void
paint_text_glow (const TfsmPainter *painter, TfsmRect bounds, double padding, guint marks)
{
  if (!tfsm_painter_set_glow (painter, marks))
    return;
  tfsm_trace_round_rect (
      painter->cr,
      (TfsmRect){ bounds.left - padding, bounds.top, bounds.right + padding, bounds.bottom },
      padding + 1);
  cairo_fill (painter->cr);
}

static void
paint_badge_after (const TfsmPainter *painter, TfsmRect bounds, guint marks)
{
  /* The labels of a merged machine have their signs in their text. */
  if (tfsm_machine_is_merged (painter->scene->machine))
    return;
  tfsm_paint_badge (
      painter, (TfsmPoint){ bounds.right + TFSM_BADGE_RADIUS + 4, tfsm_rect_centre (bounds).y },
      marks);
}

/* A part that several edges share is marked if they all are. "other" is all that shows of its
 * edges, so there one will do. */
static void
paint_part (const TfsmPainter *painter, const TfsmArrow *arrow, const TfsmLabelPart *part)
{
  TfsmRect bounds = tfsm_part_bounds (arrow, part);
  guint any = 0;
  guint all = G_MAXUINT;

  for (guint i = 0; i < part->n_captions; i++)
    {
      any |= edge_marks (painter, part->first_caption + i);
      all &= edge_marks (painter, part->first_caption + i);
    }

  guint marks = part->role == TFSM_ROLE_OTHER ? any : all;
  TfsmColour colour = ink_of (painter, arrow, marks);
  if (part->role == TFSM_ROLE_OUTPUT && !tfsm_marks_are_quiet (marks)
      && !(marks & (TFSM_MARK_ERROR | TFSM_MARK_CURRENT | TFSM_MARK_LIT | TFSM_MARKS_OF_CHANGES)))
    colour = painter->palette->output;
  else if (part->role == TFSM_ROLE_GUARD && !marks)
    colour = painter->palette->timeout;

  paint_text_glow (painter, bounds, 2, marks);
  tfsm_set_colour (painter->cr, colour, 1);
  tfsm_text_paint (painter->cr, part->font, part->text, (TfsmPoint){ bounds.left, bounds.top });
  if (part->ends_line)
    paint_badge_after (painter, bounds, any);
}

void
tfsm_paint_label (const TfsmPainter *painter, const TfsmArrow *arrow)
{
  for (guint i = 0; i < arrow->n_parts; i++)
    paint_part (painter, arrow, &tfsm_arrow_parts (painter->scene, arrow)[i]);

  for (guint i = arrow->first_caption;
       arrow->n_parts == 0 && i < arrow->first_caption + arrow->n_captions; i++)
    {
      const TfsmCaption *caption = &painter->scene->captions[i];
      TfsmRect bounds = tfsm_caption_bounds (arrow, caption);

      if (!tfsm_rect_meets (bounds, painter->visible))
        continue;
      paint_text_glow (painter, bounds, 3, edge_marks (painter, i));
      tfsm_set_colour (painter->cr, ink_of (painter, arrow, edge_marks (painter, i)), 1);
      tfsm_text_paint (painter->cr, TFSM_FONT_LABEL, caption->text,
                       (TfsmPoint){ bounds.left, bounds.top });
      paint_badge_after (painter, bounds, edge_marks (painter, i));
    }
}

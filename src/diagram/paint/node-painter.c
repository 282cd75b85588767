/* States: circles, boxes and cards, with their names. */
#include "diagram/paint/overview.h"
#include "diagram/paint/painter-private.h"
#include "diagram/scene/cards.h"

#define RIM_WIDTH 1.6
#define CARD_RIM_WIDTH 1.2

/* In pixels of the screen: a state that is smaller is a dot, and no dot is smaller. */
#define SMALLEST_DRAWN_RADIUS 4.0
#define SMALLEST_DOT_RADIUS 1.5

static guint
marks_of (const TfsmPainter *painter, TfsmId state)
{
  return tfsm_state_marks (painter->scene->machine, painter->marks, state)
         & ~(guint) TFSM_MARK_FOCUS;
}

static TfsmColour
rim_colour (const TfsmPalette *palette, guint marks)
{
  if (marks & TFSM_MARKS_OF_CHANGES)
    return tfsm_change_colour (palette, marks);
  return tfsm_marks_are_quiet (marks) ? tfsm_colour_on (palette->step, palette->ground, 0.7)
                                      : palette->state_rim;
}

static TfsmColour
fill_colour (const TfsmPalette *palette, guint marks)
{
  if (marks & TFSM_MARKS_OF_CHANGES)
    return tfsm_colour_on (tfsm_change_colour (palette, marks), palette->ground, 0.2);
  return marks & TFSM_MARK_SHARED ? palette->lane : palette->state_fill;
}

/* On the rim, at the top left. The other corner is for problems. */
static void
paint_change_badge (const TfsmPainter *painter, const TfsmNode *node, guint marks)
{
  tfsm_paint_badge (painter,
                    (TfsmPoint){ node->centre.x - node->half_width + 0.3 * node->radius,
                                 node->centre.y - node->half_height + 0.3 * node->radius },
                    marks & TFSM_MARKS_OF_CHANGES);
}

static void
paint_dot (const TfsmPainter *painter, const TfsmNode *node, guint marks)
{
  TfsmPen glow = tfsm_glow_pen (painter->palette, marks & ~(guint) TFSM_MARKS_OF_CHANGES);
  TfsmRect bounds = tfsm_rect_grow (
      tfsm_node_bounds (node), MAX (0, SMALLEST_DOT_RADIUS / painter->zoom - node->half_height));

  tfsm_set_colour (painter->cr, glow.width > 0 ? glow.colour : rim_colour (painter->palette, marks),
                   1);
  if (node->half_height * painter->zoom < SMALLEST_DRAWN_RADIUS / 2)
    cairo_rectangle (painter->cr, bounds.left, bounds.top, tfsm_rect_width (bounds),
                     tfsm_rect_height (bounds));
  else
    tfsm_trace_round_rect (painter->cr, bounds, node->radius);
  cairo_fill (painter->cr);
}

/* A folded run looks like a stack. */
static void
paint_sheets (const TfsmPainter *painter, const TfsmNode *node)
{
  for (int sheet = node->is_folded ? 2 : 0; sheet > 0; sheet--)
    {
      tfsm_trace_round_rect (painter->cr,
                             tfsm_rect_around ((TfsmPoint){ node->centre.x + 2.5 * sheet,
                                                            node->centre.y - 2.5 * sheet },
                                               node->half_width, node->half_height),
                             node->radius);
      tfsm_set_colour (painter->cr, painter->palette->state_fill, 1);
      cairo_fill_preserve (painter->cr);
      tfsm_set_colour (painter->cr, painter->palette->state_rim, 0.6);
      cairo_set_line_width (painter->cr, 1);
      cairo_stroke (painter->cr);
    }
}

/* The lines of a card stand on the plain ground, under its name. */
static void
paint_card_body (const TfsmPainter *painter, const TfsmNode *node)
{
  cairo_t *cr = painter->cr;
  TfsmRect card = tfsm_node_bounds (node);
  double top = card.top + node->head_height;

  if (node->head_height == 0 || top >= card.bottom || painter->overview)
    return;
  cairo_move_to (cr, card.left, top);
  cairo_line_to (cr, card.right, top);
  cairo_arc (cr, card.right - node->radius, card.bottom - node->radius, node->radius, 0, G_PI_2);
  cairo_arc (cr, card.left + node->radius, card.bottom - node->radius, node->radius, G_PI_2, G_PI);
  tfsm_set_colour (cr, painter->palette->ground, 1);
  cairo_fill (cr);
}

static void
paint_outline (const TfsmPainter *painter, const TfsmNode *node, guint marks)
{
  cairo_t *cr = painter->cr;
  double width = node->head_height > 0 ? CARD_RIM_WIDTH : RIM_WIDTH;

  if (tfsm_painter_set_glow (painter, marks & ~(guint) TFSM_MARKS_OF_CHANGES))
    {
      double reach = MAX (TFSM_GLOW_WIDTH * 0.75, TFSM_THINNEST_GLOW / painter->zoom);

      tfsm_trace_round_rect (cr, tfsm_rect_grow (tfsm_node_bounds (node), reach),
                             node->radius + reach);
      cairo_fill (cr);
    }
  paint_sheets (painter, node);
  tfsm_trace_round_rect (cr, tfsm_node_bounds (node), node->radius);
  tfsm_set_colour (cr, fill_colour (painter->palette, marks), 1);
  cairo_fill (cr);
  paint_card_body (painter, node);
  tfsm_trace_round_rect (cr, tfsm_node_bounds (node), node->radius);
  tfsm_set_colour (cr, rim_colour (painter->palette, marks), 1);
  tfsm_painter_set_line_width (
      painter,
      marks & (TFSM_MARK_CURRENT | TFSM_MARK_SELECTED | TFSM_MARK_LIT) ? 1.6 * width : width);
  cairo_stroke (cr);
  tfsm_paint_badge (painter,
                    (TfsmPoint){ node->centre.x + node->half_width - 0.3 * node->radius,
                                 node->centre.y - node->half_height + 0.3 * node->radius },
                    marks & (TFSM_MARK_ERROR | TFSM_MARK_WARNING));
  if (!painter->overview)
    paint_change_badge (painter, node, marks);
}

static TfsmFont
font_of (const TfsmNode *node, guint line)
{
  if (node->head_height > 0 || line == 2)
    return tfsm_head_font (node, line);
  return line == 1 || node->is_pair ? TFSM_FONT_DETAIL : TFSM_FONT_NAME;
}

/* The lines of a circle stand a little closer, to fit it. */
static double
line_height (const TfsmNode *node, guint line, const char *text)
{
  double height = tfsm_text_measure (font_of (node, line), text).y;

  if (node->head_height > 0 || !node->detail || line == 2)
    return height;
  return height + (line == 0 ? -2 : 1);
}

TfsmPoint
tfsm_name_size (const TfsmNode *node)
{
  const char *const lines[] = { node->name, node->detail };
  TfsmPoint size = { 0, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (lines) && lines[i]; i++)
    size = (TfsmPoint){ MAX (size.x, tfsm_text_measure (font_of (node, i), lines[i]).x),
                        size.y + line_height (node, i, lines[i]) };
  return size;
}

/* Around @centre, and @scale times as large as usual. */
static void
paint_lines (const TfsmPainter *painter,
             const TfsmNode *node,
             TfsmPoint centre,
             double scale,
             gboolean with_note)
{
  const char *const lines[] = { node->name, node->detail, with_note ? node->note : NULL };
  double top = -(tfsm_name_size (node).y + (lines[2] ? line_height (node, 2, lines[2]) : 0)) / 2;
  TfsmColour note_colour =
      node->is_folded ? painter->palette->state_rim : painter->palette->timeout;

  cairo_save (painter->cr);
  cairo_translate (painter->cr, centre.x, centre.y);
  cairo_scale (painter->cr, scale, scale);
  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    if (lines[i])
      {
        tfsm_set_colour (painter->cr, i == 2 ? note_colour : painter->palette->ink, 1);
        tfsm_text_paint (
            painter->cr, font_of (node, i), lines[i],
            (TfsmPoint){ -tfsm_text_measure (font_of (node, i), lines[i]).x / 2, top });
        top += line_height (node, i, lines[i]);
      }
  cairo_restore (painter->cr);
}

void
tfsm_paint_node (const TfsmPainter *painter, TfsmId state)
{
  const TfsmNode *node = &painter->scene->nodes[state];
  TfsmPoint centre = node->centre;

  if (painter->overview && node->half_height * painter->zoom < SMALLEST_DRAWN_RADIUS)
    paint_dot (painter, node, marks_of (painter, state));
  else
    paint_outline (painter, node, marks_of (painter, state));
  if (node->head_height > 0)
    centre.y += node->head_height / 2 - node->half_height;
  if (!painter->overview)
    paint_lines (painter, node, centre, painter->marks ? tfsm_name_scale (painter->zoom, FALSE) : 1,
                 TRUE);
}

void
tfsm_paint_name (const TfsmPainter *painter, TfsmId state, TfsmRect place)
{
  const TfsmNode *node = &painter->scene->nodes[state];
  TfsmNode plate = { tfsm_rect_centre (place), MAX (node->half_width, tfsm_rect_width (place) / 2),
                     tfsm_rect_height (place) / 2 };

  /* A name that its state is too small for has a plate of its own. */
  plate.radius = MIN (MIN (plate.half_width, plate.half_height),
                      (node->head_height > 0 ? 4 : 9) / painter->zoom);
  if (plate.half_width > node->half_width || plate.half_height > node->half_height)
    {
      plate.half_height = MAX (plate.half_height, node->half_height);
      paint_outline (painter, &plate,
                     marks_of (painter, state) & ~(guint) (TFSM_MARK_ERROR | TFSM_MARK_WARNING));
    }
  paint_lines (painter, node, plate.centre, tfsm_name_scale (painter->zoom, TRUE), FALSE);
  plate.half_height = MAX (plate.half_height, node->half_height);
  paint_change_badge (painter, &plate, marks_of (painter, state));
}

#include "diagram/paint/minimap.h"

#define LARGEST_SIDE 150.0
#define SMALLEST_SIDE 28.0
#define SHARE_OF_PANE 0.28
#define SMALLEST_STATE 1.0

/* More arrows would only be a grey patch. */
#define MOST_ARROWS 400

TfsmPoint
tfsm_minimap_size (TfsmRect bounds, TfsmPoint room)
{
  double zoom = MIN (MIN (LARGEST_SIDE, SHARE_OF_PANE * room.x) / tfsm_rect_width (bounds),
                     MIN (LARGEST_SIDE, SHARE_OF_PANE * room.y) / tfsm_rect_height (bounds));

  return (TfsmPoint){ ceil (MAX (SMALLEST_SIDE, zoom * tfsm_rect_width (bounds))),
                      ceil (MAX (SMALLEST_SIDE, zoom * tfsm_rect_height (bounds))) };
}

static void
trace_rect (cairo_t *cr, TfsmRect rect)
{
  cairo_rectangle (cr, rect.left, rect.top, tfsm_rect_width (rect), tfsm_rect_height (rect));
}

void
tfsm_paint_minimap (cairo_t *cr, const TfsmScene *scene, double zoom, const TfsmPalette *palette)
{
  for (guint lane = 0; lane < scene->lanes->len; lane += 2)
    trace_rect (cr, g_array_index (scene->lanes, TfsmRect, lane));
  tfsm_set_colour (cr, palette->step, 0.25);
  cairo_fill (cr);

  for (TfsmId id = 0;
       scene->lanes->len == 0 && scene->n_arrows <= MOST_ARROWS && id < scene->n_arrows; id++)
    {
      cairo_new_sub_path (cr);
      for (guint i = 0; !scene->arrows[id].inside && i <= TFSM_ARROW_PIECES; i += 2)
        cairo_line_to (cr, scene->arrows[id].path[i].x, scene->arrows[id].path[i].y);
    }
  tfsm_set_colour (cr, palette->step, 0.6);
  cairo_set_line_width (cr, 0.7 / zoom);
  cairo_stroke (cr);

  for (const TfsmNode *node = scene->nodes; node < scene->nodes + scene->n_nodes; node++)
    trace_rect (cr, tfsm_rect_around (node->centre, MAX (node->half_width, SMALLEST_STATE / zoom),
                                      MAX (node->half_height, SMALLEST_STATE / zoom)));
  tfsm_set_colour (cr, palette->state_rim, 0.55);
  cairo_fill (cr);
}

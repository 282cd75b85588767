#include "diagram/paint/viewport.h"

#define SMALLEST_ZOOM 0.02
#define LARGEST_ZOOM 8.0

/* A small diagram is enlarged a little, and more so on a large canvas. */
#define LARGEST_FITTED_ZOOM 1.4
#define FRAME_AT_NATURAL_SIZE 420.0

/* Seeing all at once is worth somewhat smaller text. */
#define SMALLEST_WHOLE_ZOOM 0.55

TfsmPoint
tfsm_viewport_to_scene (const TfsmViewport *viewport, TfsmPoint point)
{
  return (TfsmPoint){ (point.x - viewport->offset.x) / viewport->zoom,
                      (point.y - viewport->offset.y) / viewport->zoom };
}

TfsmPoint
tfsm_viewport_to_widget (const TfsmViewport *viewport, TfsmPoint point)
{
  return tfsm_point_along (viewport->offset, point, viewport->zoom);
}

TfsmViewport
tfsm_viewport_fit (TfsmRect bounds, TfsmRect frame)
{
  if (tfsm_rect_width (bounds) <= 0)
    return (TfsmViewport){ 1, { 0, 0 } };

  double zoom = fmin (tfsm_rect_width (frame) / tfsm_rect_width (bounds),
                      tfsm_rect_height (frame) / tfsm_rect_height (bounds));
  double most = CLAMP (tfsm_rect_width (frame) / FRAME_AT_NATURAL_SIZE, 1, LARGEST_FITTED_ZOOM);

  zoom = CLAMP (zoom, SMALLEST_ZOOM, most);
  return (TfsmViewport){ zoom, tfsm_point_along (tfsm_rect_centre (frame),
                                                 tfsm_rect_centre (bounds), -zoom) };
}

TfsmViewport
tfsm_viewport_fit_readably (TfsmRect bounds, TfsmRect frame)
{
  TfsmViewport viewport = tfsm_viewport_fit (bounds, frame);

  if (viewport.zoom >= SMALLEST_WHOLE_ZOOM)
    return viewport;
  viewport.zoom = CLAMP (tfsm_rect_width (frame) / tfsm_rect_width (bounds), TFSM_READING_ZOOM, 1);
  tfsm_viewport_centre (&viewport, tfsm_rect_centre (bounds), frame);
  tfsm_viewport_reveal (&viewport, bounds, frame);
  return viewport;
}

TfsmRect
tfsm_viewport_visible (const TfsmViewport *viewport, TfsmRect frame)
{
  return tfsm_rect_between (
      tfsm_viewport_to_scene (viewport, (TfsmPoint){ frame.left, frame.top }),
      tfsm_viewport_to_scene (viewport, (TfsmPoint){ frame.right, frame.bottom }));
}

void
tfsm_viewport_centre (TfsmViewport *viewport, TfsmPoint point, TfsmRect frame)
{
  viewport->offset = tfsm_point_along (tfsm_rect_centre (frame), point, -viewport->zoom);
}

void
tfsm_viewport_zoom (TfsmViewport *viewport, double factor, TfsmPoint about)
{
  TfsmPoint fixed = tfsm_viewport_to_scene (viewport, about);

  viewport->zoom = CLAMP (viewport->zoom * factor, SMALLEST_ZOOM, LARGEST_ZOOM);
  viewport->offset = tfsm_point_along (about, fixed, -viewport->zoom);
}

gboolean
tfsm_viewport_shows (const TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame)
{
  return tfsm_rect_contains (
             frame, tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.left, bounds.top }))
         && tfsm_rect_contains (
             frame, tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.right, bounds.bottom }));
}

static double
shortfall (double low, double high, double frame_low, double frame_high)
{
  if (low < frame_low || high - low > frame_high - frame_low)
    return frame_low - low;
  return fmin (0, frame_high - high);
}

void
tfsm_viewport_reveal (TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame)
{
  TfsmPoint from = tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.left, bounds.top });
  TfsmPoint to = tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.right, bounds.bottom });

  viewport->offset.x += shortfall (from.x, to.x, frame.left, frame.right);
  viewport->offset.y += shortfall (from.y, to.y, frame.top, frame.bottom);
}

/* The shift that closes a gap at one side, or centres what leaves one at both. */
static double
slack (double low, double high, double frame_low, double frame_high)
{
  if (high - low < frame_high - frame_low)
    return (frame_low + frame_high - low - high) / 2;
  return low > frame_low ? frame_low - low : fmax (0, frame_high - high);
}

void
tfsm_viewport_fill (TfsmViewport *viewport, TfsmRect bounds, TfsmRect frame)
{
  TfsmPoint from = tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.left, bounds.top });
  TfsmPoint to = tfsm_viewport_to_widget (viewport, (TfsmPoint){ bounds.right, bounds.bottom });

  viewport->offset.x += slack (from.x, to.x, frame.left, frame.right);
  viewport->offset.y += slack (from.y, to.y, frame.top, frame.bottom);
}

#include "config.h"

#include "app/canvas/minimap-view.h"

#include "diagram/paint/minimap.h"

#include <glib/gi18n.h>

#define PADDING 4.0

struct _TfsmMinimapView
{
  GtkDrawingArea parent_instance;

  TfsmCanvas *canvas;
  TfsmRect bounds; /* of the diagram, without its legend */
};

G_DEFINE_FINAL_TYPE (TfsmMinimapView, tfsm_minimap_view, GTK_TYPE_DRAWING_AREA)

static TfsmViewport
get_viewport (TfsmMinimapView *self)
{
  TfsmRect frame = tfsm_rect_grow ((TfsmRect){ 0, 0, gtk_widget_get_width (GTK_WIDGET (self)),
                                               gtk_widget_get_height (GTK_WIDGET (self)) },
                                   -PADDING);
  TfsmViewport viewport = { MIN (tfsm_rect_width (frame) / tfsm_rect_width (self->bounds),
                                 tfsm_rect_height (frame) / tfsm_rect_height (self->bounds)) };

  tfsm_viewport_centre (&viewport, tfsm_rect_centre (self->bounds), frame);
  return viewport;
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  TfsmMinimapView *self = TFSM_MINIMAP_VIEW (area);
  const TfsmScene *scene = tfsm_canvas_get_scene (self->canvas);
  const TfsmPalette *palette = tfsm_current_palette ();
  TfsmViewport viewport = get_viewport (self);

  tfsm_set_colour (cr, palette->ground, 0.92);
  cairo_paint (cr);
  if (!scene || viewport.zoom <= 0)
    return;
  cairo_translate (cr, viewport.offset.x, viewport.offset.y);
  cairo_scale (cr, viewport.zoom, viewport.zoom);
  tfsm_paint_minimap (cr, scene, viewport.zoom, palette);

  tfsm_trace_round_rect (cr, tfsm_canvas_get_visible (self->canvas), 0);
  tfsm_set_colour (cr, palette->accent, 0.14);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, palette->accent, 1);
  cairo_set_line_width (cr, 1.5 / viewport.zoom);
  cairo_stroke (cr);
}

static void
on_drag (TfsmMinimapView *self, double x, double y, GtkGesture *gesture)
{
  TfsmViewport viewport = get_viewport (self);

  if (gtk_gesture_get_point (
          gesture, gtk_gesture_single_get_current_sequence (GTK_GESTURE_SINGLE (gesture)), &x, &y))
    tfsm_canvas_centre (
        self->canvas,
        tfsm_rect_nearest (self->bounds, tfsm_viewport_to_scene (&viewport, (TfsmPoint){ x, y })));
}

void
tfsm_minimap_view_follow (TfsmMinimapView *self, TfsmCanvas *canvas)
{
  const TfsmScene *scene = tfsm_canvas_get_scene (canvas);
  TfsmRect visible = tfsm_canvas_get_visible (canvas);
  TfsmPoint room = { gtk_widget_get_width (GTK_WIDGET (canvas)),
                     gtk_widget_get_height (GTK_WIDGET (canvas)) };

  self->canvas = canvas;
  self->bounds = scene ? tfsm_diagram_bounds (scene) : TFSM_RECT_NOTHING;

  gboolean needed = room.x > 0
                    && (tfsm_rect_width (self->bounds) > tfsm_rect_width (visible)
                        || tfsm_rect_height (self->bounds) > tfsm_rect_height (visible));
  gtk_widget_set_visible (GTK_WIDGET (self), needed);
  if (!needed)
    return;

  TfsmPoint size = tfsm_minimap_size (self->bounds, room);
  gtk_widget_set_size_request (GTK_WIDGET (self), (int) (size.x + 2 * PADDING),
                               (int) (size.y + 2 * PADDING));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
tfsm_minimap_view_class_init (TfsmMinimapViewClass *klass)
{
  gtk_widget_class_set_css_name (GTK_WIDGET_CLASS (klass), "minimap");
  gtk_widget_class_set_accessible_role (GTK_WIDGET_CLASS (klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void
tfsm_minimap_view_init (TfsmMinimapView *self)
{
  GtkGesture *drag = gtk_gesture_drag_new ();

  g_signal_connect_swapped (drag, "drag-begin", G_CALLBACK (on_drag), self);
  g_signal_connect_swapped (drag, "drag-update", G_CALLBACK (on_drag), self);
  gtk_widget_add_controller (GTK_WIDGET (self), GTK_EVENT_CONTROLLER (drag));
  gtk_widget_set_overflow (GTK_WIDGET (self), GTK_OVERFLOW_HIDDEN);
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), "pointer");
  gtk_accessible_update_property (GTK_ACCESSIBLE (self), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                  _ ("Minimap"), -1);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  tfsm_follow_style (GTK_WIDGET (self));
}

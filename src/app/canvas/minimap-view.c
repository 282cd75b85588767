#include "config.h"

#include "app/canvas/minimap-view.h"

#include "diagram/paint/minimap.h"

#include <adwaita.h>
#include <glib/gi18n.h>

#define PADDING 4.0

/* The picture is painted again only after a pause, so that it does not slow editing. */
#define REPAINT_MS 150

struct _TfsmMinimapView
{
  GtkDrawingArea parent_instance;

  TfsmCanvas *canvas;
  TfsmRect bounds; /* of the diagram, without its legend */

  cairo_surface_t *picture; /* of the scene, or NULL */
  TfsmScene *scene;         /* the last that was followed */
  guint timer;              /* until the picture follows an edit */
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
forget_picture (gpointer data)
{
  TfsmMinimapView *self = data;

  g_clear_handle_id (&self->timer, g_source_remove);
  g_clear_pointer (&self->picture, cairo_surface_destroy);
  gtk_widget_queue_draw (data);
}

static void
apply_viewport (cairo_t *cr, TfsmViewport viewport)
{
  cairo_translate (cr, viewport.offset.x, viewport.offset.y);
  cairo_scale (cr, viewport.zoom, viewport.zoom);
}

static void
paint_picture (TfsmMinimapView *self, int width, int height)
{
  int density = gtk_widget_get_scale_factor (GTK_WIDGET (self));

  self->picture =
      cairo_image_surface_create (CAIRO_FORMAT_ARGB32, width * density, height * density);
  cairo_surface_set_device_scale (self->picture, density, density);

  cairo_t *cr = cairo_create (self->picture);
  apply_viewport (cr, get_viewport (self));
  tfsm_paint_minimap (cr, self->scene, get_viewport (self).zoom, tfsm_current_palette ());
  cairo_destroy (cr);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  TfsmMinimapView *self = TFSM_MINIMAP_VIEW (area);
  const TfsmPalette *palette = tfsm_current_palette ();
  TfsmViewport viewport = get_viewport (self);

  tfsm_set_colour (cr, palette->ground, 0.92);
  cairo_paint (cr);
  if (!self->scene || viewport.zoom <= 0)
    return;
  if (!self->picture)
    paint_picture (self, width, height);
  cairo_set_source_surface (cr, self->picture, 0, 0);
  cairo_paint (cr);
  apply_viewport (cr, viewport);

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
  TfsmScene *scene = tfsm_canvas_get_scene (canvas);
  TfsmRect visible = tfsm_canvas_get_visible (canvas);
  TfsmPoint room = { gtk_widget_get_width (GTK_WIDGET (canvas)),
                     gtk_widget_get_height (GTK_WIDGET (canvas)) };

  self->canvas = canvas;
  if (scene != self->scene)
    {
      g_clear_pointer (&self->scene, tfsm_scene_unref);
      self->scene = scene ? tfsm_scene_ref (scene) : NULL;
      g_clear_handle_id (&self->timer, g_source_remove);
      self->timer = g_timeout_add_once (REPAINT_MS, forget_picture, self);
    }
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
tfsm_minimap_view_dispose (GObject *object)
{
  forget_picture (object);
  g_clear_pointer (&TFSM_MINIMAP_VIEW (object)->scene, tfsm_scene_unref);
  G_OBJECT_CLASS (tfsm_minimap_view_parent_class)->dispose (object);
}

static void
tfsm_minimap_view_class_init (TfsmMinimapViewClass *klass)
{
  G_OBJECT_CLASS (klass)->dispose = tfsm_minimap_view_dispose;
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
  g_signal_connect (self, "resize", G_CALLBACK (forget_picture), NULL);
  g_signal_connect_object (adw_style_manager_get_default (), "notify", G_CALLBACK (forget_picture),
                           self, G_CONNECT_SWAPPED);
}

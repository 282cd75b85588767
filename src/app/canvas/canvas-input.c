#include "app/canvas/canvas-private.h"

#define PAN_STEP 48.0
#define DRAG_THRESHOLD 3.0

static void
on_pointer_moved (TfsmCanvas *self, double x, double y)
{
  self->pointer = (TfsmPoint){ x, y };
}

/* Lanes that are longer than the canvas scroll as a list does, from the first to the last. */
static gboolean
scroll_lanes (TfsmCanvas *self, double pixels)
{
  if (!self->scene || self->scene->lanes->len == 0)
    return FALSE;

  TfsmRect bounds = tfsm_scene_bounds (self->scene);
  TfsmRect visible = tfsm_viewport_visible (&self->viewport, tfsm_canvas_frame (self));
  double above = MAX (0, visible.top - bounds.top) * self->viewport.zoom;
  double below = MAX (0, bounds.bottom - visible.bottom) * self->viewport.zoom;
  if (above + below < 1)
    return FALSE;
  tfsm_canvas_pan (self, 0, -CLAMP (pixels, -above, below));
  return TRUE;
}

/* A wheel zooms and a touchpad pans; Ctrl makes either zoom, and Shift pans sideways. */
static gboolean
on_scroll (TfsmCanvas *self, double x, double y, GtkEventControllerScroll *controller)
{
  GdkModifierType keys =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (controller));
  gboolean wheel = gtk_event_controller_scroll_get_unit (controller) == GDK_SCROLL_UNIT_WHEEL;
  double pixels = wheel ? PAN_STEP : 1;

  if (wheel && x == 0 && !(keys & (GDK_SHIFT_MASK | GDK_CONTROL_MASK))
      && scroll_lanes (self, 2 * y * pixels))
    return GDK_EVENT_STOP;
  if (keys & GDK_SHIFT_MASK)
    tfsm_canvas_pan (self, -(x + y) * pixels, 0);
  else if (keys & GDK_CONTROL_MASK || (wheel && x == 0))
    {
      tfsm_viewport_zoom (&self->viewport, pow (TFSM_ZOOM_STEP, -y * pixels / PAN_STEP),
                          self->pointer);
      tfsm_canvas_moved (self);
    }
  else
    tfsm_canvas_pan (self, -x * pixels, -y * pixels);
  return GDK_EVENT_STOP;
}

static void
show_cursor (TfsmCanvas *self)
{
  const char *name = self->space_held ? "grab" : self->tool_cursor;
  GdkCursor *cursor = gtk_widget_get_cursor (GTK_WIDGET (self));

  if (self->dragging)
    name = "grabbing";
  if (g_strcmp0 (name, cursor ? gdk_cursor_get_name (cursor) : NULL) != 0)
    gtk_widget_set_cursor_from_name (GTK_WIDGET (self), name);
}

static void
on_gesture_begin (TfsmCanvas *self)
{
  self->before_gesture = self->viewport;
  if (!self->tool_cursor)
    gtk_widget_grab_focus (GTK_WIDGET (self));
}

static gboolean
on_key_pressed (TfsmCanvas *self, guint key)
{
  self->space_held |= key == GDK_KEY_space;
  show_cursor (self);
  return key == GDK_KEY_space;
}

static void
on_space_released (TfsmCanvas *self)
{
  self->space_held = FALSE;
  show_cursor (self);
}

static void
on_key_released (TfsmCanvas *self, guint key)
{
  if (key == GDK_KEY_space)
    on_space_released (self);
}

static void
on_drag (TfsmCanvas *self, double x, double y, GtkGestureSingle *gesture)
{
  guint button = gtk_gesture_single_get_current_button (gesture);

  self->dragging |=
      hypot (x, y) > DRAG_THRESHOLD
      && (button == GDK_BUTTON_MIDDLE
          || (button == GDK_BUTTON_PRIMARY && (!self->tool_cursor || self->space_held)));
  if (!self->dragging)
    return;
  /* So that letting go is no click. */
  gtk_gesture_set_state (GTK_GESTURE (gesture), GTK_EVENT_SEQUENCE_CLAIMED);
  show_cursor (self);
  self->viewport = self->before_gesture;
  tfsm_canvas_pan (self, x, y);
}

static void
on_drag_end (TfsmCanvas *self)
{
  self->dragging = FALSE;
  show_cursor (self);
}

static void
on_pinch (TfsmCanvas *self, double factor, GtkGesture *gesture)
{
  TfsmPoint about = self->pointer;

  gtk_gesture_get_bounding_box_center (gesture, &about.x, &about.y);
  self->viewport = self->before_gesture;
  tfsm_viewport_zoom (&self->viewport, factor, about);
  tfsm_canvas_moved (self);
}

static gboolean
on_pan_key (GtkWidget *widget, GVariant *way, gpointer unused)
{
  int x = 0;
  int y = 0;

  g_variant_get (way, "(ii)", &x, &y);
  tfsm_canvas_pan (TFSM_CANVAS (widget), x * PAN_STEP, y * PAN_STEP);
  return GDK_EVENT_STOP;
}

void
tfsm_canvas_set_tool (TfsmCanvas *self, const char *cursor)
{
  self->tool_cursor = cursor;
  show_cursor (self);
}

gboolean
tfsm_canvas_is_panning (TfsmCanvas *self)
{
  return self->space_held || self->dragging;
}

void
tfsm_canvas_bind_input (GtkWidgetClass *widget_class)
{
  gtk_widget_class_bind_template_callback (widget_class, on_key_pressed);
  gtk_widget_class_bind_template_callback (widget_class, on_key_released);
  gtk_widget_class_bind_template_callback (widget_class, on_space_released);
  gtk_widget_class_bind_template_callback (widget_class, on_pointer_moved);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_bind_template_callback (widget_class, on_gesture_begin);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
  gtk_widget_class_bind_template_callback (widget_class, on_drag_end);
  gtk_widget_class_bind_template_callback (widget_class, on_pinch);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Left, 0, on_pan_key, "(ii)", 1, 0);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Right, 0, on_pan_key, "(ii)", -1, 0);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Up, 0, on_pan_key, "(ii)", 0, 1);
  gtk_widget_class_add_binding (widget_class, GDK_KEY_Down, 0, on_pan_key, "(ii)", 0, -1);
}

#include "app/canvas/canvas.h"

#include <adwaita.h>

#define ZOOM_STEP 1.2
#define FIT_MARGIN 14.0
#define PAN_STEP 48.0
#define DRAG_THRESHOLD 3.0
#define REVEAL_MARGIN 20.0

struct _TfsmCanvas
{
  GtkDrawingArea parent_instance;

  TfsmScene *scene;
  TfsmViewport viewport;
  gboolean fitting;
  gboolean fits_lanes; /* however small that makes them */
  TfsmPoint pointer;
  TfsmViewport before_gesture;
  const char *tool_cursor;
  gboolean space_held;
  gboolean dragging;
  TfsmPoint size;
};

G_DEFINE_FINAL_TYPE (TfsmCanvas, tfsm_canvas, GTK_TYPE_DRAWING_AREA)

static guint mark_signal;
static guint paint_signal;
static guint moved_signal;

const TfsmPalette *
tfsm_current_palette (void)
{
  AdwStyleManager *style = adw_style_manager_get_default ();

  return tfsm_palette_get (adw_style_manager_get_dark (style),
                           adw_style_manager_get_high_contrast (style));
}

void
tfsm_follow_style (GtkWidget *widget)
{
  g_signal_connect_object (adw_style_manager_get_default (), "notify",
                           G_CALLBACK (gtk_widget_queue_draw), widget, G_CONNECT_SWAPPED);
}

static TfsmRect
frame (TfsmCanvas *self)
{
  TfsmRect all = { 0, 0, gtk_widget_get_width (GTK_WIDGET (self)),
                   gtk_widget_get_height (GTK_WIDGET (self)) };

  return tfsm_rect_grow (all, -FIT_MARGIN);
}

static TfsmViewport
fit (TfsmCanvas *self)
{
  TfsmRect bounds = tfsm_scene_bounds (self->scene);
  TfsmViewport whole = tfsm_viewport_fit (bounds, frame (self));

  if (self->scene->lanes->len > 0)
    return self->fits_lanes ? whole : tfsm_viewport_fit_readably (bounds, frame (self));
  if (whole.zoom >= TFSM_READING_ZOOM || self->scene->legend->len == 0)
    return whole;

  /* The pane has a button for the legend. */
  return tfsm_viewport_fit (tfsm_diagram_bounds (self->scene), frame (self));
}

static void
refresh (TfsmCanvas *self)
{
  if (self->fitting && self->scene)
    self->viewport = fit (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, moved_signal, 0);
}

/* What was all in sight stays so. */
static void
on_resize (TfsmCanvas *self, int width, int height)
{
  TfsmRect was = { 0, 0, self->size.x, self->size.y };

  if (self->scene && self->size.x > 0 && !self->fitting)
    {
      TfsmRect bounds = tfsm_scene_bounds (self->scene);
      gboolean was_whole = tfsm_viewport_shows (&self->viewport, bounds, was);

      self->fitting =
          was_whole
          && !tfsm_viewport_shows (&self->viewport, bounds, (TfsmRect){ 0, 0, width, height });
    }
  self->size = (TfsmPoint){ width, height };
  refresh (self);
}

static void
moved_by_user (TfsmCanvas *self)
{
  self->fitting = FALSE;
  refresh (self);
}

void
tfsm_canvas_pan (TfsmCanvas *self, double x, double y)
{
  self->viewport.offset = tfsm_point_add (self->viewport.offset, (TfsmPoint){ x, y });
  moved_by_user (self);
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  TfsmCanvas *self = TFSM_CANVAS (area);
  const TfsmPalette *palette = tfsm_current_palette ();

  tfsm_set_colour (cr, palette->ground, 1);
  cairo_paint (cr);
  if (!self->scene)
    return;

  /* By whole pixels, so that panning can keep what has been painted. */
  cairo_translate (cr, round (self->viewport.offset.x), round (self->viewport.offset.y));
  cairo_scale (cr, self->viewport.zoom, self->viewport.zoom);

  g_auto (TfsmMarks) marks;
  tfsm_marks_init (&marks, self->scene->machine);
  g_signal_emit (self, mark_signal, 0, &marks);
  g_signal_emit (self, paint_signal, 0, cr, &marks);
}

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
  TfsmRect visible = tfsm_viewport_visible (&self->viewport, frame (self));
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
      tfsm_viewport_zoom (&self->viewport, pow (ZOOM_STEP, -y * pixels / PAN_STEP), self->pointer);
      moved_by_user (self);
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
  moved_by_user (self);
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
tfsm_canvas_set_scene (TfsmCanvas *self, TfsmScene *scene)
{
  g_autoptr (TfsmScene) old = self->scene;

  self->scene = scene ? tfsm_scene_ref (scene) : NULL;
  refresh (self);
}

TfsmScene *
tfsm_canvas_get_scene (TfsmCanvas *self)
{
  return self->scene;
}

void
tfsm_canvas_reset (TfsmCanvas *self)
{
  self->fitting = TRUE;
  self->fits_lanes = FALSE;
  refresh (self);
}

void
tfsm_canvas_fit (TfsmCanvas *self)
{
  self->fitting = self->fits_lanes = TRUE;
  refresh (self);
}

void
tfsm_canvas_hold (TfsmCanvas *self)
{
  self->fitting = FALSE;
}

void
tfsm_canvas_reveal (TfsmCanvas *self, TfsmRect bounds)
{
  if (!gtk_widget_get_mapped (GTK_WIDGET (self))
      || tfsm_viewport_shows (&self->viewport, bounds, tfsm_rect_grow (frame (self), FIT_MARGIN)))
    return;
  tfsm_viewport_reveal (&self->viewport, bounds, tfsm_rect_grow (frame (self), -REVEAL_MARGIN));
  moved_by_user (self);
}

void
tfsm_canvas_centre (TfsmCanvas *self, TfsmPoint point)
{
  tfsm_viewport_centre (&self->viewport, point, frame (self));
  moved_by_user (self);
}

void
tfsm_canvas_go_to (TfsmCanvas *self, TfsmRect bounds)
{
  if (!self->scene || !gtk_widget_get_mapped (GTK_WIDGET (self)))
    return;
  if (self->viewport.zoom < TFSM_READING_ZOOM)
    self->viewport.zoom = 1;
  else if (tfsm_viewport_shows (&self->viewport, bounds, tfsm_rect_grow (frame (self), FIT_MARGIN)))
    return;
  tfsm_viewport_centre (&self->viewport, tfsm_rect_centre (bounds), frame (self));
  tfsm_viewport_fill (&self->viewport, tfsm_diagram_bounds (self->scene), frame (self));

  /* The names of the tracks are on the left. */
  if (self->scene->lanes->len > 0)
    {
      tfsm_viewport_reveal (&self->viewport,
                            (TfsmRect){ tfsm_diagram_bounds (self->scene).left, bounds.top,
                                        bounds.right, bounds.bottom },
                            frame (self));
      tfsm_viewport_reveal (&self->viewport, bounds, frame (self));
    }
  moved_by_user (self);
}

TfsmRect
tfsm_canvas_get_visible (TfsmCanvas *self)
{
  return tfsm_viewport_visible (&self->viewport, tfsm_rect_grow (frame (self), FIT_MARGIN));
}

TfsmHit
tfsm_canvas_hit_test (TfsmCanvas *self, double x, double y)
{
  return self->scene ? tfsm_hit_test (self->scene, NULL,
                                      tfsm_viewport_to_scene (&self->viewport, (TfsmPoint){ x, y }),
                                      self->viewport.zoom)
                     : TFSM_NO_HIT;
}

const TfsmViewport *
tfsm_canvas_get_viewport (TfsmCanvas *self)
{
  return &self->viewport;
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
tfsm_canvas_set_zoom (TfsmCanvas *self, double zoom)
{
  tfsm_viewport_zoom (&self->viewport, zoom / self->viewport.zoom, tfsm_rect_centre (frame (self)));
  moved_by_user (self);
}

void
tfsm_canvas_zoom (TfsmCanvas *self, double steps)
{
  tfsm_canvas_set_zoom (self, self->viewport.zoom * pow (ZOOM_STEP, steps));
}

static void
tfsm_canvas_finalize (GObject *object)
{
  g_clear_pointer (&TFSM_CANVAS (object)->scene, tfsm_scene_unref);
  G_OBJECT_CLASS (tfsm_canvas_parent_class)->finalize (object);
}

static void
tfsm_canvas_class_init (TfsmCanvasClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_canvas_finalize;
  mark_signal = g_signal_new ("mark", TFSM_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                              G_TYPE_NONE, 1, G_TYPE_POINTER);
  paint_signal = g_signal_new ("paint", TFSM_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 2, G_TYPE_POINTER, G_TYPE_POINTER);
  moved_signal = g_signal_new ("moved", TFSM_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                               G_TYPE_NONE, 0);
  gtk_widget_class_set_css_name (widget_class, "canvas");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class, "/org/tfsm/Editor/canvas/canvas.ui");
  gtk_widget_class_bind_template_callback (widget_class, on_resize);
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

static void
tfsm_canvas_init (TfsmCanvas *self)
{
  self->viewport.zoom = 1;
  self->fitting = TRUE;
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  tfsm_follow_style (GTK_WIDGET (self));
}

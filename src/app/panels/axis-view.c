#include "app/panels/axis-view.h"

#include "app/canvas/canvas.h"

#define EDGE_ROOM 40.0
#define SCROLL_STEP 60.0

struct _TfsmAxisView
{
  GtkDrawingArea parent_instance;

  TfsmTimeAxis *axis;
  double place;
  double scroll;
};

G_DEFINE_FINAL_TYPE (TfsmAxisView, tfsm_axis_view, GTK_TYPE_DRAWING_AREA)

static guint scrubbed_signal;

static void
scroll_to (TfsmAxisView *self, double scroll)
{
  double most =
      tfsm_time_axis_picture (self->axis).bounds.right - gtk_widget_get_width (GTK_WIDGET (self));

  self->scroll = fmax (0, fmin (scroll, most));
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
follow_cursor (TfsmAxisView *self)
{
  if (!self->axis)
    return;

  double left = tfsm_time_axis_x (self->axis, self->place) - self->axis->columns[0] - EDGE_ROOM;
  double right = self->axis->columns[(guint) self->place + 1] + EDGE_ROOM;
  scroll_to (self,
             fmin (left, fmax (self->scroll, right - gtk_widget_get_width (GTK_WIDGET (self)))));
}

void
tfsm_axis_view_show (TfsmAxisView *self, TfsmSimulation *simulation, double place)
{
  if (!self->axis || self->axis->simulation != simulation)
    {
      g_clear_pointer (&self->axis, tfsm_time_axis_free);
      self->axis = simulation ? tfsm_time_axis_new (simulation) : NULL;
    }
  if (simulation)
    gtk_drawing_area_set_content_height (GTK_DRAWING_AREA (self), (int) self->axis->height);
  self->place = place;
  follow_cursor (self);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
draw (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer unused)
{
  TfsmAxisView *self = TFSM_AXIS_VIEW (area);
  const TfsmPalette *palette = tfsm_current_palette ();

  if (!self->axis)
    return;

  /* The names of the tracks stay where they are. */
  double margin = self->scroll > 0 ? self->axis->columns[0] - 2 : 0;
  cairo_save (cr);
  cairo_rectangle (cr, 0, 0, margin, height);
  cairo_clip (cr);
  tfsm_time_axis_picture (self->axis).paint (cr, self->axis, palette);
  cairo_restore (cr);

  cairo_rectangle (cr, margin, 0, width - margin, height);
  cairo_clip (cr);
  cairo_translate (cr, -round (self->scroll), 0);
  tfsm_time_axis_picture (self->axis).paint (cr, self->axis, palette);

  double x = round (tfsm_time_axis_x (self->axis, self->place));
  cairo_rectangle (cr, x - 1, 0, 2, height);
  cairo_move_to (cr, x - 5, 0);
  cairo_line_to (cr, x + 5, 0);
  cairo_line_to (cr, x, 7);
  tfsm_set_colour (cr, palette->current, 1);
  cairo_fill (cr);
}

static void
on_drag (TfsmAxisView *self, double x, double y, GtkGestureDrag *gesture)
{
  TfsmPoint start = { 0, 0 };
  TfsmPoint offset = { 0, 0 };

  gtk_gesture_drag_get_start_point (gesture, &start.x, &start.y);
  gtk_gesture_drag_get_offset (gesture, &offset.x, &offset.y);
  gtk_widget_grab_focus (GTK_WIDGET (self));
  if (self->axis)
    g_signal_emit (self, scrubbed_signal, 0,
                   tfsm_time_axis_place (self->axis, start.x + offset.x + self->scroll));
}

static gboolean
on_scroll (TfsmAxisView *self, double x, double y, GtkEventControllerScroll *controller)
{
  if (self->axis)
    scroll_to (self, self->scroll
                         + (x + y)
                               * (gtk_event_controller_scroll_get_unit (controller)
                                          == GDK_SCROLL_UNIT_WHEEL
                                      ? SCROLL_STEP
                                      : 1));
  return GDK_EVENT_STOP;
}

static void
tfsm_axis_view_finalize (GObject *object)
{
  g_clear_pointer (&TFSM_AXIS_VIEW (object)->axis, tfsm_time_axis_free);
  G_OBJECT_CLASS (tfsm_axis_view_parent_class)->finalize (object);
}

static void
tfsm_axis_view_class_init (TfsmAxisViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (klass);

  G_OBJECT_CLASS (klass)->finalize = tfsm_axis_view_finalize;
  scrubbed_signal = g_signal_new ("scrubbed", TFSM_TYPE_AXIS_VIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                  NULL, G_TYPE_NONE, 1, G_TYPE_DOUBLE);
  gtk_widget_class_set_css_name (widget_class, "axis");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  gtk_widget_class_set_template_from_resource (widget_class,
                                               "/org/tfsm/Editor/panels/axis-view.ui");
  gtk_widget_class_bind_template_callback (widget_class, follow_cursor);
  gtk_widget_class_bind_template_callback (widget_class, on_drag);
  gtk_widget_class_bind_template_callback (widget_class, on_scroll);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Left, 0, "simulator.back", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Right, 0, "simulator.forward", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_Home, 0, "simulator.restart", NULL);
  gtk_widget_class_add_binding_action (widget_class, GDK_KEY_space, 0, "simulator.play", NULL);
}

static void
tfsm_axis_view_init (TfsmAxisView *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), draw, NULL, NULL);
  tfsm_follow_style (GTK_WIDGET (self));
}

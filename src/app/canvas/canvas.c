#include "app/canvas/canvas-private.h"

#include <adwaita.h>

#define FIT_MARGIN 14.0
#define REVEAL_MARGIN 20.0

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

TfsmRect
tfsm_canvas_frame (TfsmCanvas *self)
{
  TfsmRect all = { 0, 0, gtk_widget_get_width (GTK_WIDGET (self)),
                   gtk_widget_get_height (GTK_WIDGET (self)) };

  return tfsm_rect_grow (all, -FIT_MARGIN);
}

/* A canvas that has just been shown has no size yet. */
static gboolean
is_in_sight (TfsmCanvas *self)
{
  return self->scene && gtk_widget_get_mapped (GTK_WIDGET (self))
         && gtk_widget_get_width (GTK_WIDGET (self)) > 0;
}

static TfsmCanvas *
active_partner (TfsmCanvas *self)
{
  return self->partner && is_in_sight (self) && is_in_sight (self->partner) ? self->partner : NULL;
}

/* Fits what @measure gives for the scene. With a partner, both scenes must fit both canvases. */
static TfsmViewport
fit_bounds (TfsmCanvas *self, TfsmRect (*measure) (const TfsmScene *scene))
{
  TfsmCanvas *other = active_partner (self) ? self->partner : self;
  TfsmRect bounds = measure (self->scene);
  TfsmRect own = tfsm_canvas_frame (self);
  TfsmRect others = tfsm_canvas_frame (other);

  return tfsm_viewport_fit (
      other == self ? bounds : tfsm_rect_union (bounds, measure (other->scene)),
      tfsm_rect_around (tfsm_rect_centre (own),
                        MIN (tfsm_rect_width (own), tfsm_rect_width (others)) / 2,
                        MIN (tfsm_rect_height (own), tfsm_rect_height (others)) / 2));
}

static TfsmViewport
fit (TfsmCanvas *self)
{
  TfsmViewport whole = fit_bounds (self, tfsm_scene_bounds);

  if (self->scene->lanes->len > 0 && !self->fits_lanes)
    return tfsm_viewport_fit_readably (tfsm_scene_bounds (self->scene), tfsm_canvas_frame (self));
  if (self->scene->lanes->len > 0 || whole.zoom >= TFSM_READING_ZOOM
      || self->scene->legend->len == 0)
    return whole;

  /* The pane has a button for the legend. */
  return fit_bounds (self, tfsm_diagram_bounds);
}

static void
announce (TfsmCanvas *self)
{
  gtk_widget_queue_draw (GTK_WIDGET (self));
  g_signal_emit (self, moved_signal, 0);
}

static void
refresh (TfsmCanvas *self)
{
  TfsmCanvas *partner = self->stands_apart && !self->fitting ? NULL : active_partner (self);

  if (self->fitting && self->scene)
    self->viewport = fit (self);
  announce (self);
  if (!partner)
    return;
  partner->fitting = self->fitting;
  partner->stands_apart = self->stands_apart = FALSE;
  partner->viewport.zoom = self->viewport.zoom;
  tfsm_viewport_centre (
      &partner->viewport,
      tfsm_viewport_to_scene (&self->viewport, tfsm_rect_centre (tfsm_canvas_frame (self))),
      tfsm_canvas_frame (partner));
  announce (partner);
}

void
tfsm_canvas_link (TfsmCanvas *self, TfsmCanvas *other, gboolean linked)
{
  if (linked == (self->partner != NULL))
    return;
  self->partner = linked ? other : NULL;
  other->partner = linked ? self : NULL;
  refresh (self);
}

/* A diagram that was all in sight stays so, and so does what was last brought into view. */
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
  if (!self->fitting && tfsm_rect_width (self->revealed) > 0
      && tfsm_viewport_shows (&self->viewport, self->revealed, was))
    tfsm_viewport_reveal (&self->viewport, self->revealed, tfsm_canvas_frame (self));
  self->size = (TfsmPoint){ width, height };
  refresh (self);
}

void
tfsm_canvas_moved (TfsmCanvas *self)
{
  self->fitting = self->stands_apart = FALSE;
  refresh (self);
}

void
tfsm_canvas_pan (TfsmCanvas *self, double x, double y)
{
  self->viewport.offset = tfsm_point_add (self->viewport.offset, (TfsmPoint){ x, y });
  tfsm_canvas_moved (self);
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
  if (self->partner)
    self->partner->fitting = FALSE;
  self->fitting = FALSE;
}

void
tfsm_canvas_reveal (TfsmCanvas *self, TfsmRect bounds)
{
  self->revealed = bounds;
  if (!is_in_sight (self)
      || tfsm_viewport_shows (&self->viewport, bounds,
                              tfsm_rect_grow (tfsm_canvas_frame (self), FIT_MARGIN)))
    return;
  tfsm_viewport_reveal (&self->viewport, bounds,
                        tfsm_rect_grow (tfsm_canvas_frame (self), -REVEAL_MARGIN));
  tfsm_canvas_moved (self);
}

void
tfsm_canvas_reveal_alone (TfsmCanvas *self, TfsmRect bounds)
{
  TfsmCanvas *partner = g_steal_pointer (&self->partner);

  tfsm_canvas_reveal (self, bounds);
  self->partner = partner;
  if (!partner || self->fitting)
    return;
  partner->fitting = FALSE;
  partner->stands_apart = self->stands_apart = TRUE;
}

void
tfsm_canvas_centre (TfsmCanvas *self, TfsmPoint point)
{
  tfsm_viewport_centre (&self->viewport, point, tfsm_canvas_frame (self));
  tfsm_canvas_moved (self);
}

void
tfsm_canvas_go_to (TfsmCanvas *self, TfsmRect bounds)
{
  self->revealed = bounds;
  if (!is_in_sight (self))
    return;
  if (self->viewport.zoom < TFSM_READING_ZOOM)
    self->viewport.zoom = 1;
  else if (tfsm_viewport_shows (&self->viewport, bounds,
                                tfsm_rect_grow (tfsm_canvas_frame (self), FIT_MARGIN)))
    return;
  tfsm_viewport_centre (&self->viewport, tfsm_rect_centre (bounds), tfsm_canvas_frame (self));
  tfsm_viewport_fill (&self->viewport, tfsm_diagram_bounds (self->scene), tfsm_canvas_frame (self));

  /* The names of the tracks are on the left. */
  if (self->scene->lanes->len > 0)
    {
      tfsm_viewport_reveal (&self->viewport,
                            (TfsmRect){ tfsm_diagram_bounds (self->scene).left, bounds.top,
                                        bounds.right, bounds.bottom },
                            tfsm_canvas_frame (self));
      tfsm_viewport_reveal (&self->viewport, bounds, tfsm_canvas_frame (self));
    }
  tfsm_canvas_moved (self);
}

TfsmRect
tfsm_canvas_get_visible (TfsmCanvas *self)
{
  return tfsm_viewport_visible (&self->viewport,
                                tfsm_rect_grow (tfsm_canvas_frame (self), FIT_MARGIN));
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
tfsm_canvas_set_zoom (TfsmCanvas *self, double zoom)
{
  tfsm_viewport_zoom (&self->viewport, zoom / self->viewport.zoom,
                      tfsm_rect_centre (tfsm_canvas_frame (self)));
  tfsm_canvas_moved (self);
}

void
tfsm_canvas_zoom (TfsmCanvas *self, double steps)
{
  tfsm_canvas_set_zoom (self, self->viewport.zoom * pow (TFSM_ZOOM_STEP, steps));
}

static void
tfsm_canvas_finalize (GObject *object)
{
  TfsmCanvas *self = TFSM_CANVAS (object);

  if (self->partner)
    self->partner->partner = NULL;
  g_clear_pointer (&self->scene, tfsm_scene_unref);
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
  tfsm_canvas_bind_input (widget_class);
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

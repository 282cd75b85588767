#include "app/canvas/canvas-links.h"

#include "app/canvas/linked-highlight.h"
#include "app/canvas/pointing.h"
#include "edit/gestures/feedback.h"
#include "edit/gestures/navigation.h"
#include "views/run-marker.h"

struct _TfsmCanvasLinks
{
  GObject parent_instance;

  TfsmCanvas *canvas;
  TfsmLinkedHighlight *highlight; /* NULL while the canvas is out of sight */
  gboolean alone;

  TfsmBuffer *buffer;
  const TfsmView *view;
  TfsmScene *scene;     /* that the members below refer to */
  TfsmLinks *own_links; /* of a document, made when they are first needed */
  TfsmMachine *base;    /* what a document's links and runs are of */
  TfsmHit hover;
  TfsmItem selected;                           /* in a result */
  TfsmRunMarker run_markers[TFSM_MOST_TRACKS]; /* of the simulator */
  guint n_run_markers;
  TfsmId followed;        /* the state of the run that was last brought into view */
  TfsmItem first_related; /* and the same for a selection elsewhere */
};

G_DEFINE_FINAL_TYPE (TfsmCanvasLinks, tfsm_canvas_links, G_TYPE_OBJECT)

static guint selected_signal;
static guint activated_signal;

static const TfsmLinks *
get_links (TfsmCanvasLinks *self)
{
  if (self->alone || !self->scene)
    return NULL;
  if (self->buffer && !self->own_links)
    self->own_links = tfsm_links_new (self->base, self->base, NULL);
  return self->view ? self->view->links : self->own_links;
}

static TfsmSelection *
copy_selection (TfsmCanvasLinks *self)
{
  return self->buffer && self->scene ? tfsm_selection_copy (self->buffer->selection)
                                     : tfsm_selection_new_for (self->selected);
}

/* Takes @selection. With nothing in it, what others have put in the linked highlight stays, unless
 * @force.
 */
static void
announce (TfsmCanvasLinks *self, TfsmHighlightKind kind, TfsmSelection *selection, gboolean force)
{
  g_autoptr (TfsmSelection) owned = selection;

  if (!self->highlight || self->alone
      || (tfsm_selection_is_empty (selection) && !force
          && !tfsm_linked_highlight_is_from (self->highlight, kind, self)))
    return;

  const TfsmLinks *links = tfsm_selection_is_empty (selection) ? NULL : get_links (self);
  tfsm_linked_highlight_set (self->highlight, kind,
                             links ? tfsm_links_pick (links, selection) : NULL, self);
}

static void
mark_links (TfsmCanvasLinks *self, TfsmMarks *marks)
{
  g_autoptr (TfsmSelection) related = tfsm_selection_new ();
  g_autoptr (TfsmSelection) pointed = tfsm_selection_new ();
  const TfsmLinks *chosen = tfsm_linked_highlight_get (self->highlight, TFSM_HIGHLIGHT_SELECTION);
  const TfsmLinks *hovered = tfsm_linked_highlight_get (self->highlight, TFSM_HIGHLIGHT_HOVER);

  if ((!chosen && !hovered) || !get_links (self))
    return;
  if (hovered && !tfsm_linked_highlight_is_from (self->highlight, TFSM_HIGHLIGHT_HOVER, self))
    tfsm_links_find (get_links (self), hovered, pointed);
  tfsm_mark_selection (marks, self->scene, pointed, TFSM_MARK_LIT);

  if (chosen && !tfsm_linked_highlight_is_from (self->highlight, TFSM_HIGHLIGHT_SELECTION, self)
      && tfsm_links_find (get_links (self), chosen, related))
    tfsm_mark_selection (marks, self->scene, related, TFSM_MARK_LIT);
}

static gboolean
is_shown (TfsmCanvasLinks *self)
{
  return self->highlight && self->scene && self->scene == tfsm_canvas_get_scene (self->canvas);
}

static void
find_run_markers (TfsmCanvasLinks *self)
{
  TfsmInstant instant;
  const TfsmSimulation *simulation =
      is_shown (self) ? tfsm_linked_highlight_get_run (self->highlight, &instant) : NULL;

  self->n_run_markers =
      simulation ? tfsm_find_run_markers (self->scene, self->view ? self->view->base : self->base,
                                          self->view, simulation, instant, self->run_markers)
                 : 0;
}

/* A state that an edit has left selected is not one that the user wants to study. */
static TfsmItem
chosen_item (TfsmCanvasLinks *self)
{
  if (!self->buffer)
    return self->selected;
  return self->buffer->is_chosen ? tfsm_selection_single (self->buffer->selection) : TFSM_NO_ITEM;
}

static void
on_mark (TfsmCanvasLinks *self, TfsmMarks *marks)
{
  find_run_markers (self);
  if (!is_shown (self))
    return;
  mark_links (self, marks);

  TfsmItem chosen = chosen_item (self);
  if (chosen.id != TFSM_NONE && chosen.kind == TFSM_ITEM_STATE && self->n_run_markers == 0)
    marks->states[chosen.id] |= TFSM_MARK_FOCUS;
  if (self->view)
    {
      g_autoptr (TfsmSelection) own = copy_selection (self);

      tfsm_mark_selection (marks, self->scene, own, TFSM_MARK_SELECTED);
      tfsm_mark_hit (marks, self->scene, self->hover);
    }

  for (guint i = 0; i < self->n_run_markers; i++)
    {
      TfsmPosition position = self->run_markers[i].position;

      marks->states[position.state] |= TFSM_MARK_CURRENT;
      if (position.edge != TFSM_NONE)
        marks->edges[position.edge] |= TFSM_MARK_CURRENT;
    }
}

static void
on_painted (TfsmCanvasLinks *self, cairo_t *cr, const TfsmMarks *marks)
{
  tfsm_paint_run_markers (cr, self->scene, self->run_markers, self->n_run_markers, marks->callout,
                          tfsm_current_palette ());
}

static gboolean
opens_up (TfsmCanvasLinks *self, TfsmItem item)
{
  return self->view && item.kind == TFSM_ITEM_STATE && item.id != TFSM_NONE
         && self->scene->nodes[item.id].is_folded;
}

static TfsmHit
hit_at (TfsmCanvasLinks *self, double x, double y)
{
  return is_shown (self) ? tfsm_canvas_hit_test (self->canvas, x, y) : TFSM_NO_HIT;
}

static void
point_at (TfsmCanvasLinks *self, TfsmHit hit)
{
  if (hit.kind == self->hover.kind && hit.item.id == self->hover.item.id
      && hit.n_edges == self->hover.n_edges)
    return;

  TfsmSelection *selection = tfsm_selection_new ();
  self->hover = hit;
  tfsm_select_hit (selection, self->scene, hit, TRUE);
  announce (self, TFSM_HIGHLIGHT_HOVER, selection, FALSE);
}

static void
on_motion (TfsmCanvasLinks *self, double x, double y, GtkEventController *controller)
{
  gboolean dragging = (gtk_event_controller_get_current_event_state (controller)
                       & (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK))
                      != 0;

  point_at (self, dragging || self->alone ? TFSM_NO_HIT : hit_at (self, x, y));
}

static void
on_leave (TfsmCanvasLinks *self)
{
  point_at (self, TFSM_NO_HIT);
}

TfsmItem
tfsm_canvas_links_get_selected (TfsmCanvasLinks *self)
{
  return self->selected;
}

void
tfsm_canvas_links_select (TfsmCanvasLinks *self, TfsmItem item)
{
  self->selected = item;
  if (item.id != TFSM_NONE)
    tfsm_canvas_reveal (self->canvas, tfsm_item_bounds (self->scene, item));
  announce (self, TFSM_HIGHLIGHT_SELECTION, copy_selection (self), TRUE);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
  g_signal_emit (self, selected_signal, 0);
}

static void
on_clicked (TfsmCanvasLinks *self, int count, double x, double y)
{
  TfsmItem item = hit_at (self, x, y).item;

  if (self->buffer)
    announce (self, TFSM_HIGHLIGHT_SELECTION, copy_selection (self), TRUE);
  else if (item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE
           && (count == 2 || opens_up (self, item)))
    g_signal_emit (self, activated_signal, 0, item.id);
  else if (self->scene)
    tfsm_canvas_links_select (self, item);
}

static gboolean
on_key (TfsmCanvasLinks *self, guint key, guint code, GdkModifierType keys)
{
  if (!self->view || !self->scene || keys & GDK_CONTROL_MASK)
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Tab || key == GDK_KEY_ISO_Left_Tab)
    {
      tfsm_canvas_links_select (
          self, tfsm_next_item (self->scene->machine, self->selected, key != GDK_KEY_Tab));
      return self->selected.id != TFSM_NONE;
    }
  if (self->selected.id == TFSM_NONE)
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Escape)
    tfsm_canvas_links_select (self, TFSM_NO_ITEM);
  else if (key == GDK_KEY_Return && self->selected.kind == TFSM_ITEM_STATE)
    g_signal_emit (self, activated_signal, 0, self->selected.id);
  return key == GDK_KEY_Escape || key == GDK_KEY_Return;
}

/* Brings into view the state that a run has come to. */
static void
follow_run (TfsmCanvasLinks *self)
{
  find_run_markers (self);

  TfsmId state = self->n_run_markers > 0 ? self->run_markers[0].position.state : TFSM_NONE;
  if (state != TFSM_NONE && state != self->followed)
    {
      TfsmRect bounds = tfsm_node_bounds (&self->scene->nodes[state]);

      bounds.bottom += self->n_run_markers * TFSM_RUN_MARKER_HEIGHT;
      tfsm_canvas_reveal_alone (self->canvas, bounds);
    }
  self->followed = state;
}

void
tfsm_canvas_links_update (TfsmCanvasLinks *self, TfsmBuffer *buffer, const TfsmView *view)
{
  TfsmScene *scene = buffer && tfsm_buffer_is_drawable (buffer) ? buffer->scene
                     : view                                     ? view->scene
                                                                : NULL;

  self->buffer = buffer;
  self->view = view;
  if (self->base != (buffer ? buffer->behaviour : NULL))
    {
      g_clear_pointer (&self->own_links, tfsm_links_free);
      g_clear_pointer (&self->base, tfsm_machine_unref);
      self->base = buffer ? tfsm_machine_ref (buffer->behaviour) : NULL;
    }
  if (scene != self->scene)
    {
      g_autoptr (TfsmScene) old = self->scene;
      gboolean keeps = old && view && scene && self->selected.id != TFSM_NONE
                       && self->selected.kind == TFSM_ITEM_STATE;

      self->selected = keeps ? tfsm_state_item (tfsm_names_find (
                           scene->machine->state_names,
                           tfsm_machine_state_name (old->machine, self->selected.id)))
                             : TFSM_NO_ITEM;
      self->scene = scene ? tfsm_scene_ref (scene) : NULL;
      point_at (self, TFSM_NO_HIT);
      if (!old)
        {
          self->followed = TFSM_NONE;
          follow_run (self);
        }
    }
  announce (self, TFSM_HIGHLIGHT_SELECTION, copy_selection (self), FALSE);
}

/* Brings into view what stands in a result for a selection elsewhere. */
static void
follow_selection (TfsmCanvasLinks *self)
{
  const TfsmLinks *chosen = tfsm_linked_highlight_get (self->highlight, TFSM_HIGHLIGHT_SELECTION);
  g_autoptr (TfsmSelection) related = tfsm_selection_new ();
  TfsmItem old = self->first_related;

  if (chosen && self->view && is_shown (self) && get_links (self)
      && !tfsm_linked_highlight_is_from (self->highlight, TFSM_HIGHLIGHT_SELECTION, self))
    tfsm_links_find (get_links (self), chosen, related);
  self->first_related = tfsm_selection_first (related);
  if (self->first_related.id != TFSM_NONE
      && (self->first_related.id != old.id || self->first_related.kind != old.kind))
    tfsm_canvas_reveal (self->canvas, tfsm_item_bounds (self->scene, self->first_related));
}

/* One result at a time has a selection. */
static void
on_highlight_changed (TfsmCanvasLinks *self)
{
  if (self->selected.id != TFSM_NONE
      && !tfsm_linked_highlight_is_from (self->highlight, TFSM_HIGHLIGHT_SELECTION, self))
    {
      self->selected = TFSM_NO_ITEM;
      g_signal_emit (self, selected_signal, 0);
    }
  follow_selection (self);
  follow_run (self);
  gtk_widget_queue_draw (GTK_WIDGET (self->canvas));
}

static void
on_map (TfsmCanvasLinks *self)
{
  self->highlight = g_object_ref (tfsm_linked_highlight_of (GTK_WIDGET (self->canvas)));
  g_signal_connect_swapped (self->highlight, "changed", G_CALLBACK (on_highlight_changed), self);
  announce (self, TFSM_HIGHLIGHT_SELECTION, copy_selection (self), FALSE);
}

static void
on_unmap (TfsmCanvasLinks *self)
{
  on_leave (self);
  announce (self, TFSM_HIGHLIGHT_SELECTION, tfsm_selection_new (), FALSE);
  g_signal_handlers_disconnect_by_data (self->highlight, self);
  g_clear_object (&self->highlight);
}

static GtkEventController *
add_controller (TfsmCanvasLinks *self,
                GtkEventController *controller,
                const char *signal,
                GCallback handler)
{
  g_signal_connect_swapped (controller, signal, handler, self);
  gtk_widget_add_controller (GTK_WIDGET (self->canvas), controller);
  return controller;
}

TfsmCanvasLinks *
tfsm_canvas_links_attach (TfsmCanvas *canvas)
{
  TfsmCanvasLinks *self = g_object_new (TFSM_TYPE_CANVAS_LINKS, NULL);

  self->canvas = canvas;
  g_object_set_data_full (G_OBJECT (canvas), "canvas-links", self, g_object_unref);
  g_signal_connect_swapped (canvas, "mark", G_CALLBACK (on_mark), self);
  g_signal_connect_swapped (canvas, "paint", G_CALLBACK (on_painted), self);
  g_signal_connect_swapped (canvas, "map", G_CALLBACK (on_map), self);
  g_signal_connect_swapped (canvas, "unmap", G_CALLBACK (on_unmap), self);
  g_signal_connect_swapped (
      add_controller (self, gtk_event_controller_motion_new (), "motion", G_CALLBACK (on_motion)),
      "leave", G_CALLBACK (on_leave), self);
  add_controller (self, GTK_EVENT_CONTROLLER (gtk_gesture_click_new ()), "released",
                  G_CALLBACK (on_clicked));
  add_controller (self, gtk_event_controller_key_new (), "key-pressed", G_CALLBACK (on_key));
  tfsm_pointing_attach (canvas);
  return self;
}

void
tfsm_canvas_links_set_alone (TfsmCanvasLinks *self)
{
  self->alone = TRUE;
}

static void
tfsm_canvas_links_finalize (GObject *object)
{
  TfsmCanvasLinks *self = TFSM_CANVAS_LINKS (object);

  g_clear_pointer (&self->scene, tfsm_scene_unref);
  g_clear_pointer (&self->own_links, tfsm_links_free);
  g_clear_pointer (&self->base, tfsm_machine_unref);
  G_OBJECT_CLASS (tfsm_canvas_links_parent_class)->finalize (object);
}

static void
tfsm_canvas_links_class_init (TfsmCanvasLinksClass *klass)
{
  G_OBJECT_CLASS (klass)->finalize = tfsm_canvas_links_finalize;
  selected_signal = g_signal_new ("selected", TFSM_TYPE_CANVAS_LINKS, G_SIGNAL_RUN_LAST, 0, NULL,
                                  NULL, NULL, G_TYPE_NONE, 0);
  activated_signal = g_signal_new ("activated", TFSM_TYPE_CANVAS_LINKS, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_UINT);
}

static void
tfsm_canvas_links_init (TfsmCanvasLinks *self)
{
  self->hover = TFSM_NO_HIT;
  self->selected = self->first_related = TFSM_NO_ITEM;
  self->followed = TFSM_NONE;
}

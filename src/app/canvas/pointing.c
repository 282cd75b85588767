#include "app/canvas/pointing.h"

#include "edit/gestures/hit.h"
#include "edit/lines.h"

/* A pointer that only passes over states must not make the diagram blink. */
#define REST_MS 350

typedef struct
{
  TfsmCanvas *canvas;
  TfsmScene *scene; /* that @state is of, or NULL */
  TfsmId state;
  gboolean rested;
  guint timer;
  TfsmCallout callout; /* as last painted */
} Pointing;

static void
on_rested (gpointer data)
{
  Pointing *pointing = data;

  pointing->timer = 0;
  pointing->rested = TRUE;
  gtk_widget_queue_draw (GTK_WIDGET (pointing->canvas));
}

static void
point_at (Pointing *pointing, TfsmScene *scene, TfsmId state)
{
  if (scene == pointing->scene && state == pointing->state)
    return;
  if (pointing->rested)
    gtk_widget_queue_draw (GTK_WIDGET (pointing->canvas));
  pointing->rested = FALSE;
  pointing->state = state;
  g_clear_handle_id (&pointing->timer, g_source_remove);
  g_clear_pointer (&pointing->scene, tfsm_scene_unref);
  if (!scene)
    return;
  pointing->scene = tfsm_scene_ref (scene);
  pointing->timer = g_timeout_add_once (REST_MS, on_rested, pointing);
}

static void
on_leave (Pointing *pointing)
{
  point_at (pointing, NULL, TFSM_NONE);
}

/* Whether the point is on an enlarged card, and not on the state that it stands for. */
static gboolean
is_on_callout (const Pointing *pointing, double x, double y)
{
  const TfsmScene *scene = tfsm_canvas_get_scene (pointing->canvas);
  TfsmPoint point =
      tfsm_viewport_to_scene (tfsm_canvas_get_viewport (pointing->canvas), (TfsmPoint){ x, y });

  return scene && pointing->callout.state < scene->n_nodes
         && tfsm_rect_contains (pointing->callout.place, point)
         && tfsm_node_distance (&scene->nodes[pointing->callout.state], point) > 0;
}

static void
on_pressed (Pointing *pointing, int count, double x, double y, GtkGesture *gesture)
{
  if (!is_on_callout (pointing, x, y))
    return;
  gtk_gesture_set_state (gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  tfsm_canvas_go_to (
      pointing->canvas,
      tfsm_node_bounds (&tfsm_canvas_get_scene (pointing->canvas)->nodes[pointing->callout.state]));
}

static void
on_motion (Pointing *pointing, double x, double y, GtkEventController *controller)
{
  TfsmScene *scene = tfsm_canvas_get_scene (pointing->canvas);
  gboolean dragging = (gtk_event_controller_get_current_event_state (controller)
                       & (GDK_BUTTON1_MASK | GDK_BUTTON2_MASK))
                      != 0;
  TfsmId state = scene && !dragging
                     ? tfsm_hit_state (scene, tfsm_canvas_hit_test (pointing->canvas, x, y))
                     : TFSM_NONE;

  /* The enlarged card of a selected state hides what is under it. */
  if (!pointing->rested && is_on_callout (pointing, x, y))
    state = TFSM_NONE;
  point_at (pointing, state == TFSM_NONE ? NULL : scene, state);
}

static void
on_mark (Pointing *pointing, TfsmMarks *marks)
{
  pointing->callout.state = TFSM_NONE;
  marks->callout = &pointing->callout;
  if (!pointing->rested || pointing->scene != tfsm_canvas_get_scene (pointing->canvas))
    return;
  for (TfsmId state = 0; state < pointing->scene->n_nodes; state++)
    marks->states[state] &= (guint16) ~TFSM_MARK_FOCUS;
  marks->states[pointing->state] |= TFSM_MARK_FOCUS;
}

static gboolean
on_query_tooltip (TfsmCanvas *canvas, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  TfsmHit hit = by_keyboard ? TFSM_NO_HIT : tfsm_canvas_hit_test (canvas, x, y);
  g_autofree char *text = hit.kind == TFSM_HIT_LINE || hit.kind == TFSM_HIT_CAPTION
                              ? tfsm_spell_out_line (tfsm_canvas_get_scene (canvas), hit.item.id)
                              : NULL;

  gtk_tooltip_set_text (tooltip, text);
  return text != NULL;
}

static void
pointing_free (gpointer data)
{
  g_autofree Pointing *pointing = data;

  g_clear_handle_id (&pointing->timer, g_source_remove);
  g_clear_pointer (&pointing->scene, tfsm_scene_unref);
}

void
tfsm_pointing_attach (TfsmCanvas *canvas)
{
  Pointing *pointing = g_memdup2 (
      &(Pointing){ canvas, NULL, TFSM_NONE, .callout.state = TFSM_NONE }, sizeof (Pointing));
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  g_object_set_data_full (G_OBJECT (canvas), "pointing", pointing, pointing_free);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), pointing);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), pointing);
  g_signal_connect_swapped (canvas, "unmap", G_CALLBACK (on_leave), pointing);
  g_signal_connect_swapped (canvas, "mark", G_CALLBACK (on_mark), pointing);
  g_signal_connect (canvas, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  gtk_widget_add_controller (GTK_WIDGET (canvas), motion);
  g_signal_connect_swapped (canvas, "moved", G_CALLBACK (on_leave), pointing);
  g_signal_connect_swapped (click, "pressed", G_CALLBACK (on_pressed), pointing);
  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller (GTK_WIDGET (canvas), click);
  gtk_widget_set_has_tooltip (GTK_WIDGET (canvas), TRUE);
}

#include "app/canvas/pointing.h"

#include "edit/hit.h"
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

  point_at (pointing, state == TFSM_NONE ? NULL : scene, state);
}

static void
on_mark (Pointing *pointing, TfsmMarks *marks)
{
  if (!pointing->rested || pointing->scene != tfsm_canvas_get_scene (pointing->canvas))
    return;
  for (TfsmId state = 0; state < pointing->scene->n_nodes; state++)
    marks->states[state] &= (guint8) ~TFSM_MARK_FOCUS;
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
  Pointing *pointing = g_memdup2 (&(Pointing){ canvas, NULL, TFSM_NONE }, sizeof (Pointing));
  GtkEventController *motion = gtk_event_controller_motion_new ();

  g_object_set_data_full (G_OBJECT (canvas), "pointing", pointing, pointing_free);
  g_signal_connect_swapped (motion, "motion", G_CALLBACK (on_motion), pointing);
  g_signal_connect_swapped (motion, "leave", G_CALLBACK (on_leave), pointing);
  g_signal_connect_swapped (canvas, "unmap", G_CALLBACK (on_leave), pointing);
  g_signal_connect_swapped (canvas, "mark", G_CALLBACK (on_mark), pointing);
  g_signal_connect (canvas, "query-tooltip", G_CALLBACK (on_query_tooltip), NULL);
  gtk_widget_add_controller (GTK_WIDGET (canvas), motion);
  gtk_widget_set_has_tooltip (GTK_WIDGET (canvas), TRUE);
}

/* Times the first picture of a real-sized machine, and moving about in it.
 *
 * Without arguments it uses a generated protocol of 57 states. Otherwise it opens the files given.
 */
#include "app/documents/document-file.h"
#include "bench/frames.h"
#include "support/protocol.h"

#define STEPS 40

static void
move_about (TfsmCanvas *canvas, const char *panning)
{
  for (guint step = 0; step < STEPS; step++)
    {
      TfsmPoint way = tfsm_direction (360.0 * step / STEPS);

      begin ();
      tfsm_canvas_pan (canvas, 23 * way.x, 23 * way.y);
      end (panning);
    }
}

/* Takes @document, whose reading began at @started. */
static void
measure (GtkApplication *application, const char *name, TfsmDocument *document, gint64 started)
{
  open_window (application, document);
  wait_for_frame ();
  record ("first picture, with the window", g_get_monotonic_time () - started);

  TfsmCanvas *canvas = bench.editor->canvas;
  move_about (canvas, "pan, all in sight");
  for (guint step = 0; step < STEPS; step++)
    {
      begin ();
      tfsm_canvas_zoom (canvas, step < STEPS / 2 ? 0.5 : -0.5);
      end ("zoom");
    }
  tfsm_canvas_set_zoom (canvas, 0.6);
  move_about (canvas, "pan, at 60%");
  tfsm_canvas_set_zoom (canvas, 1);
  move_about (canvas, "pan, at 100%");

  tfsm_canvas_fit (canvas);
  for (TfsmId state = 0; state < MIN (STEPS, bench.buffer->scene->n_nodes); state++)
    {
      begin ();
      tfsm_buffer_select (bench.buffer, tfsm_selection_new_for (tfsm_state_item (state)));
      end ("bring a state into focus");
    }
  report (name);
  gtk_window_destroy (GTK_WINDOW (bench.window));
  g_object_unref (document);
}

int
main (int argc, char **argv)
{
  g_autoptr (GtkApplication) application = start_application ();
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *text = protocol_text (random, 57);

  for (int i = MIN (1, argc - 1); i < argc; i++)
    {
      gint64 started = g_get_monotonic_time ();

      measure (application, i > 0 ? argv[i] : "57 states",
               i > 0 ? tfsm_document_open (argv[i], NULL) : tfsm_document_new ("protocol", text),
               started);
    }
  return 0;
}

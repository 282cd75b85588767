#include "app/canvas/canvas-misses.h"

#include "views/fault-marks.h"

static void
on_mark (TfsmCanvas *canvas, TfsmMarks *marks, TfsmDocumentSuite *suite)
{
  const TfsmScore *score = tfsm_document_suite_get (suite)->score;

  if (score && score->misses->len > 0)
    tfsm_mark_misses (marks, tfsm_canvas_get_scene (canvas)->machine, score);
}

void
tfsm_canvas_show_misses (TfsmCanvas *canvas, TfsmDocumentSuite *suite)
{
  g_signal_connect_object (canvas, "mark", G_CALLBACK (on_mark), suite, G_CONNECT_DEFAULT);
  g_signal_connect_object (suite, "scored", G_CALLBACK (gtk_widget_queue_draw), canvas,
                           G_CONNECT_SWAPPED);
}

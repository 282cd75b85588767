#include "app/canvas/canvas-changes.h"

#include "edit/gestures/feedback.h"
#include "edit/scene-selection.h"
#include "views/change-marks.h"

typedef struct
{
  TfsmComparison *comparison;
  guint side;
  TfsmMachine *marked; /* what @marks are for, or NULL */
  TfsmMarks marks;
  gboolean is_new; /* the canvas has come into sight, and has not gone to the chosen change yet */
} Changes;

static Changes *
changes_of (TfsmCanvas *canvas)
{
  return g_object_get_data (G_OBJECT (canvas), "changes");
}

static void
forget_marks (Changes *changes)
{
  g_clear_pointer (&changes->marked, tfsm_machine_unref);
  tfsm_marks_clear (&changes->marks);
}

static void
changes_free (gpointer data)
{
  g_autofree Changes *changes = data;

  forget_marks (changes);
  g_object_unref (changes->comparison);
}

static TfsmSelection *
find_chosen (const Changes *changes, const TfsmScene *scene)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (changes->comparison);
  guint chosen = tfsm_comparison_get_chosen (changes->comparison);

  return scene && chosen != TFSM_NONE ? tfsm_find_change (scene->machine, changes->side, diff,
                                                          tfsm_diff_change (diff, chosen))
                                      : tfsm_selection_new ();
}

static void
on_mark (TfsmCanvas *canvas, TfsmMarks *marks, Changes *changes)
{
  const TfsmDiff *diff = tfsm_comparison_get_diff (changes->comparison);
  const TfsmScene *scene = tfsm_canvas_get_scene (canvas);

  if (!diff)
    return;
  if (changes->marked != scene->machine)
    {
      g_autoptr (TfsmSelection) chosen = find_chosen (changes, scene);

      forget_marks (changes);
      changes->marked = tfsm_machine_ref (scene->machine);
      tfsm_marks_init (&changes->marks, scene->machine);

      /* Nearly all would be marked, which says nothing. */
      if (!diff->little_in_common)
        tfsm_mark_changes (&changes->marks, scene->machine, changes->side, diff);
      tfsm_mark_selection (&changes->marks, scene, chosen, TFSM_MARK_LIT);
    }
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    marks->states[state] |= changes->marks.states[state];
  for (TfsmId edge = 0; edge < scene->machine->edges->len; edge++)
    marks->edges[edge] |= changes->marks.edges[edge];
}

static void
on_changed (TfsmCanvas *canvas)
{
  forget_marks (changes_of (canvas));
  gtk_widget_queue_draw (GTK_WIDGET (canvas));
}

static void
on_chosen (TfsmCanvas *canvas)
{
  const TfsmScene *scene = tfsm_canvas_get_scene (canvas);
  g_autoptr (TfsmSelection) chosen = find_chosen (changes_of (canvas), scene);
  TfsmItem item = tfsm_selection_first (chosen);

  on_changed (canvas);
  if (item.id == TFSM_NONE)
    return;

  /* A line of a card means little without the name of the card. */
  TfsmRect bounds = tfsm_item_bounds (scene, item);
  const TfsmArrow *arrow =
      item.kind == TFSM_ITEM_EDGE ? &scene->arrows[scene->arrow_of_edge[item.id]] : NULL;
  if (arrow)
    bounds = arrow->inside ? tfsm_node_bounds (&scene->nodes[arrow->source]) : arrow->label;
  tfsm_canvas_go_to (canvas, bounds);
}

static void
on_map (TfsmCanvas *canvas, Changes *changes)
{
  changes->is_new = TRUE;
}

static void
on_moved (TfsmCanvas *canvas, Changes *changes)
{
  if (!changes->is_new || !tfsm_canvas_get_scene (canvas)
      || gtk_widget_get_width (GTK_WIDGET (canvas)) == 0)
    return;
  changes->is_new = FALSE;
  on_chosen (canvas);
}

void
tfsm_canvas_show_changes (TfsmCanvas *canvas, TfsmComparison *comparison, guint side)
{
  Changes *changes = g_memdup2 (&(Changes){ g_object_ref (comparison), side }, sizeof (Changes));

  g_object_set_data_full (G_OBJECT (canvas), "changes", changes, changes_free);
  g_signal_connect (canvas, "map", G_CALLBACK (on_map), changes);
  g_signal_connect (canvas, "moved", G_CALLBACK (on_moved), changes);
  g_signal_connect (canvas, "mark", G_CALLBACK (on_mark), changes);
  g_signal_connect_object (comparison, "changed", G_CALLBACK (on_changed), canvas,
                           G_CONNECT_SWAPPED);
  g_signal_connect_object (comparison, "chosen", G_CALLBACK (on_chosen), canvas, G_CONNECT_SWAPPED);
}

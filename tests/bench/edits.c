/* Times each kind of edit in the real window.
 *
 * Without arguments it uses generated machines. Otherwise it opens the files given. */
#include "app/documents/document-file.h"
#include "bench/frames.h"
#include "edit/gestures/navigation.h"
#include "support/grid-machine.h"

#include <glib/gstdio.h>
#include <unistd.h>

#define ROUNDS 7
#define DRAG_STEPS 6

/* An edit that came to nothing would be timed as a quick one. */
static void
time_edit (const char *kind, const char *action)
{
  g_autofree char *before = g_strdup (tfsm_buffer_text (bench.buffer));

  begin ();
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), action, NULL);
  end (kind);
  g_assert_cmpstr (before, !=, tfsm_buffer_text (bench.buffer));
  g_assert_true (tfsm_buffer_is_drawable (bench.buffer));
}

static void
undo (void)
{
  time_edit ("undo", "win.undo");
}

static TfsmPointer
pointer_at (TfsmPoint point)
{
  return (TfsmPointer){ point, tfsm_canvas_get_viewport (bench.editor->canvas)->zoom };
}

/* Zoomed out, a press may land on a neighbour, which is as good. */
static void
time_drag (const char *moving, const char *dropping, TfsmPoint from, TfsmPoint way)
{
  TfsmGestures *gestures = bench.editor->gestures;
  double stretch = 1 / MIN (1, 4 * pointer_at (from).zoom);

  begin ();
  tfsm_canvas_editor_follow (bench.editor, tfsm_gestures_press (gestures, pointer_at (from), 1));
  end ("select");
  for (guint step = 1; step <= DRAG_STEPS; step++)
    {
      begin ();
      tfsm_gestures_move (gestures,
                          pointer_at (tfsm_point_along (from, way, stretch * step / DRAG_STEPS)));
      tfsm_canvas_editor_follow (bench.editor, NULL);
      end (moving);
    }
  if (!gestures->preview)
    {
      tfsm_gestures_cancel (gestures);
      return;
    }
  begin ();
  tfsm_canvas_editor_follow (bench.editor, tfsm_gestures_release (gestures));
  end (dropping);
}

static void
time_typing (const char *kind, const char *text)
{
  GtkWidget *entry = find (GTK_WIDGET (bench.editor->entry), GTK_TYPE_ENTRY);

  begin ();
  gtk_editable_set_text (GTK_EDITABLE (entry), text);
  end ("a key in a label or name");
  begin ();
  g_signal_emit_by_name (entry, "activate");
  end (kind);
  g_assert_null (tfsm_inline_entry_get_scene (bench.editor->entry));
}

static void
select_item (TfsmItem item)
{
  tfsm_buffer_select (bench.buffer, tfsm_selection_new_for (item));
}

static void
time_arrow_key (const char *kind)
{
  g_autoptr (GListModel) controllers =
      gtk_widget_observe_controllers (GTK_WIDGET (bench.editor->canvas));
  g_autoptr (TfsmScene) before = tfsm_scene_ref (bench.buffer->scene);
  gboolean handled = FALSE;

  begin ();
  for (guint i = 0; !handled && i < g_list_model_get_n_items (controllers); i++)
    {
      g_autoptr (GObject) controller = g_list_model_get_item (controllers, i);

      if (GTK_IS_EVENT_CONTROLLER_KEY (controller))
        g_signal_emit_by_name (controller, "key-pressed", GDK_KEY_Right, 0, 0, &handled);
    }
  end (kind);
  g_assert_true (bench.buffer->scene != before);
}

static void
edit_state (TfsmId state, TfsmId other)
{
  time_drag ("drag a state, each frame", "drop it", bench.buffer->scene->nodes[state].centre,
             (TfsmPoint){ 70, 50 });
  undo ();
  time_edit ("redo", "win.redo");
  undo ();
  select_item (tfsm_state_item (state));
  time_arrow_key ("move by an arrow key");
  undo ();
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), "editor.rename", NULL);
  time_typing ("rename a state", "renamed");
  undo ();
  select_item (tfsm_state_item (state == bench.buffer->machine->initial ? other : state));
  time_edit ("make a state initial", "editor.make-initial");
  undo ();
  select_item (tfsm_state_item (state));
  time_edit ("add a state", "editor.add-state");
  time_typing ("rename a state", "added");
  undo ();
  select_item (tfsm_state_item (state));
  time_edit ("duplicate or paste a state", "editor.duplicate");
  undo ();

  TfsmSelection *both = tfsm_selection_new_for (tfsm_state_item (state));
  tfsm_selection_set (both, tfsm_state_item (other), TRUE);
  tfsm_buffer_select (bench.buffer, both);
  time_edit ("align two states", bench.buffer->scene->nodes[state].centre.y
                                         == bench.buffer->scene->nodes[other].centre.y
                                     ? "editor.align-column"
                                     : "editor.align-row");
  undo ();
  select_item (tfsm_state_item (state));
  time_edit ("delete a state", "editor.delete");
  undo ();
}

static void
edit_edge (TfsmId state, TfsmId other)
{
  TfsmGestures *gestures = bench.editor->gestures;
  TfsmItem edge = tfsm_edge_item (bench.buffer->machine->edges->len);

  select_item (tfsm_state_item (state));
  tfsm_gestures_begin (gestures, TFSM_GESTURE_TRANSITION);
  tfsm_gestures_aim (gestures, other, (TfsmPoint){ 0, 0 });
  begin ();
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), "editor.confirm", NULL);
  end ("draw an edge");
  time_typing ("accept its label", "[0,3): new/edge");

  select_item (edge);
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), "editor.rename", NULL);
  time_typing ("change a label", "[0,30000): changed/label");
  time_arrow_key ("bend an edge");
  time_drag ("drag a label, each frame", "drop it",
             tfsm_rect_centre (tfsm_item_bounds (bench.buffer->scene, edge)),
             (TfsmPoint){ 30, 30 });

  select_item (edge);
  tfsm_gestures_begin (gestures, TFSM_GESTURE_HEAD);
  tfsm_gestures_aim (gestures, state, (TfsmPoint){ 0, 0 });
  time_edit ("reconnect an edge", "editor.confirm");
  time_edit ("delete an edge", "editor.delete");
  while (tfsm_history_can_undo (bench.buffer->history))
    undo ();
}

/* A long text is read once the typing pauses; that reading takes as long as an undo. */
static void
edit_beside_text (TfsmId state)
{
  GtkTextIter end_of_text;

  gtk_widget_activate_action (bench.window, "win.show-text", NULL);
  GtkWidget *view = find (bench.window, GTK_TYPE_TEXT_VIEW);
  GtkTextBuffer *text = gtk_text_view_get_buffer (GTK_TEXT_VIEW (view));
  while (g_main_context_iteration (NULL, FALSE))
    continue;

  gtk_text_buffer_get_end_iter (text, &end_of_text);
  gtk_text_iter_backward_char (&end_of_text);
  gtk_text_buffer_place_cursor (text, &end_of_text);
  gtk_text_buffer_insert_at_cursor (text, "\ns0 -> s0 typed/o", -1);
  begin ();
  gtk_text_buffer_insert_at_cursor (text, "k", -1);
  end ("a key in the text");

  gtk_widget_grab_focus (GTK_WIDGET (bench.editor->canvas));
  select_item (tfsm_state_item (state));
  time_arrow_key ("move, with the text shown");
  gtk_stack_set_visible_child_name (GTK_STACK (gtk_widget_get_ancestor (view, GTK_TYPE_STACK)),
                                    "inspector");
  while (tfsm_history_can_undo (bench.buffer->history))
    tfsm_buffer_undo (bench.buffer);
}

static void
edit_everything (void)
{
  begin ();
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), "editor.select-all", NULL);
  end ("select everything");
  time_arrow_key ("move everything");
  time_edit ("undo that", "win.undo");
  time_edit ("delete everything", "editor.delete");
  time_edit ("undo that", "win.undo");
}

static void
measure_edits (const char *name, gboolean fitted)
{
  TfsmCanvas *canvas = bench.editor->canvas;
  g_autofree char *title = g_strdup_printf ("%s, %s", name, fitted ? "all in sight" : "at 100%");

  for (guint round = 0; round < ROUNDS; round++)
    {
      const TfsmScene *scene = bench.buffer->scene;
      TfsmPoint middle = tfsm_rect_centre (tfsm_scene_bounds (scene));
      TfsmId state = tfsm_state_towards (scene, middle, tfsm_direction (round * 50.0));
      TfsmId other = tfsm_state_towards (scene, scene->nodes[state].centre,
                                         tfsm_direction (round * 50.0 + 180));

      tfsm_canvas_fit (canvas);
      tfsm_canvas_hold (canvas);
      if (!fitted)
        tfsm_canvas_zoom (canvas, -log (tfsm_canvas_get_viewport (canvas)->zoom) / log (1.2));
      wait_for_frame ();
      begin ();
      tfsm_canvas_pan (canvas, 24, 12);
      end ("pan");
      edit_state (state, other);
      edit_edge (state, other);
      edit_beside_text (state);
      edit_everything ();
    }
  report (title);
}

static void
on_file_done (const GError *error, gpointer done)
{
  g_assert_no_error ((GError *) error);
  *(gboolean *) done = TRUE;
}

/* Records the longest time for which the main loop is held, from begin() until @done is set. */
static void
end_when (const char *kind, const gboolean *done)
{
  gint64 longest = g_get_monotonic_time () - bench.started;

  while (!*done)
    {
      gint64 start = g_get_monotonic_time ();
      gboolean worked = g_main_context_iteration (NULL, FALSE);

      longest = MAX (longest, g_get_monotonic_time () - start);
      if (!worked)
        g_usleep (500);
    }
  record (kind, longest);
}

static void
set_flag (gboolean *flag)
{
  *flag = TRUE;
}

static void
measure_background_work (const char *name)
{
  g_autofree char *title = g_strdup_printf ("%s, the longest pause of the window", name);
  g_autofree char *path = NULL;
  gboolean done = FALSE;

  close (g_file_open_tmp ("bench-XXXXXX.tfsm", &path, NULL));
  begin ();
  tfsm_document_save (bench.document, path, TRUE, on_file_done, &done);
  end_when ("save", &done);

  g_autofree char *changed = g_strconcat ("# changed\n", tfsm_buffer_text (bench.buffer), NULL);
  g_file_set_contents (path, changed, -1, NULL);
  done = FALSE;
  begin ();
  tfsm_document_reload (bench.document, on_file_done, &done);
  end_when ("reload", &done);

  done = FALSE;
  gulong handler = g_signal_connect_swapped (gtk_widget_get_clipboard (bench.window), "changed",
                                             G_CALLBACK (set_flag), &done);
  begin ();
  gtk_widget_activate_action (GTK_WIDGET (bench.editor), "pane.copy-image", NULL);
  end_when ("copy as an image", &done);
  g_signal_handler_disconnect (gtk_widget_get_clipboard (bench.window), handler);

  g_unlink (path);
  report (title);
}

/* Takes @document. */
static void
measure (GtkApplication *application, const char *name, TfsmDocument *document)
{
  open_window (application, document);
  measure_edits (name, FALSE);
  measure_edits (name, TRUE);
  measure_background_work (name);
  gtk_window_destroy (GTK_WINDOW (bench.window));
  g_object_unref (document);
}

int
main (int argc, char **argv)
{
  /* The larger stops just short of the limit of drawing, to leave room for what is added. */
  static const int sizes[] = { 500, 4995 };
  g_autoptr (GtkApplication) application = start_application ();

  for (int i = 1; i < argc; i++)
    measure (application, argv[i], tfsm_document_open (argv[i], NULL));
  for (guint i = 0; argc == 1 && i < G_N_ELEMENTS (sizes); i++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (1);
      g_autofree char *text = grid_machine_text (random, sizes[i], sizes[i]);
      g_autofree char *name = g_strdup_printf ("%d states", sizes[i]);

      measure (application, name, tfsm_document_new (name, text));
    }
  return 0;
}

#include "bench/frames.h"

#include "app/documents/document-layout.h"
#include "app/window.h"
#include "core/util/program.h"

Bench bench;

static void
on_before_paint (void)
{
  bench.frame_started = g_get_monotonic_time ();
}

static void
on_after_paint (void)
{
  bench.frame_time = g_get_monotonic_time () - bench.frame_started;
  bench.painted = TRUE;
}

void
wait_for_frame (void)
{
  bench.painted = FALSE;
  gdk_frame_clock_request_phase (gtk_widget_get_frame_clock (bench.window),
                                 GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  while (!bench.painted)
    g_main_context_iteration (NULL, TRUE);
}

void
record (const char *kind, gint64 microseconds)
{
  double milliseconds = (double) microseconds / 1000;

  if (!g_hash_table_contains (bench.times, kind))
    {
      g_hash_table_insert (bench.times, (gpointer) kind,
                           g_array_new (FALSE, FALSE, sizeof (double)));
      g_ptr_array_add (bench.kinds, (gpointer) kind);
    }
  g_array_append_val (g_hash_table_lookup (bench.times, kind), milliseconds);
}

void
begin (void)
{
  wait_for_frame ();
  bench.started = g_get_monotonic_time ();
}

void
end (const char *kind)
{
  gint64 handler = g_get_monotonic_time () - bench.started;

  wait_for_frame ();
  record (kind, handler + bench.frame_time);
}

GtkWidget *
find (GtkWidget *widget, GType type)
{
  GtkWidget *found = G_TYPE_CHECK_INSTANCE_TYPE (widget, type) ? widget : NULL;

  for (GtkWidget *child = gtk_widget_get_first_child (widget); child && !found;
       child = gtk_widget_get_next_sibling (child))
    if (gtk_widget_get_visible (child))
      found = find (child, type);
  return found;
}

static int
compare_times (gconstpointer a, gconstpointer b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

void
report (const char *title)
{
  g_print ("%s: the median and the slowest, in ms\n", title);
  for (guint i = 0; i < bench.kinds->len; i++)
    {
      GArray *times = g_hash_table_lookup (bench.times, bench.kinds->pdata[i]);

      g_array_sort (times, compare_times);
      g_print ("  %-28s %6.1f %6.1f\n", (char *) bench.kinds->pdata[i],
               g_array_index (times, double, times->len / 2),
               g_array_index (times, double, times->len - 1));
    }
  g_hash_table_remove_all (bench.times);
  g_ptr_array_set_size (bench.kinds, 0);
}

void
open_window (GtkApplication *application, TfsmDocument *document)
{
  bench.window = g_object_new (TFSM_TYPE_WINDOW, "application", application, NULL);
  bench.document = document;
  bench.buffer = tfsm_document_get_buffer (document);
  tfsm_workspace_add (tfsm_workspace_of (bench.window), document);
  gtk_window_present (GTK_WINDOW (bench.window));
  bench.editor = TFSM_CANVAS_EDITOR (find (bench.window, TFSM_TYPE_CANVAS_EDITOR));
  g_signal_connect (gtk_widget_get_frame_clock (bench.window), "before-paint", on_before_paint,
                    NULL);
  g_signal_connect_after (gtk_widget_get_frame_clock (bench.window), "after-paint", on_after_paint,
                          NULL);
  while (tfsm_document_lay_out (document) || gtk_widget_get_width (GTK_WIDGET (bench.editor)) == 0)
    wait_for_frame ();
}

GtkApplication *
start_application (void)
{
  AdwApplication *application = adw_application_new (NULL, G_APPLICATION_NON_UNIQUE);

  tfsm_keep_freed_memory ();
  g_application_set_resource_base_path (G_APPLICATION (application), "/org/tfsm/Editor");
  g_application_set_default (G_APPLICATION (application));
  g_application_register (G_APPLICATION (application), NULL, NULL);
  g_object_set (gtk_settings_get_default (), "gtk-enable-animations", FALSE, NULL);
  bench.kinds = g_ptr_array_new ();
  bench.times =
      g_hash_table_new_full (g_str_hash, g_str_equal, NULL, (GDestroyNotify) g_array_unref);
  return GTK_APPLICATION (application);
}

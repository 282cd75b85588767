#include "app/dialogs/print.h"

#include "app/dialogs/messages.h"
#include "diagram/paint/painter.h"
#include "export/image.h"

#include <glib/gi18n.h>

#define POINTS_PER_PIXEL 0.75

static void
on_draw_page (GtkPrintOperation *operation, GtkPrintContext *context, int page, gpointer scene)
{
  TfsmPicture picture = tfsm_scene_picture (scene);
  TfsmPoint size = tfsm_export_size (&picture, 1);
  TfsmPoint room = { gtk_print_context_get_width (context),
                     gtk_print_context_get_height (context) };
  double scale = fmin (POINTS_PER_PIXEL, fmin (room.x / size.x, room.y / size.y));
  cairo_t *cr = gtk_print_context_get_cairo_context (context);

  cairo_translate (cr, (room.x - size.x * scale) / 2, (room.y - size.y * scale) / 2);
  tfsm_export_paint (cr, &picture, &(TfsmExportOptions){ scale, TRUE });
}

void
tfsm_print_scene (GtkWidget *near, TfsmScene *scene, const char *name)
{
  g_autoptr (GtkPrintOperation) operation = gtk_print_operation_new ();
  g_autoptr (GtkPageSetup) setup = gtk_page_setup_new ();
  g_autoptr (GtkWidget) window = GTK_WIDGET (g_object_ref (gtk_widget_get_root (near)));
  g_autoptr (TfsmScene) kept = tfsm_scene_ref (scene);
  g_autoptr (GError) error = NULL;
  TfsmRect bounds = tfsm_scene_bounds (scene);

  if (bounds.right - bounds.left > bounds.bottom - bounds.top)
    gtk_page_setup_set_orientation (setup, GTK_PAGE_ORIENTATION_LANDSCAPE);
  gtk_print_operation_set_default_page_setup (operation, setup);
  gtk_print_operation_set_embed_page_setup (operation, TRUE);
  gtk_print_operation_set_job_name (operation, name);
  gtk_print_operation_set_n_pages (operation, 1);
  gtk_print_operation_set_unit (operation, GTK_UNIT_POINTS);
  g_signal_connect (operation, "draw-page", G_CALLBACK (on_draw_page), kept);
  gtk_print_operation_run (operation, GTK_PRINT_OPERATION_ACTION_PRINT_DIALOG, GTK_WINDOW (window),
                           &error);
  if (error)
    tfsm_show_error (window, _ ("Could Not Print"), error->message);
}

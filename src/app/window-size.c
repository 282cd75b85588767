#include "app/window-size.h"

static GdkSurface *
surface_of (GtkWidget *widget)
{
  return gtk_native_get_surface (GTK_NATIVE (gtk_widget_get_root (widget)));
}

static void
on_realize (GtkWidget *widget, gpointer group)
{
  g_signal_group_set_target (group, surface_of (widget));
}

/* Widgets have no signal for their size. The surface tells its own before they are laid out. */
void
tfsm_follow_window_size (gpointer widget, GCallback callback)
{
  GSignalGroup *group = g_signal_group_new (GDK_TYPE_SURFACE);

  g_signal_group_connect_object (group, "notify::width", callback, widget, G_CONNECT_SWAPPED);
  g_signal_group_connect_object (group, "notify::height", callback, widget, G_CONNECT_SWAPPED);
  g_object_set_data_full (widget, "window-size", group, g_object_unref);
  g_signal_connect_after (widget, "realize", G_CALLBACK (on_realize), group);
}

void
tfsm_get_window_size (gpointer widget, int *width, int *height)
{
  GtkRoot *root = gtk_widget_get_root (widget);
  GdkSurface *surface = root ? surface_of (widget) : NULL;
  double shadow_x = 0;
  double shadow_y = 0;

  *width = *height = 0;
  if (surface && gdk_surface_get_width (surface) > 1)
    {
      gtk_native_get_surface_transform (GTK_NATIVE (root), &shadow_x, &shadow_y);
      *width = gdk_surface_get_width (surface) - (int) (2 * shadow_x);
      *height = gdk_surface_get_height (surface) - (int) (2 * shadow_y);
    }
  else if (root)
    gtk_window_get_default_size (GTK_WINDOW (root), width, height);
}

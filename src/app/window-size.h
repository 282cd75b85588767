/* The size of the window, for the parts that show more when there is room. */
#pragma once

#include <gtk/gtk.h>

/* Calls @callback with @widget whenever its window has another size. */
void tfsm_follow_window_size (gpointer widget, GCallback callback);

/* Until the window is on the screen, this is the size that it will ask for. */
void tfsm_get_window_size (gpointer widget, int *width, int *height);

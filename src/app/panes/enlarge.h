/* Lets one widget fill its page, by hiding the other side of each GtkPaned around it. */
#pragma once

#include <gtk/gtk.h>

/* Returns the widgets that it hid. Freeing the array shows them again. */
GPtrArray *tfsm_enlarge (GtkWidget *widget);

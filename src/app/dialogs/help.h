/* The manual, the list of shortcuts, and About. */
#pragma once

#include <gtk/gtk.h>

void tfsm_help_add_actions (GtkApplicationWindow *window);

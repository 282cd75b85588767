/* Prints a diagram on one page, reduced if it does not fit. */
#pragma once

#include "diagram/scene/scene.h"

#include <gtk/gtk.h>

void tfsm_print_scene (GtkWidget *near, TfsmScene *scene, const char *name);

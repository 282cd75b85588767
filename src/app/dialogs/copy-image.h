/* Puts a diagram on the clipboard, as PNG and as SVG; the program that pastes chooses. */
#pragma once

#include "diagram/scene/scene.h"

#include <gtk/gtk.h>

void tfsm_copy_scene (GtkWidget *near, TfsmScene *scene);

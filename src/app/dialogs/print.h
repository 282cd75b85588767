/* Hands a picture to the clipboard or to a printer. */
#pragma once

#include "export/image.h"

#include <gtk/gtk.h>

/* As PNG and as SVG; the program that pastes chooses. */
void tfsm_copy_scene (GtkWidget *near, const TfsmScene *scene);

/* On one page, reduced if it does not fit. */
void tfsm_print_scene (GtkWidget *near, TfsmScene *scene, const char *name);

/* What the footer of a pane says about symbols: the legend, and which of them are hidden. Each
 * function fills the popover of @button afresh. */
#pragma once

#include "diagram/scene/scene.h"
#include "views/hiding.h"

#include <gtk/gtk.h>

void tfsm_show_legend (GtkMenuButton *button, const TfsmScene *scene);

/* A check button for each symbol of @machine. Toggling one activates "pane.hide" with whether it is
 * an output, its name, and whether it is to be hidden. */
void tfsm_show_symbol_choice (GtkMenuButton *button,
                              const TfsmMachine *machine,
                              const TfsmHidden *hidden);

/* Lays out the compact style with Graphviz's dot: in layers from the initial state down.
 *
 * Each label is a node of its own, through which its arrow runs. So it has its room, and there is
 * no doubt which arrow it belongs to. */
#pragma once

#include "diagram/scene/scene.h"

#include <gio/gio.h>

/* Gives the cards of @scene their places and its arrows their splines, but routes nothing. Returns
 * FALSE if Graphviz fails, is too slow or is cancelled. */
gboolean tfsm_put_in_layers (TfsmScene *scene, GCancellable *cancellable);

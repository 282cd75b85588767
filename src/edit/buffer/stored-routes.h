/* Makes a saved drawing open as it looked.
 *
 * An edit reroutes only what it touches, so the routes on the screen depend on the edits that led
 * there, while a file that is opened is routed afresh. The few routes that would come out
 * differently are written into the file. */
#pragma once

#include "diagram/scene/scene.h"

#include <gio/gio.h>

/* Returns @text, of which @scene is the picture, with those routes. It comes back as it is if it
 * was typed in a form of its own, which writing would not keep; if a state has no place; and if it
 * has over 2,500 arrows. Routes the scene several times, so it belongs in another thread. */
char *tfsm_text_with_routes (const char *text, const TfsmScene *scene, GCancellable *cancellable);

/* From a machine to a scene that is ready to paint. */
#pragma once

#include "diagram/scene/scene.h"

#include <gio/gio.h>

/* States stand where the drawing data says, and those without a place go beside their neighbours.
 * If none has one, Graphviz places them all, which may take seconds.
 * Fails if @machine is too large to draw, or the work is cancelled. */
TfsmScene *tfsm_lay_out (const TfsmMachine *machine, GCancellable *cancellable, GError **error);

/* Where the states with no drawing data stood before, by name, so that an edit leaves them there.
 */
GHashTable *tfsm_places_new (void);

/* Adds the states of @scene that have no drawing data, or @all of them. */
void tfsm_places_remember (GHashTable *places, const TfsmScene *scene, gboolean all);

/* Places the nodes of @scene, and routes nothing. Fails where that would need Graphviz. */
gboolean tfsm_place_quickly (TfsmScene *scene, GHashTable *places);

/* Like tfsm_lay_out(), with @places (or NULL) for the states that have none. Returns NULL where
 * that would need Graphviz, or fail. */
TfsmScene *
tfsm_lay_out_quickly (const TfsmMachine *machine, TfsmNotation notation, GHashTable *places);

/* Places all the nodes of @scene with Graphviz, and routes it. If Graphviz is too slow or fails,
 * a quicker engine is tried, and then plain rows. Fails only if cancelled. */
gboolean tfsm_arrange (TfsmScene *scene, GCancellable *cancellable, GError **error);

/* Places and routes @scene: quickly if that will do, and otherwise afresh. */
gboolean tfsm_complete_layout (TfsmScene *scene,
                               GHashTable *places,
                               GCancellable *cancellable,
                               GError **error);

/* Sets the labels of the edges that share an arrow. */
#pragma once

#include "core/model/outgoing.h"
#include "diagram/scene/scene.h"

/* Gives the captions their order, texts and places, and each arrow the size of its label.
 * @automaton is NULL unless the scene has that notation. */
void tfsm_captions_set (TfsmScene *scene, const TfsmOutgoing *automaton);

/* Whether two edges have the same guard and output, and in a merged machine the same difference. */
gboolean tfsm_same_answer (const TfsmEdge *a, const TfsmEdge *b);

/* Brings together those of @captions that have, if there are any, and returns whether there are. */
gboolean tfsm_captions_group (TfsmScene *scene, TfsmCaption *captions, guint count);

/* Sets the lines of a plain label flush left, and indents those that continue a list. */
void tfsm_captions_align_left (TfsmScene *scene, TfsmArrow *arrow);

/* Edits of the selection that need no gesture. Each is one step; the buffer must be drawable. */
#pragma once

#include "edit/buffer/buffer.h"

void tfsm_select_all (TfsmBuffer *buffer);
void tfsm_delete_selection (TfsmBuffer *buffer);
void tfsm_set_initial (TfsmBuffer *buffer, TfsmId state);

/* Moves the selected states by @way. With only edges selected, bends or swings them that way. */
void tfsm_nudge (TfsmBuffer *buffer, TfsmPoint way, guint series);
void tfsm_nudge_labels (TfsmBuffer *buffer, TfsmPoint way, guint series);

/* Lets the selected edges and their labels find their own places again. */
void tfsm_reset_edges (TfsmBuffer *buffer);

/* Writes the drawing data of @arrow into all the edges of @machine that it stands for. */
void
tfsm_store_arrow_drawing (TfsmMachine *machine, const TfsmScene *scene, const TfsmArrow *arrow);

/* Set the drawing data of @arrow so that its curve passes through, or its label stands at, @point.
 */
void tfsm_bend_through (const TfsmScene *scene, TfsmArrow *arrow, TfsmPoint point);
void tfsm_move_label (TfsmArrow *arrow, TfsmPoint point);

/* @machine without its drawing data, for Graphviz to lay out; and the edit that takes the result.
 */
TfsmMachine *tfsm_without_drawing (const TfsmMachine *machine);
void tfsm_adopt_layout (TfsmBuffer *buffer, const TfsmScene *scene);

/* The machine of @buffer as it is to be laid out in @style, for tfsm_adopt_layout(). Going back to
 * the style before brings back its drawing. */
TfsmMachine *tfsm_restyle (const TfsmBuffer *buffer, TfsmStyle style);

/* Expands lists of inputs and catch-alls, as tfsm_expand_labels() does. The buffer must be
 * readable. */
gboolean tfsm_expand_buffer (TfsmBuffer *buffer, GError **error);

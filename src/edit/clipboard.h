/* Parts of machines as text. In it, a state with a place is part of the copy; one without is only
 * the end of an edge, and stands for the state of that name wherever it is pasted. */
#pragma once

#include "edit/buffer/buffer.h"

/* The selected states and edges, with all the edges between those states. */
char *tfsm_copy (const TfsmBuffer *buffer);

/* Adds @text to the machine and selects it, with its middle at @near if that is not NULL, and in
 * any case where it covers no state. */
gboolean tfsm_paste (TfsmBuffer *buffer, const char *text, const TfsmPoint *near, GError **error);

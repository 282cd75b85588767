/* Lays a document out in the background. An edit meanwhile cancels that. */
#pragma once

#include "app/documents/document.h"

/* Has the machine laid out if it needs to be, and returns whether that, or arranging, is under way.
 */
gboolean tfsm_document_lay_out (TfsmDocument *self);

/* Lets Graphviz place everything anew, as one step. */
void tfsm_document_arrange (TfsmDocument *self);

/* The same in another style. */
void tfsm_document_set_style (TfsmDocument *self, TfsmStyle style);

/* The text of a document. It and the drawing follow each other. */
#pragma once

#include "app/documents/document.h"

#include <adwaita.h>

#define TFSM_TYPE_TEXT_VIEW (tfsm_text_view_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTextView, tfsm_text_view, TFSM, TEXT_VIEW, AdwBin)

void tfsm_text_view_set_document (TfsmTextView *self, TfsmDocument *document);

/* Puts the cursor at a place, which counts from 1, and takes the focus. */
void tfsm_text_view_go_to (TfsmTextView *self, guint line, guint column);

/* A pane in which a document is edited. Of one that is too large to draw, it shows a neighbourhood.
 * Its property "alone" says that it has the page to itself. */
#pragma once

#include "app/documents/comparison.h"
#include "app/documents/document-suite.h"
#include "app/panes/pane.h"

#define TFSM_TYPE_DOCUMENT_PANE (tfsm_document_pane_get_type ())
G_DECLARE_FINAL_TYPE (TfsmDocumentPane, tfsm_document_pane, TFSM, DOCUMENT_PANE, TfsmPane)

/* With NULL, it shows its "placeholder" and offers to open a machine. */
void tfsm_document_pane_show (TfsmDocumentPane *self, TfsmDocument *document);

/* Marks what @comparison finds in the document, which is its side @side. */
void
tfsm_document_pane_show_changes (TfsmDocumentPane *self, TfsmComparison *comparison, guint side);

/* Marks what @suite leaves untested. */
void tfsm_document_pane_show_misses (TfsmDocumentPane *self, TfsmDocumentSuite *suite);

/* Lets the editors of two panes pan and zoom together, or no longer. */
void tfsm_document_pane_link (TfsmDocumentPane *self, TfsmDocumentPane *other, gboolean linked);

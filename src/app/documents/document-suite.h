/* The suite of a document and its score, which follow its edits.
 *
 * Signals:
 *   "changed"  there is another suite, or none
 *   "scored"   there is another score, or none; also whenever work begins or ends */
#pragma once

#include "app/documents/document.h"
#include "core/testing/score.h"

#define TFSM_TYPE_DOCUMENT_SUITE (tfsm_document_suite_get_type ())
G_DECLARE_FINAL_TYPE (TfsmDocumentSuite, tfsm_document_suite, TFSM, DOCUMENT_SUITE, GObject)

typedef struct
{
  TfsmSuite *opened; /* if NULL, a suite is made */
  gboolean is_complete;
  guint extra_states;
  gint64 step;
} TfsmSuiteSource;

/* After an edit, the previous one stands for a moment. */
typedef struct
{
  TfsmMachine *machine;
  TfsmSuite *suite;
  TfsmScore *score;
  GError *error; /* why there is no suite, or else no score */
} TfsmSuiteResult;

/* @document may be NULL. Nothing is computed unless it is @watched. */
void tfsm_document_suite_set (TfsmDocumentSuite *self,
                              TfsmDocument *document,
                              TfsmSuiteSource source,
                              gboolean watched);

TfsmDocument *tfsm_document_suite_get_document (TfsmDocumentSuite *self);
const TfsmSuiteResult *tfsm_document_suite_get (TfsmDocumentSuite *self);

/* Whether the suite is that of the document as it is now, and whether any work goes on. */
gboolean tfsm_document_suite_is_current (TfsmDocumentSuite *self);
gboolean tfsm_document_suite_is_busy (TfsmDocumentSuite *self);

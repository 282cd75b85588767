/* One run of a suite at a time, in the background. Its signal "changed" says that a run has begun,
 * ended or been forgotten. */
#pragma once

#include "app/documents/document-suite.h"
#include "core/testing/execution.h"

#define TFSM_TYPE_TEST_RUN (tfsm_test_run_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTestRun, tfsm_test_run, TFSM, TEST_RUN, GObject)

/* It forgets its outcome, and stops, whenever @suite changes. */
TfsmTestRun *tfsm_test_run_new (TfsmDocumentSuite *suite);

/* The suite must be current. @command is split into words as by a shell. */
void tfsm_test_run_start_program (TfsmTestRun *self, const char *command);
void tfsm_test_run_start_machine (TfsmTestRun *self, TfsmDocument *document);

/* The tests that have been run by then make the outcome. */
void tfsm_test_run_stop (TfsmTestRun *self);

gboolean tfsm_test_run_is_running (TfsmTestRun *self);
double tfsm_test_run_get_fraction (TfsmTestRun *self);

/* NULL unless a run has ended. */
const TfsmOutcome *tfsm_test_run_get_outcome (TfsmTestRun *self);

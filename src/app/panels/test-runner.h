/* Chooses what a suite is run on, starts and stops the run, and says how it went. */
#pragma once

#include "app/documents/test-run.h"
#include "app/documents/workspace.h"

#define TFSM_TYPE_TEST_RUNNER (tfsm_test_runner_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTestRunner, tfsm_test_runner, TFSM, TEST_RUNNER, GtkBox)

/* To be called once. The three must outlive the runner. */
void tfsm_test_runner_set_up (TfsmTestRunner *self,
                              TfsmWorkspace *workspace,
                              TfsmDocumentSuite *suite,
                              TfsmTestRun *run);

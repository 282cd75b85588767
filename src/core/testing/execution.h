/* Runs a suite on an implementation, and holds each of its answers against the machine's. */
#pragma once

#include "core/model/witness.h"
#include "core/testing/implementation.h"
#include "core/testing/suite.h"

typedef struct
{
  /* For each test that has been run: NULL if it passed. Otherwise a TfsmWitness, cut after the
   * first wrong answer, with what was expected on the left and what was observed on the right. */
  GPtrArray *failures;
  guint n_failed;
  GError *error; /* why the rest were not run, or NULL */
} TfsmOutcome;

/* That of no tests. Takes @error, which may be NULL. */
TfsmOutcome *tfsm_outcome_new (GError *error);

/* @suite must fit @machine. Calls @progress, unless that is NULL, after each test. */
TfsmOutcome *tfsm_execute (const TfsmMachine *machine,
                           const TfsmSuite *suite,
                           TfsmImplementation *implementation,
                           void (*progress) (const TfsmOutcome *outcome, gpointer data),
                           gpointer data,
                           GCancellable *cancellable);
void tfsm_outcome_free (TfsmOutcome *outcome);

/* The test whose failure has the fewest inputs, or TFSM_NONE. */
guint tfsm_outcome_find_shortest (const TfsmOutcome *outcome);

/* "Passed: 5 tests" or "Failed: 2 of 5 tests". */
char *tfsm_outcome_to_string (const TfsmOutcome *outcome);

/* "expected DATA, observed no output". */
char *tfsm_failure_to_string (const TfsmWitness *failure);

/* What was expected for @side 0, and observed for 1. */
const char *tfsm_failure_answer (const TfsmWitness *failure, guint side);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmOutcome, tfsm_outcome_free)

/* Follows tests on all mutants at once, and keeps count of the faults that they expose.
 *
 * A mutant does what the machine does until its fault is touched. So only those are run that a step
 * touches, and only for as long as they stand elsewhere than the machine. */
#pragma once

#include "core/testing/faults/mutant-run.h"
#include "core/testing/suite.h"

typedef enum
{
  TFSM_FAULT_OPEN,
  TFSM_FAULT_ASTRAY, /* open, and in the current test its mutant has left the way of the machine */
  TFSM_FAULT_EXPOSED,
  TFSM_FAULT_HARMLESS,
} TfsmFaultStatus;

typedef struct
{
  guint fault;
  TfsmConfiguration at;
} TfsmStray;

typedef struct
{
  const TfsmFaults *faults;
  guint8 *status; /* a TfsmFaultStatus for each fault */
  guint *n_open;  /* for each state, the faults of its statements that are open or astray */
  guint n_exposed;
  TfsmConfiguration at; /* of the machine, in the current test */
  GArray *strays;
  guint *visited; /* working space */
  guint visit;
} TfsmCoverage;

/* @faults must outlive the result. A test begins at once. */
TfsmCoverage *tfsm_coverage_new (const TfsmFaults *faults);
void tfsm_coverage_free (TfsmCoverage *coverage);

/* Begins another test. */
void tfsm_coverage_reset (TfsmCoverage *coverage);

/* The machine must accept @step. Returns whether it exposes any fault. */
gboolean tfsm_coverage_step (TfsmCoverage *coverage, TfsmStep step);

/* Marks an open fault as one whose mutant conforms. */
void tfsm_coverage_dismiss (TfsmCoverage *coverage, guint fault);

static inline gboolean
tfsm_coverage_is_open (const TfsmCoverage *coverage, guint fault)
{
  return coverage->status[fault] <= TFSM_FAULT_ASTRAY;
}

/* Whether @steps tell the mutant of @fault at @other from the machine at @own. Both are moved. */
gboolean tfsm_steps_expose (const TfsmFaults *faults,
                            const TfsmFault *fault,
                            TfsmConfiguration *own,
                            TfsmConfiguration *other,
                            const GArray *steps);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmCoverage, tfsm_coverage_free)

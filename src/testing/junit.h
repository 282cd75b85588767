/* The outcome of a suite in the JUnit XML that CI servers read. */
#pragma once

#include "core/testing/execution.h"

/* A test at which the program broke down is an error, and those after it are skipped. */
GString *tfsm_junit_write (const char *name, const TfsmSuite *suite, const TfsmOutcome *outcome);

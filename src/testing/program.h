/* A program that speaks the protocol, as an implementation to test. */
#pragma once

#include "core/testing/implementation.h"

#define TFSM_USUAL_PATIENCE 5.0

/* Starts @arguments without a shell, in @folder unless that is NULL, and in a process group of its
 * own. It has @seconds for each answer, and shares our standard error. Freeing the result ends the
 * whole group. @cancellable may be NULL, and must outlive the result. */
TfsmImplementation *tfsm_program_start (const char *folder,
                                        char **arguments,
                                        double seconds,
                                        GCancellable *cancellable,
                                        GError **error);

/* A program that speaks the protocol, as an implementation to test. */
#pragma once

#include "core/testing/implementation.h"

#define TFSM_USUAL_PATIENCE 5.0

typedef struct
{
  char **arguments;
  const char *folder;     /* or NULL */
  double seconds;         /* for each answer */
  gboolean quotes_errors; /* a failure ends with the last line of its standard error */
} TfsmLaunch;

/* Starts it without a shell, in a process group of its own, and passes its standard error on.
 * Freeing the result ends the whole group. @cancellable may be NULL, and must outlive the result.
 */
TfsmImplementation *
tfsm_program_start (TfsmLaunch launch, GCancellable *cancellable, GError **error);

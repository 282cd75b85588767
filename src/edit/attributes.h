/* The parts of a machine, a state or an edge that a form shows as text, one at a time. */
#pragma once

#include "core/model/machine.h"

typedef enum
{
  TFSM_ATTRIBUTE_MACHINE_NAME,

  /* Of a state. An empty timeout or deadline is none. */
  TFSM_ATTRIBUTE_NAME,
  TFSM_ATTRIBUTE_TIMEOUT,
  TFSM_ATTRIBUTE_DEADLINE,

  /* Of a transition. An empty output or delay of it is none. */
  TFSM_ATTRIBUTE_LOWER,
  TFSM_ATTRIBUTE_UPPER,
  TFSM_ATTRIBUTE_INPUT,
  TFSM_ATTRIBUTE_OUTPUT,
  TFSM_ATTRIBUTE_OUTPUT_DELAY,

  /* Of a timeout. */
  TFSM_ATTRIBUTE_DELAY,
  TFSM_ATTRIBUTE_TIMEOUT_OUTPUT,
  TFSM_N_ATTRIBUTES
} TfsmAttribute;

char *tfsm_attribute_get (const TfsmMachine *machine, TfsmAttribute attribute, TfsmId id);

/* Changes @machine, or replaces it with a changed copy. */
gboolean tfsm_attribute_set (
    TfsmMachine **machine, TfsmAttribute attribute, TfsmId id, const char *text, GError **error);

/* Opens a closed end of the guard of @edge, or closes an open one. */
void tfsm_flip_guard_end (TfsmMachine *machine, TfsmId edge, gboolean upper);

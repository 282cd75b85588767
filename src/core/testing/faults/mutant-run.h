/* Runs a mutant without building it, from the machine's own edges and the one fault. */
#pragma once

#include "core/testing/faults/faults.h"

/* Where a run stands. Its clock counts halves of a time unit. */
typedef struct
{
  TfsmId state;
  TfsmId pending; /* the edge whose output is being delayed, or TFSM_NONE */
  TfsmTick clock;
} TfsmConfiguration;

static inline TfsmConfiguration
tfsm_configuration_in (TfsmId state)
{
  return (TfsmConfiguration){ state, TFSM_NONE, 0 };
}

static inline gboolean
tfsm_configurations_equal (TfsmConfiguration a, TfsmConfiguration b)
{
  return a.state == b.state && a.pending == b.pending && a.clock == b.clock;
}

/* In all of these, @fault may be NULL for the machine itself. */

/* How long until the state or the delay ends, what that brings, and the state after it. */
typedef struct
{
  TfsmTick duration;
  TfsmId event; /* as in TfsmTable.at_end */
  TfsmId next;
} TfsmEnding;

TfsmEnding
tfsm_mutant_ending (const TfsmFaults *faults, const TfsmFault *fault, TfsmConfiguration at);

/* Lets @ticks pass for the machine at @own and for the mutant at @other. Returns whether they bring
 * the same; if not, @own and @other mean nothing afterwards. */
gboolean tfsm_mutant_waits_alike (const TfsmFaults *faults,
                                  const TfsmFault *fault,
                                  TfsmConfiguration *own,
                                  TfsmConfiguration *other,
                                  TfsmTick ticks);

/* The output that is given at once: TFSM_SILENCE for none, and TFSM_NONE for no answer. */
TfsmId tfsm_mutant_send (const TfsmFaults *faults,
                         const TfsmFault *fault,
                         TfsmConfiguration *at,
                         TfsmId input);

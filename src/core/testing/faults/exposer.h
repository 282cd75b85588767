/* Asks the engine for words that expose faults.
 *
 * Most faults are wrong targets. A word that tells the right target from the wrong one usually
 * exposes such a fault, and serves for many. Where there is none, the mutant conforms. So few
 * mutants have to be built. */
#pragma once

#include "core/symbolic/segments.h"
#include "core/testing/faults/faults.h"
#include "core/util/tuples.h"

typedef struct
{
  TfsmSegments *segments;
  TfsmFaults *faults;
  const TfsmBudget *budget;
  TfsmTuples *pairs;
  GPtrArray *words; /* for each of @pairs */
} TfsmExposer;

/* An untimed machine is refined. Fails if @machine has errors or too many faults. @budget must
 * outlive the result. */
TfsmExposer *
tfsm_exposer_new (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);
void tfsm_exposer_free (TfsmExposer *exposer);

/* Each gives steps, and none at all where there is no such word; or NULL on failure. */

/* A word that the machine accepts in @own, and that @other does not answer alike. */
const GArray *
tfsm_exposer_separate (TfsmExposer *exposer, TfsmId own, TfsmId other, GError **error);

/* A word that exposes @fault if the machine and the mutant both start in @state. */
GArray *
tfsm_exposer_probe (TfsmExposer *exposer, const TfsmFault *fault, TfsmId state, GError **error);

/* A word that exposes @fault after a reset. */
GArray *tfsm_exposer_expose (TfsmExposer *exposer, const TfsmFault *fault, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmExposer, tfsm_exposer_free)

/* How many of a machine's single faults a suite exposes. Faults whose mutants conform do not count.
 */
#pragma once

#include "core/testing/faults/faults.h"
#include "core/testing/suite.h"

typedef struct
{
  TfsmFault fault;
  TfsmTest test; /* that would expose it; without outputs */
} TfsmMiss;

typedef struct
{
  TfsmMachine *machine; /* that has the faults: an untimed one is refined */
  guint n_exposed;
  GArray *misses;
} TfsmScore;

/* @suite must fit @machine. Fails if that has errors or too many faults. */
TfsmScore *tfsm_score_new (const TfsmMachine *machine,
                           const TfsmSuite *suite,
                           const TfsmBudget *budget,
                           GError **error);
void tfsm_score_free (TfsmScore *score);

static inline const TfsmMiss *
tfsm_score_miss (const TfsmScore *score, guint number)
{
  return &g_array_index (score->misses, TfsmMiss, number);
}

/* "Exposes 10 of 12 single faults". */
char *tfsm_score_to_string (const TfsmScore *score);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmScore, tfsm_score_free)

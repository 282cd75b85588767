/* Where two machines differ: a matching of their states, and the statements that differ under it.
 * The cost does not depend on the size of the constants. Side 0 is A, and side 1 is B. */
#pragma once

#include "core/diff/change.h"
#include "core/diff/paths.h"
#include "core/model/witness.h"
#include "core/util/budget.h"

/* It never changes once it is made. */
typedef struct
{
  TfsmMachine *machines[2]; /* an untimed one is refined if the other is timed */
  gboolean is_refined[2];
  TfsmId *partners[2];  /* for each state, its match on the other side, or TFSM_NONE */
  GArray *changes;      /* TfsmChange, from the initial state outwards */
  TfsmWitness *witness; /* NULL if the machines are equivalent */
  gboolean little_in_common;
  TfsmPaths *paths;
} TfsmDiff;

/* Fails if a machine has errors. */
TfsmDiff *tfsm_diff_new (const TfsmMachine *a,
                         const TfsmMachine *b,
                         const TfsmBudget *budget,
                         GError **error);
TfsmDiff *tfsm_diff_ref (const TfsmDiff *diff);
void tfsm_diff_unref (TfsmDiff *diff);

static inline const TfsmChange *
tfsm_diff_change (const TfsmDiff *diff, guint number)
{
  return &g_array_index (diff->changes, TfsmChange, number);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmDiff, tfsm_diff_unref)

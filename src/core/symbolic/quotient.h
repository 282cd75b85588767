/* A timed machine with its states in classes, and the timeline of each in terms of the classes. */
#pragma once

#include "core/symbolic/timelines.h"
#include "core/util/budget.h"

typedef struct
{
  TfsmSegments *segments;
  TfsmId *classes; /* for each state, a number below the number of states */
  TfsmTimelines *timelines;

  /* For each class that is initial or the target of an input, a state of it that is; otherwise
   * TFSM_NONE. Any equivalent machine needs a state for each of these. */
  TfsmId *entries;
} TfsmQuotient;

/* With @merge, the states that are initial or the target of an input share a class if they are
 * equivalent, and the others all share one. Without, each state has its own.
 *
 * The classes are refined in rounds, in each of which only the timelines that mention a class that
 * has just been split off are worked out again. But for long chains of timeouts, which are worked
 * out again whole, that takes O(m log n). */
TfsmQuotient *tfsm_quotient_new (const TfsmMachine *machine,
                                 gboolean merge,
                                 const TfsmBudget *budget,
                                 GError **error);
void tfsm_quotient_free (TfsmQuotient *quotient);

static inline gboolean
tfsm_quotient_is_entry (const TfsmQuotient *quotient, TfsmId state)
{
  return quotient->entries[quotient->classes[state]] == state;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmQuotient, tfsm_quotient_free)

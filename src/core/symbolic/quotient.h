/* Sorts the states of a timed machine into classes of equivalent states. The machine has no
 * extensions: see event-inputs.h.
 *
 * Only the states that are entered matter for this: the initial state, and the targets of inputs
 * from reachable states. The timelines of the quotient (see timelines.h) name the class of each
 * target rather than the target itself. One entered state of each class is chosen to stand for
 * it, and is called its entry. */
#pragma once

#include "core/symbolic/timelines.h"
#include "core/util/budget.h"

typedef struct
{
  TfsmSegments *segments;
  TfsmId *classes; /* for each state, a number below the number of states */
  TfsmTimelines *timelines;

  /* For each class, its entry, or TFSM_NONE if none of its states is entered. Any equivalent
   * machine needs a state for each class of equivalent states that has an entry. */
  TfsmId *entries;
} TfsmQuotient;

/* With @merge, two entered states share a class exactly if they are equivalent; the class of any
 * other state means nothing. Without, each state has a class of its own. @budget must outlive
 * the result.
 *
 * This is partition refinement: classes are split until all the entered states of each have the
 * same timeline. A round computes again only the timelines that mention a class made in the
 * round before. That takes O(m log n) for m transitions and n states, except that a long chain
 * of timeouts may be computed again whole in each round. Where that turns out to be so, the states
 * are first sorted by the earliest answer to each input, with no timelines. */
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

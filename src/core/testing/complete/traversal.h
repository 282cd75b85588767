/* How far the words after a transition must go, by counting states.
 *
 * Take a set of r states that can all be told apart. Suppose that the transition leads to a state
 * of the implementation that answers otherwise than the right one, and follow a shortest word that
 * shows it. Each time that word is in the set, the pair of states that it has reached needs one
 * state beyond the r. So once r and those visits are more than the implementation has states, the
 * word would have shown the difference already. If all states can be told apart, that is after as
 * many inputs as there are extra states. */
#pragma once

#include "core/testing/complete/mealy.h"
#include "core/testing/complete/state-set.h"

typedef struct
{
  const TfsmMealy *mealy;
  guint most_states; /* of the implementation */
  GArray *sets;      /* TfsmStateSet; each state is in one */
  guint *counts;     /* for each, its size and its visits */
  GArray *word;
  GArray *states;      /* before and after each input of @word */
  gboolean is_leaving; /* the word has been met before, and all its extensions since */
  gboolean is_leaf;    /* it is long enough, or cannot be extended */
} TfsmTraversal;

TfsmTraversal *tfsm_traversal_new (const TfsmMealy *mealy, guint extra_states);
void tfsm_traversal_free (TfsmTraversal *traversal);

/* Goes through the words from @state depth first, and meets each twice: before its extensions and
 * after them. It starts at the empty word, and must be followed to its end. */
void tfsm_traversal_start (TfsmTraversal *traversal, TfsmId state);
gboolean tfsm_traversal_next (TfsmTraversal *traversal);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTraversal, tfsm_traversal_free)

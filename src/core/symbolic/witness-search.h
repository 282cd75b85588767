/* The breadth-first search for a witness: a timed word that two machines answer differently.
 *
 * The search keeps a queue of the pairs of states that the same word leads to in both machines,
 * in order of the number of inputs, so the first witness found has the fewest. The caller takes
 * pairs from the queue and chooses the delays at which to compare them. This module compares the
 * answers, queues the pairs that they lead to, and builds the witness. */
#pragma once

#include "core/model/table.h"
#include "core/model/witness.h"
#include "core/util/pair-set.h"

/* An element of the queue: a state of each machine, both with the clock at 0. They are reached
 * from the visit numbered @parent by waiting @delay ticks and then sending @input. */
typedef struct
{
  TfsmId left;
  TfsmId right;
  TfsmId parent;
  TfsmId input;
  TfsmTick delay;
} TfsmVisit;

typedef struct
{
  const TfsmTable *left;
  const TfsmTable *right; /* numbers its symbols as @left does: see tfsm_table_new() */
  gboolean one_way;       /* for containment: ignore inputs that only @right answers */
  guint64 steps;          /* the answers that have been compared */

  /* The caller may set one of these, so that no pair is queued in vain. */
  TfsmId *sets; /* a union-find structure over the states of both; joined pairs are left out */
  TfsmPairSet *queued; /* pairs that are in here are left out, and the others are added */

  GArray *visits; /* the queue, of TfsmVisit; it starts with the initial states */

  /* Once a difference is @found, @last is the final step of the witness. Its members left and
   * right hold the two outputs instead of states, with TFSM_NONE for no answer. If its input is
   * TFSM_TIMEOUT, it is a wait, and they hold what that brings. */
  gboolean found;
  TfsmVisit last;
} TfsmSearch;

void tfsm_search_init (TfsmSearch *search,
                       const TfsmTable *left,
                       const TfsmTable *right,
                       gboolean one_way);
void tfsm_search_clear (TfsmSearch *search);

static inline TfsmVisit
tfsm_search_visit (const TfsmSearch *search, TfsmId visit)
{
  return g_array_index (search->visits, TfsmVisit, visit);
}

/* Compares the answers at @left and @right, which is where the machines are @delay ticks after
 * @visit, and queues the pairs that the inputs lead to. */
void tfsm_search_compare (
    TfsmSearch *search, TfsmId visit, TfsmTick delay, TfsmAnchor left, TfsmAnchor right);

/* The same for @inputs alone, an array of TfsmId. */
void tfsm_search_compare_inputs (TfsmSearch *search,
                                 TfsmId visit,
                                 TfsmTick delay,
                                 TfsmAnchor left,
                                 TfsmAnchor right,
                                 const GArray *inputs);

/* Compares what waiting brings @delay ticks after @visit. Returns whether both machines go on. A
 * difference replaces one in the answer to an input, since it takes one input less. */
gboolean tfsm_search_compare_events (
    TfsmSearch *search, TfsmId visit, TfsmTick delay, TfsmId left, TfsmId right);

/* Whether the visits that have no more inputs than the current one can show nothing better. */
static inline gboolean
tfsm_search_is_over (const TfsmSearch *search)
{
  return search->found
         && (search->last.input == TFSM_TIMEOUT
             || (!search->left->events && !search->right->events));
}

/* Sets @witness to what was found, or NULL. Fails if its timestamps pass their limit. */
gboolean tfsm_search_finish (const TfsmSearch *search, TfsmWitness **witness, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmSearch, tfsm_search_clear)

/* What the two engines share in looking for a witness: the queue of pairs of states, breadth first
 * in the number of inputs, and the comparison of their answers at one moment. */
#pragma once

#include "core/model/table.h"
#include "core/model/witness.h"

/* A pair of states at clock 0, reached from @parent by waiting @delay ticks and sending @input. */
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
  const TfsmTable *right; /* made like @left */
  gboolean one_way;       /* what only @right answers is no difference */
  GArray *visits;         /* TfsmVisit; the first is the pair of initial states */

  gboolean found;
  TfsmVisit last; /* the input that they answer differently, with the two outputs for states */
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

/* Compares the answers at @left and @right, which are @delay ticks after @visit, and queues where
 * they lead. With @continuing, the tick before has been compared, and need not be queued again. */
void tfsm_search_compare (TfsmSearch *search,
                          TfsmId visit,
                          TfsmTick delay,
                          TfsmAnchor left,
                          TfsmAnchor right,
                          gboolean continuing);

/* Sets @witness to what was found, or NULL. Fails if its timestamps pass their limit. */
gboolean tfsm_search_finish (const TfsmSearch *search, TfsmWitness **witness, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmSearch, tfsm_search_clear)

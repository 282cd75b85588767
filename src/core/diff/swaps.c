#include "core/diff/swaps.h"

#include "core/diff/state-changes.h"

#define LONGEST_CHAIN 12
#define MOST_PROPOSALS 48

/* In statements compared. */
#define LEAST_WORK 600000
#define WORK_FOR_A_STATEMENT 30

/* In a machine up to this size, a state with changes tries every other partner. */
#define MOST_STATES_ALL_TRIED 128

typedef struct
{
  TfsmId first;
  TfsmId second;
} Swap;

struct TfsmSwaps
{
  const TfsmStatements *sides;
  TfsmId *partners[2];
  guint *costs; /* the number of changes of each state of A */
  gint64 total;
  gint64 work_left;
  guint *source_start; /* the states of A with an edge to s are sources[source_start[s]] and on */
  TfsmId *sources;
  gboolean *is_locked;
};

static void
index_sources (TfsmSwaps *swaps)
{
  const TfsmStatements *a = &swaps->sides[0];
  guint n_statements = a->start[a->n_states];

  swaps->source_start = g_new0 (guint, a->n_states + 2);
  swaps->sources = g_new0 (TfsmId, n_statements + 1);
  for (guint i = 0; i < n_statements; i++)
    swaps->source_start[a->all[i].target + 2]++;
  for (TfsmId state = 0; state < a->n_states; state++)
    swaps->source_start[state + 2] += swaps->source_start[state + 1];
  for (TfsmId state = 0; state < a->n_states; state++)
    for (guint i = a->start[state]; i < a->start[state + 1]; i++)
      swaps->sources[swaps->source_start[a->all[i].target + 1]++] = state;
}

static void
recount (TfsmSwaps *swaps, TfsmId state)
{
  guint cost = tfsm_compare_states (swaps->sides, swaps->partners[0], state, NULL);

  swaps->work_left -= 1 + cost + swaps->sides[0].start[state + 1] - swaps->sides[0].start[state];
  swaps->total += (gint64) cost - swaps->costs[state];
  swaps->costs[state] = cost;
}

static void
recount_all (TfsmSwaps *swaps)
{
  for (TfsmId state = 0; state < swaps->sides[0].n_states; state++)
    {
      swaps->partners[1][swaps->partners[0][state]] = state;
      recount (swaps, state);
    }
}

static void
allow_work (TfsmSwaps *swaps)
{
  guint n_states = swaps->sides[0].n_states;

  swaps->work_left =
      LEAST_WORK + WORK_FOR_A_STATEMENT * ((gint64) n_states + swaps->sides[0].start[n_states]);
}

TfsmSwaps *
tfsm_swaps_new (const TfsmStatements sides[2], TfsmId *partners)
{
  TfsmSwaps *swaps = g_new0 (TfsmSwaps, 1);
  guint n_states = sides[0].n_states;

  swaps->sides = sides;
  swaps->partners[0] = partners;
  swaps->partners[1] = g_new0 (TfsmId, n_states);
  swaps->costs = g_new0 (guint, n_states);
  swaps->is_locked = g_new0 (gboolean, n_states);
  swaps->is_locked[sides[0].initial] = TRUE;
  index_sources (swaps);
  recount_all (swaps);
  return swaps;
}

void
tfsm_swaps_free (TfsmSwaps *swaps)
{
  g_free (swaps->partners[1]);
  g_free (swaps->costs);
  g_free (swaps->source_start);
  g_free (swaps->sources);
  g_free (swaps->is_locked);
  g_free (swaps);
}

guint64
tfsm_swaps_count_changes (const TfsmSwaps *swaps)
{
  return (guint64) swaps->total;
}

static void
exchange (TfsmSwaps *swaps, Swap swap)
{
  TfsmId partner = swaps->partners[0][swap.first];

  swaps->partners[0][swap.first] = swaps->partners[0][swap.second];
  swaps->partners[0][swap.second] = partner;
  swaps->partners[1][swaps->partners[0][swap.first]] = swap.first;
  swaps->partners[1][partner] = swap.second;
}

/* Applying a swap again undoes it. Only the two states and their sources can gain or lose changes.
 */
static void
apply (TfsmSwaps *swaps, Swap swap)
{
  const TfsmId states[] = { swap.first, swap.second };

  exchange (swaps, swap);
  for (guint i = 0; i < 2; i++)
    {
      guint first = swaps->source_start[states[i]];

      recount (swaps, states[i]);
      for (guint at = first; at < swaps->source_start[states[i] + 1]; at++)
        if (at == first || swaps->sources[at] != swaps->sources[at - 1])
          recount (swaps, swaps->sources[at]);
    }
}

static void
propose (const TfsmSwaps *swaps, GArray *proposals, TfsmId first, TfsmId second)
{
  Swap swap = { MIN (first, second), MAX (first, second) };

  if (first == second || swaps->is_locked[first] || swaps->is_locked[second])
    return;
  for (guint i = 0; i < proposals->len; i++)
    if (memcmp (&g_array_index (proposals, Swap, i), &swap, sizeof swap) == 0)
      return;
  g_array_append_val (proposals, swap);
}

/* The swaps that would make a target of @state agree. */
static void
propose_targets (const TfsmSwaps *swaps, GArray *proposals, TfsmId state)
{
  TfsmStatementWalk walk = tfsm_walk_statements (swaps->sides, state, swaps->partners[0][state]);
  const TfsmStatement *pair[2];

  while (swaps->costs[state] > 0 && proposals->len < MOST_PROPOSALS
         && tfsm_next_counterparts (&walk, pair))
    if (pair[0] && pair[1])
      propose (swaps, proposals, pair[0]->target, swaps->partners[1][pair[1]->target]);
}

/* The swaps that would carry on from @swap: of the targets of its states, and of their sources. */
static void
propose_sequels (const TfsmSwaps *swaps, GArray *proposals, Swap swap)
{
  const guint *start = swaps->source_start;

  propose_targets (swaps, proposals, swap.first);
  propose_targets (swaps, proposals, swap.second);
  for (guint i = start[swap.first];
       i < MIN (start[swap.first + 1], start[swap.first] + MOST_PROPOSALS); i++)
    for (guint j = start[swap.second];
         swaps->costs[swaps->sources[i]] > 0
         && j < MIN (start[swap.second + 1], start[swap.second] + MOST_PROPOSALS);
         j++)
      if (swaps->costs[swaps->sources[j]] > 0 && proposals->len < MOST_PROPOSALS)
        propose (swaps, proposals, swaps->sources[i], swaps->sources[j]);
}

static Swap
choose_best (TfsmSwaps *swaps, const GArray *proposals)
{
  Swap best = g_array_index (proposals, Swap, 0);
  gint64 fewest = G_MAXINT64;

  for (guint i = 0; proposals->len > 1 && i < proposals->len && swaps->work_left > 0; i++)
    {
      Swap swap = g_array_index (proposals, Swap, i);

      apply (swaps, swap);
      if (swaps->total < fewest)
        {
          fewest = swaps->total;
          best = swap;
        }
      apply (swaps, swap);
    }
  return best;
}

/* Follows a chain of up to @longest swaps from @swap, and keeps as much of it as does best. */
static void
try_chain (TfsmSwaps *swaps, Swap swap, guint longest)
{
  g_autoptr (GArray) proposals = g_array_new (FALSE, FALSE, sizeof (Swap));
  Swap chain[LONGEST_CHAIN];
  gint64 fewest = swaps->total;
  guint n_kept = 0;
  guint length = 0;

  for (;; swap = choose_best (swaps, proposals))
    {
      apply (swaps, swap);
      swaps->is_locked[swap.first] = swaps->is_locked[swap.second] = TRUE;
      chain[length++] = swap;
      if (swaps->total < fewest)
        {
          fewest = swaps->total;
          n_kept = length;
        }
      g_array_set_size (proposals, 0);
      for (guint i = length; length < longest && i-- > 0;)
        propose_sequels (swaps, proposals, chain[i]);
      if (proposals->len == 0 || swaps->work_left <= 0)
        break;
    }
  while (length-- > 0)
    {
      swaps->is_locked[chain[length].first] = swaps->is_locked[chain[length].second] = FALSE;
      if (length >= n_kept)
        apply (swaps, chain[length]);
    }
}

static void
improve_state (TfsmSwaps *swaps, TfsmId state, guint longest)
{
  g_autoptr (GArray) proposals = g_array_new (FALSE, FALSE, sizeof (Swap));
  guint n_states = swaps->sides[0].n_states;

  propose_targets (swaps, proposals, state);
  for (TfsmId other = 0; n_states <= MOST_STATES_ALL_TRIED && other < n_states; other++)
    if (longest == 1 || swaps->costs[other] > 0)
      propose (swaps, proposals, state, other);
  for (guint i = 0; i < proposals->len && swaps->costs[state] > 0 && swaps->work_left > 0; i++)
    try_chain (swaps, g_array_index (proposals, Swap, i), longest);
}

gboolean
tfsm_swaps_improve (TfsmSwaps *swaps, const TfsmBudget *budget, GError **error)
{
  allow_work (swaps);

  /* Chains cost much more, so they wait until single swaps gain nothing. */
  for (guint longest = 1; swaps->work_left > 0;)
    {
      gint64 before = swaps->total;

      for (TfsmId state = 0; state < swaps->sides[0].n_states && swaps->work_left > 0; state++)
        {
          if (!tfsm_budget_continues (budget, error))
            return FALSE;
          if (swaps->costs[state] > 0)
            improve_state (swaps, state, longest);
        }
      if (swaps->total == before && longest > 1)
        break;
      longest = swaps->total == before ? LONGEST_CHAIN : 1;
    }
  return TRUE;
}

/* The swap that gives @state its preferred partner, if it lacks that and may have it. */
static gboolean
find_preferred (const TfsmSwaps *swaps, const TfsmId *preferred, TfsmId state, Swap *swap)
{
  *swap =
      (Swap){ state, preferred[state] == TFSM_NONE ? state : swaps->partners[1][preferred[state]] };
  return swap->first != swap->second && !swaps->is_locked[swap->first]
         && !swaps->is_locked[swap->second];
}

void
tfsm_swaps_break_ties (TfsmSwaps *swaps, const TfsmId *preferred)
{
  guint n_states = swaps->sides[0].n_states;
  g_autofree TfsmId *found = g_memdup2 (swaps->partners[0], n_states * sizeof (TfsmId));
  gint64 total = swaps->total;
  Swap swap;

  /* First all at once, since two parts that are alike can only change places whole. */
  for (TfsmId state = 0; state < n_states; state++)
    if (find_preferred (swaps, preferred, state, &swap))
      exchange (swaps, swap);
  recount_all (swaps);
  if (swaps->total == total)
    return;

  memcpy (swaps->partners[0], found, n_states * sizeof (TfsmId));
  recount_all (swaps);
  allow_work (swaps);
  for (TfsmId state = 0; state < n_states && swaps->work_left > 0; state++)
    if (find_preferred (swaps, preferred, state, &swap))
      {
        apply (swaps, swap);
        if (swaps->total != total)
          apply (swaps, swap);
      }
}

#include "core/diff/growth.h"

#include "core/diff/signatures.h"
#include "core/util/tuples.h"

/* How far a candidate is followed to judge it. */
#define TRIAL_PAIRS 24
#define TRIAL_STATEMENTS 200

/* A statement that disagrees outweighs this many that agree. */
#define DISAGREEMENT_WEIGHT 3.0
#define VOTE_WEIGHT 1.0
#define LIKENESS_WEIGHT 1.0

/* All pairs of single states are tried while they hold about this many statements. Beyond that,
 * only pairs with equal signatures are. */
#define MOST_STATEMENTS_TRIED 60000
#define SEEDING_ROUNDS 3

typedef struct
{
  double score;
  TfsmId states[2];
  guint n_matched; /* when it was scored */
} Candidate;

typedef struct
{
  const TfsmStatements *sides;
  TfsmId *partners[2];
  TfsmSurroundings *surroundings[2]; /* or NULL */
  guint n_matched;
  GSequence *queue;  /* Candidate, the best first */
  TfsmTuples *pairs; /* that have been candidates */
  GArray *votes;     /* for each of those, how many statements of matched states lead to it */
} Growth;

static void
set_pair (Growth *growth, TfsmId a, TfsmId b)
{
  growth->partners[0][a] = b;
  growth->partners[1][b] = a;
}

static gboolean
are_single (const Growth *growth, TfsmId a, TfsmId b)
{
  return growth->partners[0][a] == TFSM_NONE && growth->partners[1][b] == TFSM_NONE;
}

/* Matches @a with @b on trial, and all that follows from it nearby. Counts the statements that
 * agree against those that do not, the nearest for most. */
static double
try_pair (Growth *growth, TfsmId a, TfsmId b)
{
  TfsmId tried[TRIAL_PAIRS] = { a };
  double weights[TRIAL_PAIRS] = { 1 };
  guint n_tried = 1;
  guint n_seen = 0;
  double score = 0;

  set_pair (growth, a, b);
  for (guint i = 0; i < n_tried && n_seen < TRIAL_STATEMENTS; i++)
    {
      TfsmStatementWalk walk =
          tfsm_walk_statements (growth->sides, tried[i], growth->partners[0][tried[i]]);
      const TfsmStatement *pair[2];

      for (; n_seen < TRIAL_STATEMENTS && tfsm_next_counterparts (&walk, pair); n_seen++)
        {
          gboolean agree = pair[0] && pair[1] && tfsm_same_label (pair[0], pair[1]);

          if (agree && !are_single (growth, pair[0]->target, pair[1]->target))
            agree = growth->partners[0][pair[0]->target] == pair[1]->target;
          else if (agree && n_tried < TRIAL_PAIRS)
            {
              set_pair (growth, pair[0]->target, pair[1]->target);
              weights[n_tried] = weights[i] / 2;
              tried[n_tried++] = pair[0]->target;
            }
          score += weights[i] * (agree ? 1 : -DISAGREEMENT_WEIGHT);
        }
    }

  for (guint i = 0; i < n_tried; i++)
    {
      growth->partners[1][growth->partners[0][tried[i]]] = TFSM_NONE;
      growth->partners[0][tried[i]] = TFSM_NONE;
    }
  return score;
}

static int
compare_candidates (gconstpointer left, gconstpointer right, gpointer unused)
{
  const Candidate *a = left;
  const Candidate *b = right;
  guint64 first = tfsm_pack (a->states[0], a->states[1]);
  guint64 second = tfsm_pack (b->states[0], b->states[1]);

  if (a->score != b->score)
    return a->score > b->score ? -1 : 1;
  return (first > second) - (first < second);
}

/* At how many depths the surroundings of the two are equal. */
static guint
likeness (const Growth *growth, TfsmId a, TfsmId b)
{
  guint level = 0;

  while (growth->surroundings[0] && level < TFSM_N_DEPTHS
         && growth->surroundings[0][a][level] == growth->surroundings[1][b][level])
    level++;
  return level;
}

static Candidate
score_pair (Growth *growth, TfsmId a, TfsmId b, guint new_votes)
{
  guint64 key = tfsm_pack (a, b);
  TfsmId id = tfsm_tuples_add (growth->pairs, &key, 1);

  g_array_set_size (growth->votes, tfsm_tuples_count (growth->pairs));
  g_array_index (growth->votes, guint, id) += new_votes;
  return (Candidate){ try_pair (growth, a, b) + LIKENESS_WEIGHT * likeness (growth, a, b)
                          + VOTE_WEIGHT * g_array_index (growth->votes, guint, id),
                      { a, b },
                      growth->n_matched };
}

static void
enqueue (Growth *growth, Candidate candidate)
{
  g_sequence_insert_sorted (growth->queue, g_memdup2 (&candidate, sizeof candidate),
                            compare_candidates, NULL);
}

static void
match (Growth *growth, TfsmId a, TfsmId b)
{
  TfsmStatementWalk walk = tfsm_walk_statements (growth->sides, a, b);
  const TfsmStatement *pair[2];

  set_pair (growth, a, b);
  growth->n_matched++;
  while (tfsm_next_counterparts (&walk, pair))
    if (pair[0] && pair[1] && are_single (growth, pair[0]->target, pair[1]->target))
      enqueue (growth, score_pair (growth, pair[0]->target, pair[1]->target,
                                   tfsm_same_label (pair[0], pair[1])));
}

static gboolean
empty_queue (Growth *growth, const TfsmBudget *budget, GError **error)
{
  while (!g_sequence_is_empty (growth->queue))
    {
      Candidate best = *(Candidate *) g_sequence_get (g_sequence_get_begin_iter (growth->queue));

      g_sequence_remove (g_sequence_get_begin_iter (growth->queue));
      if (!tfsm_budget_continues (budget, error))
        return FALSE;
      if (!are_single (growth, best.states[0], best.states[1]))
        continue;

      /* What has been matched since may speak against it. */
      Candidate now = best.n_matched == growth->n_matched
                          ? best
                          : score_pair (growth, best.states[0], best.states[1], 0);
      if (now.score < best.score)
        enqueue (growth, now);
      else
        match (growth, best.states[0], best.states[1]);
    }
  return TRUE;
}

static GArray *
list_singles (const Growth *growth, guint side)
{
  GArray *singles = g_array_new (FALSE, FALSE, sizeof (TfsmId));

  for (TfsmId state = 0; !tfsm_statements_lack (&growth->sides[side], state); state++)
    if (growth->partners[side][state] == TFSM_NONE)
      g_array_append_val (singles, state);
  return singles;
}

static int
compare_signatures (gconstpointer left, gconstpointer right, gpointer signatures)
{
  guint64 a = ((const guint64 *) signatures)[*(const TfsmId *) left];
  guint64 b = ((const guint64 *) signatures)[*(const TfsmId *) right];

  return (a > b) - (a < b);
}

/* Of the states with one signature, the first of A is proposed for the first of B, and so on. */
static void
seed_by_signatures (Growth *growth, guint depth)
{
  g_autofree guint64 *of_a = tfsm_signatures (&growth->sides[0], depth);
  g_autofree guint64 *of_b = tfsm_signatures (&growth->sides[1], depth);
  g_autoptr (GArray) left = list_singles (growth, 0);
  g_autoptr (GArray) right = list_singles (growth, 1);

  g_array_sort_with_data (left, compare_signatures, of_a);
  g_array_sort_with_data (right, compare_signatures, of_b);
  for (guint i = 0, j = 0; i < left->len && j < right->len;)
    {
      TfsmId a = g_array_index (left, TfsmId, i);
      TfsmId b = g_array_index (right, TfsmId, j);

      if (of_a[a] == of_b[b])
        enqueue (growth, score_pair (growth, a, b, 0));
      i += of_a[a] <= of_b[b];
      j += of_a[a] >= of_b[b];
    }
}

static void
seed (Growth *growth)
{
  static const guint depths[] = { 6, 2, 0 };
  g_autoptr (GArray) left = list_singles (growth, 0);
  g_autoptr (GArray) right = list_singles (growth, 1);
  guint64 n_pairs = (guint64) left->len * right->len;
  guint n_states = growth->sides[0].n_states;
  gboolean tries_all =
      n_pairs <= MOST_STATEMENTS_TRIED / MAX (1, growth->sides[0].start[n_states] / n_states);

  for (guint i = 0; !tries_all && i < G_N_ELEMENTS (depths); i++)
    seed_by_signatures (growth, depths[i]);
  for (guint i = 0; tries_all && i < n_pairs; i++)
    enqueue (growth, score_pair (growth, g_array_index (left, TfsmId, i / right->len),
                                 g_array_index (right, TfsmId, i % right->len), 0));
}

TfsmId *
tfsm_grow_matching (const TfsmStatements sides[2],
                    gboolean from_anywhere,
                    const TfsmBudget *budget,
                    GError **error)
{
  guint n_states = sides[0].n_states;
  g_autofree TfsmId *in_b = g_new (TfsmId, n_states);
  g_autofree TfsmId *in_a = g_new (TfsmId, n_states);
  g_autoptr (GSequence) queue = g_sequence_new (g_free);
  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();
  g_autoptr (GArray) votes = g_array_new (FALSE, TRUE, sizeof (guint));
  g_autofree TfsmSurroundings *around_a = from_anywhere ? tfsm_surroundings (&sides[0]) : NULL;
  g_autofree TfsmSurroundings *around_b = from_anywhere ? tfsm_surroundings (&sides[1]) : NULL;
  Growth growth = { sides, { in_b, in_a }, { around_a, around_b }, 0, queue, pairs, votes };

  memset (in_b, 0xFF, n_states * sizeof *in_b);
  memset (in_a, 0xFF, n_states * sizeof *in_a);
  match (&growth, sides[0].initial, sides[1].initial);
  for (guint round = 0; round <= SEEDING_ROUNDS; round++)
    {
      if (round > 0 || from_anywhere)
        seed (&growth);
      if (!empty_queue (&growth, budget, error))
        return NULL;
    }

  /* What is left has nothing alike, or only fills up a machine. */
  for (TfsmId a = 0, b = 0; a < n_states; a++)
    if (in_b[a] == TFSM_NONE)
      {
        while (in_a[b] != TFSM_NONE)
          b++;
        set_pair (&growth, a, b);
      }
  return g_steal_pointer (&in_b);
}

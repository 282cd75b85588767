/* A trial applies one word to the state and to all others, its rivals. Again and again it appends
 * the best of a few separating words, until no rival is left that matters. A rival that falls
 * together with the state is lost to that word, and further trials are made for the lost. */
#include "core/testing/complete/identifiers.h"

#define MOST_TRIALS 60
#define WORDS_TRIED_AT_ONCE 3
#define MOST_STAGES 12

/* The moves of rivals after which no more than the needed trials are made, for the whole machine.
 */
#define EFFORT 60000000

typedef struct
{
  TfsmId origin;
  TfsmId state;
} Rival;

typedef struct
{
  const TfsmMealy *mealy;
  GRand *random;
  TfsmStateSet wanted;
  guint64 moves;
  GArray *found;
} Search;

typedef struct
{
  TfsmId state;
  GArray *rivals;
  TfsmIdentifier so_far;
} Trial;

static void
identifier_clear (gpointer identifier)
{
  g_array_unref (((TfsmIdentifier *) identifier)->word);
}

/* Moves @rival along @word, beside @own. Returns 1 if it is told apart, -1 if it is lost, or 0. */
static int
move (Search *search, TfsmId own, Rival *rival, const GArray *word)
{
  const TfsmMealy *mealy = search->mealy;

  for (guint i = 0; i < word->len; i++, search->moves++)
    {
      TfsmId input = g_array_index (word, TfsmId, i);

      if (tfsm_mealy_next (mealy, rival->state, input) == TFSM_NONE)
        return -1;
      if (tfsm_mealy_output (mealy, rival->state, input) != tfsm_mealy_output (mealy, own, input))
        return 1;
      own = tfsm_mealy_next (mealy, own, input);
      rival->state = tfsm_mealy_next (mealy, rival->state, input);
      if (rival->state == own)
        return -1;
    }
  return tfsm_mealy_can_separate (mealy, own, rival->state) ? 0 : -1;
}

static guint
cost_of (const TfsmMealy *mealy, const GArray *word)
{
  guint cost = 0;

  for (guint i = 0; i < word->len; i++)
    cost += tfsm_mealy_cost (mealy, g_array_index (word, TfsmId, i));
  return cost;
}

static double
rate (Search *search, const Trial *trial, const GArray *word)
{
  int balance = 0;

  for (guint i = 0; i < trial->rivals->len; i++)
    {
      Rival rival = g_array_index (trial->rivals, Rival, i);

      if (tfsm_state_set_has (&search->wanted, rival.origin))
        balance += move (search, trial->state, &rival, word);
    }
  return balance / (cost_of (search->mealy, word) + 1.0);
}

/* The best word for one of a few wanted rivals, or NULL if none of those is left. */
static GArray *
choose_word (Search *search, const Trial *trial)
{
  g_autoptr (GArray) states = tfsm_inputs_new ();
  GArray *best = NULL;
  double best_rate = 0;

  for (guint i = 0; i < trial->rivals->len; i++)
    if (tfsm_state_set_has (&search->wanted, g_array_index (trial->rivals, Rival, i).origin))
      g_array_append_val (states, g_array_index (trial->rivals, Rival, i).state);
  for (guint i = 0; i < MIN (states->len, WORDS_TRIED_AT_ONCE); i++)
    {
      g_autoptr (GArray) word = tfsm_inputs_new ();

      tfsm_mealy_append_separator (
          search->mealy, trial->state,
          g_array_index (states, TfsmId, g_rand_int_range (search->random, 0, (int) states->len)),
          word);

      double own_rate = rate (search, trial, word);
      if (best && own_rate <= best_rate)
        continue;
      g_clear_pointer (&best, g_array_unref);
      best = g_steal_pointer (&word);
      best_rate = own_rate;
    }
  return best;
}

static gboolean
outdoes (const TfsmIdentifier *a, const TfsmIdentifier *b, guint n_states)
{
  return a->cost <= b->cost
         && tfsm_state_set_count_common (&a->separated, &b->separated, n_states)
                == tfsm_state_set_count (&b->separated, n_states);
}

static void
keep (Search *search, TfsmIdentifier identifier)
{
  guint n_states = search->mealy->n_states;

  for (guint i = 0; i < search->found->len; i++)
    if (outdoes (&g_array_index (search->found, TfsmIdentifier, i), &identifier, n_states))
      return;
  for (guint i = search->found->len; i-- > 0;)
    if (outdoes (&identifier, &g_array_index (search->found, TfsmIdentifier, i), n_states))
      g_array_remove_index (search->found, i);
  identifier.word = g_array_copy (identifier.word);
  g_array_append_val (search->found, identifier);
}

static void
apply (Search *search, Trial *trial, const GArray *word)
{
  for (guint i = trial->rivals->len; i-- > 0;)
    {
      Rival *rival = &g_array_index (trial->rivals, Rival, i);
      int outcome = move (search, trial->state, rival, word);

      if (outcome > 0)
        tfsm_state_set_add (&trial->so_far.separated, rival->origin);
      if (outcome != 0)
        g_array_remove_index_fast (trial->rivals, i);
    }
  for (guint i = 0; i < word->len; i++)
    trial->state = tfsm_mealy_next (search->mealy, trial->state, g_array_index (word, TfsmId, i));
  g_array_append_vals (trial->so_far.word, word->data, word->len);
  trial->so_far.cost += cost_of (search->mealy, word);
  if (tfsm_state_set_count (&trial->so_far.separated, search->mealy->n_states) > 0)
    keep (search, trial->so_far);
}

/* With @detours, any input may come between the separating words. That finds the longer words that
 * lose no rival. */
static void
run_trial (Search *search, TfsmId state, gboolean detours)
{
  const TfsmMealy *mealy = search->mealy;
  g_autoptr (GArray) rivals = g_array_new (FALSE, FALSE, sizeof (Rival));
  g_autoptr (GArray) whole = tfsm_inputs_new ();
  Trial trial = { state, rivals, { whole } };

  for (TfsmId other = 0; other < mealy->n_states; other++)
    if (tfsm_mealy_can_separate (mealy, state, other))
      g_array_append_vals (rivals, &(Rival){ other, other }, 1);
  for (guint stage = 0; stage < MOST_STAGES; stage++)
    {
      g_autoptr (GArray) word = choose_word (search, &trial);
      TfsmId input = (TfsmId) g_rand_int_range (search->random, 0, (int) mealy->n_inputs);

      if (!word)
        return;
      if (detours && g_rand_boolean (search->random)
          && tfsm_mealy_next (mealy, trial.state, input) != TFSM_NONE)
        g_array_append_vals (g_array_set_size (word, 0), &input, 1);
      apply (search, &trial, word);
    }
}

TfsmStateSet
tfsm_separable_states (const TfsmMealy *mealy, TfsmId state)
{
  TfsmStateSet set = { 0 };

  for (TfsmId other = 0; other < mealy->n_states; other++)
    if (tfsm_mealy_can_separate (mealy, state, other))
      tfsm_state_set_add (&set, other);
  return set;
}

GArray *
tfsm_find_identifiers (const TfsmMealy *mealy, TfsmId state)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (state);
  Search search = { mealy, random, tfsm_separable_states (mealy, state), 0,
                    g_array_new (FALSE, FALSE, sizeof (TfsmIdentifier)) };

  g_array_set_clear_func (search.found, identifier_clear);
  while (tfsm_state_set_count (&search.wanted, mealy->n_states) > 0)
    {
      const TfsmStateSet *best = NULL;

      for (guint i = 0; i == 0 || (i < MOST_TRIALS && search.moves < EFFORT / mealy->n_states); i++)
        run_trial (&search, state, i % 2 != 0);
      for (guint i = 0; i < search.found->len; i++)
        {
          const TfsmStateSet *own = &g_array_index (search.found, TfsmIdentifier, i).separated;

          if (!best
              || tfsm_state_set_count_common (own, &search.wanted, mealy->n_states)
                     > tfsm_state_set_count_common (best, &search.wanted, mealy->n_states))
            best = own;
        }
      if (best)
        tfsm_state_set_subtract (&search.wanted, best, mealy->n_states);
    }
  return search.found;
}

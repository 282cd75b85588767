#include "core/testing/complete/verification.h"

#include "core/testing/complete/separation.h"
#include "core/testing/complete/traversal.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

#define ROUNDS_BETWEEN_MEMORY_CHECKS 4096

/* Of the tree under a transition, when choosing one. */
#define MOST_NODES_COUNTED 2000

#define MOST_COUNTED 1e18

typedef struct
{
  TfsmTestGraph *graph;
  TfsmSeparator *separator;
  TfsmTraversal *traversal;
  double *uses;  /* for each state, about how many of its nodes are still to be identified */
  GArray *nodes; /* along the current word: two for each of its starts */
  GArray *word;  /* the input of the transition, and the current word */
  guint64 most_symbols;
  guint64 rounds;
  const TfsmBudget *budget;
} Verifier;

static gboolean
is_verified (const TfsmTestGraph *graph, TfsmId state, TfsmId input)
{
  return tfsm_mealy_next (graph->mealy, state, input) == TFSM_NONE
         || tfsm_test_is_core (graph, tfsm_test_child (graph, state, input));
}

/* Goes through the words of each open transition, and adds up in @uses how many end in each state.
 */
static guint64
count_words (const TfsmTestGraph *graph, TfsmTraversal *traversal, double *uses, guint64 most)
{
  const TfsmMealy *mealy = graph->mealy;
  g_autofree guint *n_entries = g_new0 (guint, mealy->n_states);
  guint64 length = 0;

  for (TfsmId state = 0; state < mealy->n_states; state++)
    for (TfsmId input = 0; input < mealy->n_inputs; input++)
      if (!is_verified (graph, state, input))
        n_entries[tfsm_mealy_next (mealy, state, input)]++;
  for (TfsmId target = 0; target < mealy->n_states; target++)
    {
      if (n_entries[target] == 0)
        continue;
      tfsm_traversal_start (traversal, target);
      while (tfsm_traversal_next (traversal) && length <= most)
        if (traversal->is_leaving)
          {
            guint64 own = traversal->is_leaf ? 1 + traversal->word->len : 0;

            uses[g_array_index (traversal->states, TfsmId, traversal->word->len)] +=
                n_entries[target];
            length += own * n_entries[target];
          }
      if (length > most)
        break;
    }
  return length;
}

/* The same for words of exactly @length inputs, which are not gone through but counted. */
static double
count_plain_words (const TfsmTestGraph *graph, guint length)
{
  const TfsmMealy *mealy = graph->mealy;
  g_autofree double *n_ending = g_new0 (double, mealy->n_states);
  double total = 0;

  for (guint step = 0; step <= length && total < MOST_COUNTED; step++)
    {
      g_autofree double *before = n_ending;

      n_ending = g_new0 (double, mealy->n_states);
      total = 0;
      for (guint i = 0; i < mealy->n_states * mealy->n_inputs; i++)
        {
          TfsmId state = i / mealy->n_inputs;
          TfsmId target = tfsm_mealy_next (mealy, state, i % mealy->n_inputs);
          double count =
              step == 0 ? !is_verified (graph, state, i % mealy->n_inputs) : before[state];

          if (target == TFSM_NONE)
            continue;
          n_ending[target] += count;
          total += count * (step + 1);
        }
    }
  return MIN (total, MOST_COUNTED);
}

guint64
tfsm_estimate_verification (const TfsmMealy *mealy, guint extra_states, guint64 most)
{
  g_autoptr (TfsmTestGraph) graph = tfsm_test_graph_new (mealy);
  g_autoptr (TfsmTraversal) traversal = tfsm_traversal_new (mealy, extra_states);
  g_autofree double *uses = g_new0 (double, mealy->n_states);
  guint64 least = (guint64) count_plain_words (graph, extra_states);

  return least > most ? least : count_words (graph, traversal, uses, most);
}

static void
identify (Verifier *verifier, TfsmId node)
{
  double *uses = &verifier->uses[tfsm_test_node (verifier->graph, node)->state];

  if (tfsm_test_node (verifier->graph, node)->is_identified)
    return;
  tfsm_identify (verifier->separator, node, MAX (*uses, 1));
  *uses -= 1;
}

/* All extensions of the current word have been dealt with, which may have done much of the work. */
static void
finish_word (Verifier *verifier, TfsmId state)
{
  TfsmTestGraph *graph = verifier->graph;
  const GArray *word = verifier->traversal->word;
  TfsmId starts[] = { TFSM_NONE, g_array_index (verifier->traversal->states, TfsmId, 0) };

  g_array_append_vals (g_array_set_size (verifier->word, 1), word->data, word->len);
  identify (verifier, tfsm_test_graph_add (graph, state, verifier->word, verifier->word->len));
  identify (verifier, tfsm_test_graph_add (graph, starts[1], word, word->len));

  starts[0] = tfsm_test_child (graph, state, g_array_index (verifier->word, TfsmId, 0));
  g_array_append_vals (g_array_set_size (verifier->nodes, 0), starts, 2);
  for (guint i = 0; i < 2 * word->len; i++)
    {
      TfsmId child = tfsm_test_child (graph, g_array_index (verifier->nodes, TfsmId, i),
                                      g_array_index (word, TfsmId, i / 2));

      g_array_append_val (verifier->nodes, child);
    }

  const TfsmId *nodes = (TfsmId *) verifier->nodes->data;
  for (guint last = 2 * word->len; last < verifier->nodes->len; last++)
    for (guint i = 0; i < 2 * word->len; i++)
      if (!tfsm_test_is_core (graph, nodes[last]) && !tfsm_test_is_core (graph, nodes[i]))
        tfsm_separate (verifier->separator, nodes[last], nodes[i]);
}

static gboolean
goes_on (Verifier *verifier, GError **error)
{
  const TfsmTestGraph *graph = verifier->graph;
  guint64 bytes = (guint64) graph->nodes->len
                  * (sizeof (TfsmTestNode) + graph->mealy->n_inputs * sizeof (TfsmId));

  if (graph->n_symbols > verifier->most_symbols)
    {
      g_autofree char *limit = tfsm_count_to_string (verifier->most_symbols);

      g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                   _ ("the suite passes the limit of %s inputs and steps of time"), limit);
      return FALSE;
    }
  return tfsm_budget_continues (verifier->budget, error)
         && (++verifier->rounds % ROUNDS_BETWEEN_MEMORY_CHECKS != 0
             || tfsm_memory_allows (N_ ("the suite"), 2 * bytes, error));
}

static gboolean
verify (Verifier *verifier, TfsmId state, TfsmId input, GError **error)
{
  g_array_append_vals (g_array_set_size (verifier->word, 0), &input, 1);
  tfsm_traversal_start (verifier->traversal,
                        tfsm_mealy_next (verifier->graph->mealy, state, input));
  while (tfsm_traversal_next (verifier->traversal))
    {
      if (!goes_on (verifier, error))
        return FALSE;
      if (verifier->traversal->is_leaving)
        finish_word (verifier, state);
    }
  tfsm_test_graph_verify (verifier->graph, state, input);
  return TRUE;
}

/* The tests that end in the tree under @node, which verifying will free to be extended. */
static int
count_ends (const TfsmTestGraph *graph, TfsmId node, GArray *pending)
{
  int count = 0;

  g_array_append_vals (g_array_set_size (pending, 0), &node, node != TFSM_NONE);
  for (guint i = 0; i < MIN (pending->len, MOST_NODES_COUNTED); i++)
    {
      node = g_array_index (pending, TfsmId, i);
      count += tfsm_test_node (graph, node)->end != TFSM_NONE;
      for (TfsmId input = 0; input < graph->mealy->n_inputs; input++)
        if (tfsm_test_child (graph, node, input) != TFSM_NONE)
          g_array_append_vals (pending, &(TfsmId){ tfsm_test_child (graph, node, input) }, 1);
    }
  return count;
}

/* The one that frees most tests and is nearest. Returns FALSE if all are verified. */
static gboolean
choose_transition (const TfsmTestGraph *graph, TfsmId *best_state, TfsmId *best_input)
{
  const TfsmMealy *mealy = graph->mealy;
  g_autoptr (GArray) pending = tfsm_inputs_new ();
  int best = G_MININT;

  for (TfsmId state = 0; state < mealy->n_states; state++)
    for (TfsmId input = 0; input < mealy->n_inputs; input++)
      {
        if (is_verified (graph, state, input))
          continue;

        TfsmId child = tfsm_test_child (graph, state, input);
        int worth = count_ends (graph, child, pending) - (int) graph->depths[state];
        if (worth <= best)
          continue;
        best = worth;
        *best_state = state;
        *best_input = input;
      }
  return best > G_MININT;
}

TfsmTestGraph *
tfsm_verify_transitions (const TfsmMealy *mealy,
                         guint extra_states,
                         guint64 most_symbols,
                         const TfsmBudget *budget,
                         GError **error)
{
  g_autoptr (TfsmTestGraph) graph = tfsm_test_graph_new (mealy);
  g_autoptr (TfsmSeparator) separator = tfsm_separator_new (graph);
  g_autoptr (TfsmTraversal) traversal = tfsm_traversal_new (mealy, extra_states);
  g_autofree double *uses = g_new0 (double, mealy->n_states);
  g_autoptr (GArray) nodes = tfsm_inputs_new ();
  g_autoptr (GArray) word = tfsm_inputs_new ();
  Verifier verifier = { graph, separator, traversal, uses, nodes, word, most_symbols, 0, budget };

  count_words (graph, traversal, uses, G_MAXUINT64);
  for (TfsmId state = 0; state < mealy->n_states; state++)
    {
      if (!goes_on (&verifier, error))
        return NULL;
      tfsm_identify (separator, state, uses[state] + 1);
    }
  for (TfsmId state = 0, input = 0; choose_transition (graph, &state, &input);)
    if (!verify (&verifier, state, input, error))
      return NULL;
  return g_steal_pointer (&graph);
}

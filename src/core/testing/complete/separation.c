#include "core/testing/complete/separation.h"

#include "core/testing/complete/identifiers.h"

#define MOST_PLACES_TRIED 64

/* What is tested after a core node mostly serves as a test of its transitions too. */
#define SHARE_OF_CORE_COST 0.5

struct TfsmSeparator
{
  TfsmTestGraph *graph;
  GArray **identifiers; /* for each state, once they are needed */
};

TfsmSeparator *
tfsm_separator_new (TfsmTestGraph *graph)
{
  return g_memdup2 (&(TfsmSeparator){ graph, g_new0 (GArray *, graph->mealy->n_states) },
                    sizeof (TfsmSeparator));
}

void
tfsm_separator_free (TfsmSeparator *separator)
{
  for (TfsmId state = 0; state < separator->graph->mealy->n_states; state++)
    g_clear_pointer (&separator->identifiers[state], g_array_unref);
  g_free (separator->identifiers);
  g_free (separator);
}

/* It goes down the trees under @node, so it ends. */
static gboolean
are_separated (const TfsmTestGraph *graph, TfsmId node, TfsmId other, GArray *pairs)
{
  const TfsmMealy *mealy = graph->mealy;

  g_array_append_vals (g_array_set_size (pairs, 0), (TfsmId[]){ node, other }, 2);
  for (guint i = 0; i < pairs->len; i += 2)
    {
      node = g_array_index (pairs, TfsmId, i);
      other = g_array_index (pairs, TfsmId, i + 1);

      TfsmId a = tfsm_test_node (graph, node)->state;
      TfsmId b = tfsm_test_node (graph, other)->state;
      for (TfsmId input = 0; a != b && input < mealy->n_inputs; input++)
        {
          const TfsmId children[] = { tfsm_test_child (graph, node, input),
                                      tfsm_test_child (graph, other, input) };

          if (children[0] == TFSM_NONE || children[1] == TFSM_NONE)
            continue;
          if (tfsm_mealy_output (mealy, a, input) != tfsm_mealy_output (mealy, b, input))
            return TRUE;
          g_array_append_vals (pairs, children, 2);
        }
    }
  return FALSE;
}

/* One way to use an identifier: for all the states that it tells apart, or only for those after
 * whose core nodes it is tested already. */
typedef struct
{
  const TfsmIdentifier *identifier;
  TfsmStateSet separated;
  double first_cost; /* as the first word after the node */
  double later_cost;
} Option;

static GArray *
list_options (const TfsmSeparator *separator, TfsmId node, const TfsmStateSet *open, double uses)
{
  const TfsmTestGraph *graph = separator->graph;
  const TfsmMealy *mealy = graph->mealy;
  TfsmId state = tfsm_test_node (graph, node)->state;
  const GArray *identifiers = separator->identifiers[state];
  GArray *options = g_array_new (FALSE, FALSE, sizeof (Option));

  for (guint i = 0; i < identifiers->len; i++)
    {
      const TfsmIdentifier *identifier = &g_array_index (identifiers, TfsmIdentifier, i);
      Option option = { identifier };
      double core_cost = 0;

      if (tfsm_state_set_count_common (&identifier->separated, open, mealy->n_states) == 0)
        continue;
      for (TfsmId other = 0; other < mealy->n_states; other++)
        {
          if (!tfsm_state_set_has (open, other)
              || !tfsm_state_set_has (&identifier->separated, other))
            continue;

          guint length = tfsm_mealy_find_difference (mealy, state, other, identifier->word);
          TfsmId last = other;
          if (tfsm_test_graph_follow (graph, &last, identifier->word, length) == length)
            tfsm_state_set_add (&option.separated, other);
          else
            core_cost += MIN (length, identifier->cost) + graph->depths[other] + 1;
        }
      option.first_cost = tfsm_test_graph_cost (graph, node, identifier->word);
      option.later_cost = identifier->cost + tfsm_test_graph_cost_of_reset (graph, node);
      if (tfsm_state_set_count (&option.separated, mealy->n_states) > 0)
        g_array_append_val (options, option);
      option.separated = identifier->separated;
      option.first_cost += SHARE_OF_CORE_COST * core_cost / uses;
      option.later_cost += SHARE_OF_CORE_COST * core_cost / uses;
      if (core_cost > 0)
        g_array_append_val (options, option);
    }
  return options;
}

/* The cost of beginning with @first, and then always taking the most states for the cost. It is
 * given up at @bound. */
static double
cost_of_plan (
    const GArray *options, const Option *first, TfsmStateSet open, guint n_states, double bound)
{
  double cost = first->first_cost;

  for (const Option *next = first; next && cost < bound; cost += next ? next->later_cost : 0)
    {
      double best_rate = 0;

      tfsm_state_set_subtract (&open, &next->separated, n_states);
      next = NULL;
      for (guint i = 0; i < options->len; i++)
        {
          const Option *option = &g_array_index (options, Option, i);
          double rate = tfsm_state_set_count_common (&option->separated, &open, n_states)
                        / option->later_cost;

          next = rate > best_rate ? option : next;
          best_rate = MAX (best_rate, rate);
        }
    }
  return cost;
}

static void
use_best_option (TfsmSeparator *separator, TfsmId node, TfsmStateSet *open, double uses)
{
  TfsmTestGraph *graph = separator->graph;
  const TfsmMealy *mealy = graph->mealy;
  g_autoptr (GArray) options = list_options (separator, node, open, uses);
  const Option *best = &g_array_index (options, Option, 0);
  double best_cost = G_MAXDOUBLE;
  guint longest = 0;

  for (guint i = 0; i < options->len; i++)
    {
      double cost = cost_of_plan (options, &g_array_index (options, Option, i), *open,
                                  mealy->n_states, best_cost);

      best = cost < best_cost ? &g_array_index (options, Option, i) : best;
      best_cost = MIN (best_cost, cost);
    }
  for (TfsmId other = 0; other < mealy->n_states; other++)
    if (tfsm_state_set_has (open, other) && tfsm_state_set_has (&best->separated, other))
      {
        guint length = tfsm_mealy_find_difference (mealy, tfsm_test_node (graph, node)->state,
                                                   other, best->identifier->word);

        tfsm_test_graph_add (graph, other, best->identifier->word, length);
        tfsm_state_set_remove (open, other);
        longest = MAX (longest, length);
      }
  tfsm_test_graph_add (graph, node, best->identifier->word, longest);
}

void
tfsm_identify (TfsmSeparator *separator, TfsmId node, double uses)
{
  TfsmTestGraph *graph = separator->graph;
  TfsmId state = tfsm_test_node (graph, node)->state;

  if (tfsm_test_node (graph, node)->is_identified)
    return;
  if (!separator->identifiers[state])
    separator->identifiers[state] = tfsm_find_identifiers (graph->mealy, state);

  g_autoptr (GArray) pairs = tfsm_inputs_new ();
  TfsmStateSet open = tfsm_separable_states (graph->mealy, state);
  for (TfsmId other = 0; other < graph->mealy->n_states; other++)
    if (tfsm_state_set_has (&open, other) && are_separated (graph, node, other, pairs))
      tfsm_state_set_remove (&open, other);
  while (tfsm_state_set_count (&open, graph->mealy->n_states) > 0)
    use_best_option (separator, node, &open, uses);
  tfsm_test_node (graph, node)->is_identified = TRUE;
}

/* Where a word that is tested after one of two nodes leads from both. */
typedef struct
{
  TfsmId nodes[2]; /* TFSM_NONE where it is not tested */
  TfsmId states[2];
  guint parent;
  TfsmId input;
} Place;

static GArray *
word_through (const TfsmMealy *mealy, const GArray *places, guint number)
{
  GArray *word = tfsm_inputs_new ();
  const Place *last = &g_array_index (places, Place, number);

  for (; number > 0; number = g_array_index (places, Place, number).parent)
    g_array_prepend_val (word, g_array_index (places, Place, number).input);
  if (last->states[0] != TFSM_NONE)
    tfsm_mealy_append_separator (mealy, last->states[0], last->states[1], word);
  return word;
}

/* A place at which the outputs have just differed has no states. */
static void
add_places (const TfsmTestGraph *graph, GArray *places, guint number)
{
  const TfsmMealy *mealy = graph->mealy;
  Place from = g_array_index (places, Place, number);

  for (TfsmId input = 0; from.states[0] != TFSM_NONE && input < mealy->n_inputs; input++)
    {
      Place place = { .parent = number, .input = input };

      for (guint side = 0; side < 2; side++)
        {
          place.nodes[side] = from.nodes[side] == TFSM_NONE
                                  ? TFSM_NONE
                                  : tfsm_test_child (graph, from.nodes[side], input);
          place.states[side] = tfsm_mealy_next (mealy, from.states[side], input);
        }
      if ((place.nodes[0] == TFSM_NONE && place.nodes[1] == TFSM_NONE)
          || place.states[0] == TFSM_NONE || place.states[1] == TFSM_NONE)
        continue;
      if (tfsm_mealy_output (mealy, from.states[0], input)
          != tfsm_mealy_output (mealy, from.states[1], input))
        place.states[0] = TFSM_NONE;
      else if (!tfsm_mealy_can_separate (mealy, place.states[0], place.states[1]))
        continue;
      g_array_append_val (places, place);
    }
}

void
tfsm_separate (TfsmSeparator *separator, TfsmId node, TfsmId other)
{
  TfsmTestGraph *graph = separator->graph;
  Place start = { { node, other },
                  { tfsm_test_node (graph, node)->state, tfsm_test_node (graph, other)->state } };
  g_autoptr (GArray) pairs = tfsm_inputs_new ();

  if (!tfsm_mealy_can_separate (graph->mealy, start.states[0], start.states[1])
      || are_separated (graph, node, other, pairs))
    return;

  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (Place));
  g_autoptr (GArray) best = NULL;
  guint best_cost = G_MAXUINT;

  g_array_append_val (places, start);
  for (guint i = 0; i < MIN (places->len, MOST_PLACES_TRIED); i++)
    {
      g_autoptr (GArray) word = word_through (graph->mealy, places, i);
      guint cost =
          tfsm_test_graph_cost (graph, node, word) + tfsm_test_graph_cost (graph, other, word);

      if (!best || cost < best_cost)
        {
          g_clear_pointer (&best, g_array_unref);
          best = g_steal_pointer (&word);
          best_cost = cost;
        }
      add_places (graph, places, i);
    }
  for (guint side = 0; best && side < 2; side++)
    tfsm_test_graph_add (graph, start.nodes[side], best, best->len);
}

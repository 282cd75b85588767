#include "core/testing/complete/test-graph.h"

static TfsmId *
child_slot (const TfsmTestGraph *graph, TfsmId node, TfsmId input)
{
  return &g_array_index (graph->children, TfsmId, (gsize) node * graph->mealy->n_inputs + input);
}

static TfsmId
add_node (TfsmTestGraph *graph, TfsmId state, TfsmId parent, TfsmId input)
{
  TfsmId node = graph->nodes->len;

  g_array_append_vals (graph->nodes, &(TfsmTestNode){ state, parent, input, TFSM_NONE }, 1);
  g_array_set_size (graph->children, graph->nodes->len * graph->mealy->n_inputs);
  for (TfsmId i = 0; i < graph->mealy->n_inputs; i++)
    *child_slot (graph, node, i) = TFSM_NONE;
  return node;
}

static void
put_end (TfsmTestGraph *graph, TfsmId test, TfsmId node)
{
  g_array_index (graph->next_end, TfsmId, test) = tfsm_test_node (graph, node)->end;
  tfsm_test_node (graph, node)->end = test;
}

static TfsmId
take_end (TfsmTestGraph *graph, TfsmId node)
{
  TfsmId test = tfsm_test_node (graph, node)->end;

  tfsm_test_node (graph, node)->end = g_array_index (graph->next_end, TfsmId, test);
  return test;
}

static TfsmId
add_test (TfsmTestGraph *graph)
{
  g_ptr_array_add (graph->tests, tfsm_inputs_new ());
  g_array_set_size (graph->next_end, graph->tests->len);
  return graph->tests->len - 1;
}

static void
join_core (TfsmTestGraph *graph, TfsmId state, TfsmId input)
{
  TfsmId target = tfsm_mealy_next (graph->mealy, state, input);

  *child_slot (graph, state, input) = target;
  g_array_append_vals (graph->entries->pdata[target], (TfsmId[]){ state, input }, 2);
}

/* A state of the core, and its step towards the state from which a search began. */
typedef struct
{
  TfsmId state;
  guint towards;
  TfsmId input;
} Visit;

static void
expand (const TfsmTestGraph *graph, GArray *visits, guint number, guint cost, guint8 *seen)
{
  const GArray *entries = graph->entries->pdata[g_array_index (visits, Visit, number).state];

  for (const TfsmId *entry = (TfsmId *) entries->data;
       entry < (TfsmId *) entries->data + entries->len; entry += 2)
    if (!seen[entry[0]] && tfsm_mealy_cost (graph->mealy, entry[1]) == cost)
      {
        seen[entry[0]] = TRUE;
        g_array_append_vals (visits, &(Visit){ entry[0], number, entry[1] }, 1);
      }
}

/* Searches the core backwards from @state, for the end of a test that is no further away than a
 * reset. Returns the visit of that, or else of the initial state. */
static guint
find_start (const TfsmTestGraph *graph, TfsmId state, GArray *visits, gboolean may_extend)
{
  g_autofree guint8 *seen = g_new0 (guint8, graph->mealy->n_states);
  guint initial = TFSM_NONE;

  seen[state] = TRUE;
  g_array_append_vals (visits, &(Visit){ state }, 1);
  for (guint first = 0, end; first < visits->len; first = end)
    {
      gboolean is_last_layer = initial != TFSM_NONE;

      for (end = first; end < visits->len; end++)
        {
          TfsmId own = g_array_index (visits, Visit, end).state;

          if (may_extend && tfsm_test_node (graph, own)->end != TFSM_NONE)
            return end;
          initial = own == graph->mealy->initial ? end : initial;
          expand (graph, visits, end, 0, seen);
        }
      if (is_last_layer)
        break;
      for (guint i = first; i < end; i++)
        expand (graph, visits, i, 1, seen);
    }
  return initial;
}

/* A test that has been made to end at @node, and that no node lists as an end. */
static TfsmId
bring_test_to (TfsmTestGraph *graph, TfsmId node, gboolean may_extend)
{
  g_autoptr (GArray) backwards = tfsm_inputs_new ();
  g_autoptr (GArray) visits = g_array_new (FALSE, FALSE, sizeof (Visit));
  guint visit = 0;

  for (; !tfsm_test_is_core (graph, node) && tfsm_test_node (graph, node)->end == TFSM_NONE;
       node = tfsm_test_node (graph, node)->parent)
    g_array_append_val (backwards, tfsm_test_node (graph, node)->input);
  if (tfsm_test_is_core (graph, node))
    {
      visit = find_start (graph, node, visits, may_extend);
      node = g_array_index (visits, Visit, visit).state;
    }

  TfsmId test = may_extend && tfsm_test_node (graph, node)->end != TFSM_NONE
                    ? take_end (graph, node)
                    : add_test (graph);
  GArray *inputs = graph->tests->pdata[test];
  graph->n_symbols -= inputs->len;
  for (; visit > 0; visit = g_array_index (visits, Visit, visit).towards)
    g_array_append_val (inputs, g_array_index (visits, Visit, visit).input);
  for (guint i = backwards->len; i-- > 0;)
    g_array_append_val (inputs, g_array_index (backwards, TfsmId, i));
  graph->n_symbols += inputs->len;
  return test;
}

static void
reach_states (TfsmTestGraph *graph, GArray *queue, TfsmId state, guint cost, guint8 *seen)
{
  for (TfsmId input = 0; input < graph->mealy->n_inputs; input++)
    {
      TfsmId target = tfsm_mealy_next (graph->mealy, state, input);

      if (target == TFSM_NONE || seen[target] || tfsm_mealy_cost (graph->mealy, input) != cost)
        continue;
      seen[target] = TRUE;
      graph->depths[target] = graph->depths[state] + cost;
      join_core (graph, state, input);
      g_array_append_val (queue, target);
    }
}

static void
cover_states (TfsmTestGraph *graph)
{
  const TfsmMealy *mealy = graph->mealy;
  g_autoptr (GArray) queue = tfsm_inputs_new ();
  g_autofree guint8 *seen = g_new0 (guint8, mealy->n_states);

  seen[mealy->initial] = TRUE;
  g_array_append_val (queue, mealy->initial);
  for (guint first = 0, end; first < queue->len; first = end)
    {
      for (end = first; end < queue->len; end++)
        reach_states (graph, queue, g_array_index (queue, TfsmId, end), 0, seen);
      for (guint i = first; i < end; i++)
        reach_states (graph, queue, g_array_index (queue, TfsmId, i), 1, seen);
    }

  for (TfsmId state = 0; state < mealy->n_states; state++)
    {
      gboolean is_leaf = TRUE;

      for (TfsmId input = 0; input < mealy->n_inputs; input++)
        is_leaf &= tfsm_test_child (graph, state, input) == TFSM_NONE;
      if (is_leaf)
        put_end (graph, bring_test_to (graph, state, FALSE), state);
    }
}

TfsmTestGraph *
tfsm_test_graph_new (const TfsmMealy *mealy)
{
  TfsmTestGraph *graph = g_new (TfsmTestGraph, 1);

  *graph = (TfsmTestGraph){ mealy,
                            g_array_new (FALSE, FALSE, sizeof (TfsmTestNode)),
                            tfsm_inputs_new (),
                            g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                            tfsm_inputs_new (),
                            g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref),
                            g_new0 (guint, mealy->n_states) };
  for (TfsmId state = 0; state < mealy->n_states; state++)
    {
      add_node (graph, state, TFSM_NONE, TFSM_NONE);
      g_ptr_array_add (graph->entries, tfsm_inputs_new ());
    }
  cover_states (graph);
  return graph;
}

void
tfsm_test_graph_free (TfsmTestGraph *graph)
{
  g_array_unref (graph->nodes);
  g_array_unref (graph->children);
  g_ptr_array_unref (graph->tests);
  g_array_unref (graph->next_end);
  g_ptr_array_unref (graph->entries);
  g_free (graph->depths);
  g_free (graph);
}

guint
tfsm_test_graph_follow (const TfsmTestGraph *graph, TfsmId *node, const GArray *word, guint length)
{
  guint count = 0;

  for (TfsmId child;
       count < length
       && (child = tfsm_test_child (graph, *node, g_array_index (word, TfsmId, count)))
              != TFSM_NONE;
       count++)
    *node = child;
  return count;
}

TfsmId
tfsm_test_graph_add (TfsmTestGraph *graph, TfsmId node, const GArray *word, guint length)
{
  guint known = tfsm_test_graph_follow (graph, &node, word, length);

  if (known == length)
    return node;

  TfsmId test = bring_test_to (graph, node, TRUE);
  g_array_append_vals (graph->tests->pdata[test], &g_array_index (word, TfsmId, known),
                       length - known);
  graph->n_symbols += length - known;
  for (guint i = known; i < length; i++)
    {
      TfsmId input = g_array_index (word, TfsmId, i);
      TfsmId child = add_node (
          graph, tfsm_mealy_next (graph->mealy, tfsm_test_node (graph, node)->state, input), node,
          input);

      *child_slot (graph, node, input) = child;
      node = child;
    }
  put_end (graph, test, node);
  return node;
}

/* With @may_extend, it stops at a test that ends on the way. */
static guint
cost_of_reaching (const TfsmTestGraph *graph, TfsmId node, gboolean may_extend)
{
  guint cost = 0;

  for (; !may_extend || tfsm_test_node (graph, node)->end == TFSM_NONE;
       node = tfsm_test_node (graph, node)->parent)
    {
      if (tfsm_test_is_core (graph, node))
        return cost + graph->depths[node] + 1;
      cost += tfsm_mealy_cost (graph->mealy, tfsm_test_node (graph, node)->input);
    }
  return cost;
}

guint
tfsm_test_graph_cost (const TfsmTestGraph *graph, TfsmId node, const GArray *word)
{
  guint known = tfsm_test_graph_follow (graph, &node, word, word->len);
  guint cost = known < word->len ? cost_of_reaching (graph, node, TRUE) : 0;

  for (guint i = known; i < word->len; i++)
    cost += tfsm_mealy_cost (graph->mealy, g_array_index (word, TfsmId, i));
  return cost;
}

guint
tfsm_test_graph_cost_of_reset (const TfsmTestGraph *graph, TfsmId node)
{
  return cost_of_reaching (graph, node, FALSE);
}

void
tfsm_test_graph_verify (TfsmTestGraph *graph, TfsmId state, TfsmId input)
{
  g_autoptr (GArray) pairs = tfsm_inputs_new ();

  g_array_append_vals (pairs,
                       (TfsmId[]){ tfsm_test_child (graph, state, input),
                                   tfsm_mealy_next (graph->mealy, state, input) },
                       2);
  join_core (graph, state, input);
  for (guint i = 0; i < pairs->len; i += 2)
    {
      TfsmId from = g_array_index (pairs, TfsmId, i);
      TfsmId into = g_array_index (pairs, TfsmId, i + 1);

      tfsm_test_node (graph, into)->is_identified |= tfsm_test_node (graph, from)->is_identified;
      while (tfsm_test_node (graph, from)->end != TFSM_NONE)
        put_end (graph, take_end (graph, from), into);
      for (TfsmId next = 0; next < graph->mealy->n_inputs; next++)
        {
          TfsmId child = tfsm_test_child (graph, from, next);

          if (child != TFSM_NONE && tfsm_test_child (graph, into, next) != TFSM_NONE)
            g_array_append_vals (pairs, (TfsmId[]){ child, tfsm_test_child (graph, into, next) },
                                 2);
          else if (child != TFSM_NONE)
            {
              *child_slot (graph, into, next) = child;
              tfsm_test_node (graph, child)->parent = into;
            }
        }
    }
}

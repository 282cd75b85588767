#include "core/testing/complete/mealy.h"

static TfsmId *
new_of_none (gsize count)
{
  return memset (g_new (TfsmId, count + 1), 0xFF, (count + 1) * sizeof (TfsmId));
}

TfsmMealy *
tfsm_mealy_new (const TfsmMachine *machine, gboolean with_time)
{
  guint n_inputs = tfsm_names_count (machine->inputs) + (with_time ? 1 : 0);
  gsize size = (gsize) machine->states->len * n_inputs;
  TfsmMealy *mealy = g_new (TfsmMealy, 1);

  *mealy = (TfsmMealy){ machine->states->len, n_inputs,
                        machine->initial,     with_time ? n_inputs - 1 : TFSM_NONE,
                        new_of_none (size),   new_of_none (size) };
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      TfsmId input = edge->input == TFSM_HALF ? mealy->time : edge->input;

      if (input == TFSM_NONE)
        continue;
      mealy->next[(gsize) edge->source * n_inputs + input] = edge->target;
      mealy->outputs[(gsize) edge->source * n_inputs + input] = edge->output;
    }
  return mealy;
}

void
tfsm_mealy_free (TfsmMealy *mealy)
{
  g_free (mealy->next);
  g_free (mealy->outputs);
  g_free (mealy->first);
  g_free (mealy);
}

static void
add_pair (TfsmMealy *mealy, GArray *queue, TfsmId a, TfsmId b, TfsmId input)
{
  if (a == b || tfsm_mealy_can_separate (mealy, a, b))
    return;
  mealy->first[(gsize) a * mealy->n_states + b] = input;
  mealy->first[(gsize) b * mealy->n_states + a] = input;
  g_array_append_vals (queue, (TfsmId[]){ a, b }, 2);
}

static void
add_pairs_that_differ_at_once (TfsmMealy *mealy, GArray *queue)
{
  /* Time comes first, since it is free. */
  for (TfsmId input = mealy->n_inputs; input-- > 0;)
    for (TfsmId a = 0; a < mealy->n_states; a++)
      for (TfsmId b = 0; b < a && tfsm_mealy_next (mealy, a, input) != TFSM_NONE; b++)
        if (tfsm_mealy_next (mealy, b, input) != TFSM_NONE
            && tfsm_mealy_output (mealy, a, input) != tfsm_mealy_output (mealy, b, input))
          add_pair (mealy, queue, a, b, input);
}

void
tfsm_mealy_separate_states (TfsmMealy *mealy)
{
  guint width = mealy->n_inputs;
  gsize size = (gsize) mealy->n_states * width;
  g_autoptr (GArray) queue = tfsm_inputs_new ();

  /* By state and input: the first state that leads there, and the next with the same target. */
  g_autofree TfsmId *sources = new_of_none (size);
  g_autofree TfsmId *siblings = new_of_none (size);

  for (gsize i = 0; i < size; i++)
    if (mealy->next[i] != TFSM_NONE)
      {
        siblings[i] = sources[(gsize) mealy->next[i] * width + i % width];
        sources[(gsize) mealy->next[i] * width + i % width] = (TfsmId) (i / width);
      }
  mealy->first = new_of_none ((gsize) mealy->n_states * mealy->n_states);
  add_pairs_that_differ_at_once (mealy, queue);
  for (guint i = 0; i < queue->len; i += 2)
    for (TfsmId input = width; input-- > 0;)
      for (TfsmId a = sources[(gsize) g_array_index (queue, TfsmId, i) * width + input];
           a != TFSM_NONE; a = siblings[(gsize) a * width + input])
        for (TfsmId b = sources[(gsize) g_array_index (queue, TfsmId, i + 1) * width + input];
             b != TFSM_NONE; b = siblings[(gsize) b * width + input])
          add_pair (mealy, queue, a, b, input);
}

void
tfsm_mealy_append_separator (const TfsmMealy *mealy, TfsmId a, TfsmId b, GArray *word)
{
  for (;;)
    {
      TfsmId input = mealy->first[(gsize) a * mealy->n_states + b];

      g_array_append_val (word, input);
      if (tfsm_mealy_output (mealy, a, input) != tfsm_mealy_output (mealy, b, input))
        return;
      a = tfsm_mealy_next (mealy, a, input);
      b = tfsm_mealy_next (mealy, b, input);
    }
}

guint
tfsm_mealy_find_difference (const TfsmMealy *mealy, TfsmId a, TfsmId b, const GArray *word)
{
  for (guint i = 0; i < word->len && a != b; i++)
    {
      TfsmId input = g_array_index (word, TfsmId, i);

      if (tfsm_mealy_next (mealy, a, input) == TFSM_NONE
          || tfsm_mealy_next (mealy, b, input) == TFSM_NONE)
        return 0;
      if (tfsm_mealy_output (mealy, a, input) != tfsm_mealy_output (mealy, b, input))
        return i + 1;
      a = tfsm_mealy_next (mealy, a, input);
      b = tfsm_mealy_next (mealy, b, input);
    }
  return 0;
}

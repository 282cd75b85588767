#include "core/testing/complete/traversal.h"

#include "core/testing/complete/identifiers.h"

/* A large set with @first in it. The states that can be told from most others are tried first. */
static TfsmStateSet
grow_set (const TfsmMealy *mealy, TfsmId first, const TfsmId *order)
{
  TfsmStateSet set = { 0 };
  TfsmStateSet allowed = tfsm_separable_states (mealy, first);

  tfsm_state_set_add (&set, first);
  for (guint i = 0; i < mealy->n_states; i++)
    {
      if (!tfsm_state_set_has (&allowed, order[i]))
        continue;
      tfsm_state_set_add (&set, order[i]);
      for (TfsmId other = 0; other < mealy->n_states; other++)
        if (!tfsm_mealy_can_separate (mealy, order[i], other))
          tfsm_state_set_remove (&allowed, other);
    }
  return set;
}

static int
compare_degrees (gconstpointer a, gconstpointer b, gpointer degrees)
{
  return (int) ((guint *) degrees)[*(const TfsmId *) b]
         - (int) ((guint *) degrees)[*(const TfsmId *) a];
}

static GArray *
cover_with_sets (const TfsmMealy *mealy)
{
  GArray *sets = g_array_new (FALSE, FALSE, sizeof (TfsmStateSet));
  g_autofree TfsmId *order = g_new0 (TfsmId, mealy->n_states);
  g_autofree guint *degrees = g_new0 (guint, mealy->n_states);
  TfsmStateSet uncovered = { 0 };

  for (TfsmId state = 0; state < mealy->n_states; state++)
    {
      TfsmStateSet others = tfsm_separable_states (mealy, state);

      order[state] = state;
      degrees[state] = tfsm_state_set_count (&others, mealy->n_states);
      tfsm_state_set_add (&uncovered, state);
    }
  g_qsort_with_data (order, (int) mealy->n_states, sizeof *order, compare_degrees, degrees);
  for (guint i = 0; i < mealy->n_states; i++)
    if (tfsm_state_set_has (&uncovered, order[i]))
      {
        TfsmStateSet set = grow_set (mealy, order[i], order);

        tfsm_state_set_subtract (&uncovered, &set, mealy->n_states);
        g_array_append_val (sets, set);
      }
  return sets;
}

TfsmTraversal *
tfsm_traversal_new (const TfsmMealy *mealy, guint extra_states)
{
  GArray *sets = cover_with_sets (mealy);
  TfsmTraversal *traversal = g_new (TfsmTraversal, 1);

  *traversal = (TfsmTraversal){ mealy,
                                mealy->n_states + extra_states,
                                sets,
                                g_new0 (guint, sets->len),
                                tfsm_inputs_new (),
                                tfsm_inputs_new () };
  for (guint i = 0; i < sets->len; i++)
    traversal->counts[i] =
        tfsm_state_set_count (&g_array_index (sets, TfsmStateSet, i), mealy->n_states);
  return traversal;
}

void
tfsm_traversal_free (TfsmTraversal *traversal)
{
  g_array_unref (traversal->sets);
  g_free (traversal->counts);
  g_array_unref (traversal->word);
  g_array_unref (traversal->states);
  g_free (traversal);
}

static TfsmId
last_state (const TfsmTraversal *traversal)
{
  return g_array_index (traversal->states, TfsmId, traversal->states->len - 1);
}

/* The first input from @input on that the last state accepts, or TFSM_NONE. */
static TfsmId
find_input (const TfsmTraversal *traversal, TfsmId input)
{
  for (; input < traversal->mealy->n_inputs; input++)
    if (tfsm_mealy_next (traversal->mealy, last_state (traversal), input) != TFSM_NONE)
      return input;
  return TFSM_NONE;
}

void
tfsm_traversal_start (TfsmTraversal *traversal, TfsmId state)
{
  g_array_append_val (traversal->states, state);
  traversal->is_leaving = FALSE;
  traversal->is_leaf = find_input (traversal, 0) == TFSM_NONE;
  for (guint i = 0; i < traversal->sets->len; i++)
    if (tfsm_state_set_has (&g_array_index (traversal->sets, TfsmStateSet, i), state))
      traversal->is_leaf |= ++traversal->counts[i] > traversal->most_states;
}

static void
descend (TfsmTraversal *traversal, TfsmId input)
{
  g_array_append_val (traversal->word, input);
  tfsm_traversal_start (traversal,
                        tfsm_mealy_next (traversal->mealy, last_state (traversal), input));
}

gboolean
tfsm_traversal_next (TfsmTraversal *traversal)
{
  GArray *word = traversal->word;

  if (!traversal->is_leaving && traversal->is_leaf)
    traversal->is_leaving = TRUE;
  else if (!traversal->is_leaving)
    descend (traversal, find_input (traversal, 0));
  else
    {
      for (guint i = 0; i < traversal->sets->len; i++)
        if (tfsm_state_set_has (&g_array_index (traversal->sets, TfsmStateSet, i),
                                last_state (traversal)))
          traversal->counts[i]--;
      g_array_set_size (traversal->states, word->len);
      if (word->len == 0)
        return FALSE;

      TfsmId input = find_input (traversal, g_array_index (word, TfsmId, word->len - 1) + 1);
      g_array_set_size (word, word->len - 1);
      traversal->is_leaf = FALSE;
      if (input != TFSM_NONE)
        descend (traversal, input);
    }
  return TRUE;
}

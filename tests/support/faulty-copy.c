#include "support/faulty-copy.h"

static int
pick (GRand *random, guint count)
{
  return g_rand_int_range (random, 0, (int) count);
}

static int *
random_order (GRand *random, guint count)
{
  int *order = g_new0 (int, count + 1);

  for (int i = 0; i < (int) count; i++)
    {
      int other = pick (random, (guint) i + 1);

      order[i] = order[other];
      order[other] = i;
    }
  return order;
}

Reference *
reference_shuffle (const Reference *reference, GRand *random)
{
  Reference *copy = reference_new (reference->states->len);
  g_autofree int *numbers = random_order (random, reference->states->len);
  g_autofree int *order = random_order (random, reference->transitions->len);

  copy->initial = numbers[reference->initial];
  for (guint i = 0; i < reference->states->len; i++)
    {
      ReferenceState state = g_array_index (reference->states, ReferenceState, i);

      g_array_index (copy->states, ReferenceState, numbers[i]) =
          (ReferenceState){ state.timeout, numbers[state.target] };
    }
  for (guint i = 0; i < reference->transitions->len; i++)
    {
      ReferenceTransition transition =
          g_array_index (reference->transitions, ReferenceTransition, order[i]);

      transition.source = numbers[transition.source];
      transition.target = numbers[transition.target];
      g_array_append_val (copy->transitions, transition);
    }
  return copy;
}

/* Ends a guard sooner. The one that follows it may take over what it gives up. */
static void
shorten_guard (Reference *reference, ReferenceTransition *own, GRand *random)
{
  ReferenceTransition old = *own;

  if (own->upper == NO_BOUND)
    own->upper = own->lower + 1 + pick (random, 3);
  else if (own->upper > own->lower + 1)
    own->upper--;
  else if (own->upper > own->lower)
    own->upper_open = TRUE;
  for (guint i = pick (random, 2) ? 0 : G_MAXUINT; i < reference->transitions->len; i++)
    {
      ReferenceTransition *next = &g_array_index (reference->transitions, ReferenceTransition, i);

      if (next->source == old.source && next->input == old.input && next->lower == old.upper
          && next->lower_open != old.upper_open)
        {
          next->lower = own->upper;
          next->lower_open = !own->upper_open;
        }
    }
}

void
reference_plant_fault (Reference *reference, GRand *random)
{
  guint n_transitions = reference->transitions->len;
  int kind = n_transitions > 0 ? pick (random, 4) : 3;

  if (kind == 3)
    {
      ReferenceState *state =
          &g_array_index (reference->states, ReferenceState, pick (random, reference->states->len));

      if (state->timeout == NO_BOUND || g_rand_boolean (random))
        state->timeout = MAX (state->timeout, 0) + 1 + pick (random, 3);
      else
        state->target = pick (random, reference->states->len);
      return;
    }

  ReferenceTransition *own =
      &g_array_index (reference->transitions, ReferenceTransition, pick (random, n_transitions));
  if (kind == 0)
    own->output =
        g_array_index (reference->transitions, ReferenceTransition, pick (random, n_transitions))
            .output;
  else if (kind == 1)
    own->target = pick (random, reference->states->len);
  else
    shorten_guard (reference, own, random);
}

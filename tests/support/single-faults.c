#include "support/single-faults.h"

#define NO_END G_MAXINT

#define STATE(reference, i) (&g_array_index ((reference)->states, ReferenceState, i))
#define TRANSITION(reference, i) (&g_array_index ((reference)->transitions, ReferenceTransition, i))

static Reference *
add_copy (GPtrArray *mutants, const Reference *reference)
{
  Reference *copy = reference_copy (reference);

  g_ptr_array_add (mutants, copy);
  return copy;
}

/* Region 2n is the time n, and region 2n + 1 what lies between n and n + 1. */
static void
add_moved_ends (GPtrArray *mutants, const Reference *reference, guint number)
{
  const ReferenceTransition *right = TRANSITION (reference, number);

  for (int move = 0; move < 4; move++)
    {
      gint64 ends[] = { 2 * right->lower + right->lower_open,
                        right->upper == NO_BOUND ? NO_END : 2 * right->upper - right->upper_open };
      ReferenceTransition wrong = *right;

      if (ends[move / 2] == NO_END)
        continue;
      ends[move / 2] += move % 2 ? 1 : -1;
      if (ends[0] < 0 || ends[0] > ends[1])
        continue;
      wrong.lower = ends[0] / 2;
      wrong.lower_open = ends[0] % 2 == 1;
      wrong.upper = ends[1] == NO_END ? NO_BOUND : (ends[1] + 1) / 2;
      wrong.upper_open = ends[1] % 2 == 1;

      /* The first transition that fits is taken. */
      GArray *transitions = add_copy (mutants, reference)->transitions;
      g_array_prepend_val (g_array_remove_index (transitions, number), wrong);
    }
}

static void
add_transition_faults (GPtrArray *mutants, const Reference *reference, guint i)
{
  for (int target = 0; target < (int) reference->states->len; target++)
    TRANSITION (add_copy (mutants, reference), i)->target = target;
  for (int output = 0; output < 3; output++)
    TRANSITION (add_copy (mutants, reference), i)->output = reference_symbol ('o', output);
  TRANSITION (add_copy (mutants, reference), i)->output = g_intern_string ("");
  g_array_remove_index (add_copy (mutants, reference)->transitions, i);
  add_moved_ends (mutants, reference, i);
  for (int change = -1; change <= 1 && TRANSITION (reference, i)->after > 0; change += 2)
    TRANSITION (add_copy (mutants, reference), i)->after += change;
}

static void
add_timeout_faults (GPtrArray *mutants, const Reference *reference, guint i)
{
  STATE (add_copy (mutants, reference), i)->timeout++;
  STATE (add_copy (mutants, reference), i)->timeout = NO_BOUND;
  if (STATE (reference, i)->timeout > 1)
    STATE (add_copy (mutants, reference), i)->timeout--;
  if (STATE (reference, i)->is_deadline)
    return;
  for (int target = 0; target < (int) reference->states->len; target++)
    STATE (add_copy (mutants, reference), i)->target = target;
  for (int output = 0; output < 3; output++)
    STATE (add_copy (mutants, reference), i)->output = reference_symbol ('o', output);
  STATE (add_copy (mutants, reference), i)->output = NULL;
}

GPtrArray *
reference_single_faults (const Reference *reference)
{
  GPtrArray *mutants = g_ptr_array_new_with_free_func ((GDestroyNotify) reference_free);

  for (guint i = 0; i < reference->transitions->len; i++)
    add_transition_faults (mutants, reference, i);
  for (guint i = 0; i < reference->states->len; i++)
    if (STATE (reference, i)->timeout != NO_BOUND)
      add_timeout_faults (mutants, reference, i);
  return mutants;
}

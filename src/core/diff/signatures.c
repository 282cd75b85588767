#include "core/diff/signatures.h"

#include "core/util/tuples.h"

#define ORDERING_ROUNDS 4

/* One round of colour refinement: each signature takes in the labels of its state and the
 * signatures of their targets. */
static void
refine (const TfsmStatements *statements, guint64 **signatures, gboolean with_constants)
{
  g_autofree guint64 *old = *signatures;

  *signatures = g_new0 (guint64, statements->n_states);
  for (TfsmId state = 0; state < statements->n_states; state++)
    {
      TfsmTick deadline = tfsm_statements_deadline (statements, state);
      guint64 hash = deadline == TFSM_FOREVER
                         ? old[state]
                         : tfsm_mix (old[state], with_constants ? (guint64) deadline : 1);

      for (const TfsmStatement *at = tfsm_statements_begin (statements, state);
           at < tfsm_statements_end (statements, state); at++)
        {
          TfsmGuard guard =
              with_constants ? at->guard
                             : (TfsmGuard){ at->guard.first > 0, at->guard.last == TFSM_FOREVER };

          hash = tfsm_mix (tfsm_mix (hash, tfsm_pack (at->input, at->output)), old[at->target]);
          hash = tfsm_mix (tfsm_mix (hash, (guint64) guard.first), (guint64) guard.last + 1);
          if (at->after)
            hash = tfsm_mix (hash, with_constants ? (guint64) at->after : 1);
        }
      (*signatures)[state] = hash;
    }
}

guint64 *
tfsm_signatures (const TfsmStatements *statements, guint depth)
{
  guint64 *signatures = g_new0 (guint64, statements->n_states);

  for (guint round = 0; round <= depth; round++)
    refine (statements, &signatures, TRUE);
  return signatures;
}

TfsmSurroundings *
tfsm_surroundings (const TfsmStatements *statements)
{
  TfsmSurroundings *surroundings = g_new0 (TfsmSurroundings, statements->n_states);
  g_autofree guint64 *signatures = g_new0 (guint64, statements->n_states);

  for (guint level = 0, round = 1; level < TFSM_N_DEPTHS; round++)
    {
      g_autofree guint64 *incoming = g_new0 (guint64, statements->n_states);

      /* A sum, since the sources of a state have no order. */
      refine (statements, &signatures, TRUE);
      for (TfsmId state = 0; state < statements->n_states; state++)
        for (const TfsmStatement *at = tfsm_statements_begin (statements, state);
             at < tfsm_statements_end (statements, state); at++)
          incoming[at->target] +=
              tfsm_mix (tfsm_mix (signatures[state], at->input), (guint64) at->guard.first + 1);
      for (TfsmId state = 0; state < statements->n_states; state++)
        {
          signatures[state] =
              tfsm_mix (signatures[state] + (state == statements->initial), incoming[state]);
          surroundings[state][level] = signatures[state];
        }
      level += round == 1U << level;
    }
  return surroundings;
}

typedef struct
{
  const TfsmMachine *machine;
  const guint64 *signatures;
} Ordering;

static int
compare_unreachable (gconstpointer left, gconstpointer right, gpointer data)
{
  const Ordering *ordering = data;
  TfsmId a = *(const TfsmId *) left;
  TfsmId b = *(const TfsmId *) right;

  if (ordering->signatures[a] != ordering->signatures[b])
    return ordering->signatures[a] < ordering->signatures[b] ? -1 : 1;
  return strcmp (tfsm_machine_state_name (ordering->machine, a),
                 tfsm_machine_state_name (ordering->machine, b));
}

TfsmId *
tfsm_canonical_order (const TfsmStatements *statements)
{
  TfsmId *order = g_new0 (TfsmId, statements->n_states);
  guint64 *signatures = g_new0 (guint64, statements->n_states); /* at first, 1 + the place */
  guint n_real = statements->machine->states->len;
  guint count = 1;

  order[0] = statements->initial;
  signatures[order[0]] = 1;
  for (guint i = 0; i < count; i++)
    for (const TfsmStatement *at = tfsm_statements_begin (statements, order[i]);
         at < tfsm_statements_end (statements, order[i]); at++)
      if (!signatures[at->target])
        {
          order[count++] = at->target;
          signatures[at->target] = count;
        }

  guint n_reachable = count;
  for (TfsmId state = 0; state < statements->n_states; state++)
    if (!signatures[state])
      order[count++] = state;

  /* Without the constants, so that a change of unit leaves the order as it is. */
  for (guint round = 0; n_reachable < n_real && round < ORDERING_ROUNDS; round++)
    refine (statements, &signatures, FALSE);
  g_qsort_with_data (order + n_reachable, (int) (n_real - n_reachable), sizeof *order,
                     compare_unreachable, &(Ordering){ statements->machine, signatures });
  g_free (signatures);
  return order;
}

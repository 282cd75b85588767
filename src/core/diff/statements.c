#include "core/diff/statements.h"

#include "core/model/outgoing.h"

#include <stdlib.h>

static int
compare_names (gconstpointer a, gconstpointer b, gpointer names)
{
  return strcmp (tfsm_names_get (names, *(const TfsmId *) a),
                 tfsm_names_get (names, *(const TfsmId *) b));
}

/* Sets @ranks to the place of each name of @a, and of @b, among the sorted names of both. */
static void
rank_symbols (const TfsmNames *a, const TfsmNames *b, TfsmId *ranks[2])
{
  g_autoptr (TfsmNames) both = tfsm_names_copy (a);

  ranks[1] = tfsm_names_merge (both, b);

  guint count = tfsm_names_count (both);
  g_autofree TfsmId *order = g_new (TfsmId, count + 1);
  for (TfsmId id = 0; id < count; id++)
    order[id] = id;
  g_qsort_with_data (order, (int) count, sizeof *order, compare_names, both);

  ranks[0] = g_new0 (TfsmId, count + 1);
  for (TfsmId rank = 0; rank < count; rank++)
    ranks[0][order[rank]] = rank;
  for (TfsmId id = 0; id < tfsm_names_count (b); id++)
    ranks[1][id] = ranks[0][ranks[1][id]];
}

static int
compare_statements (const void *left, const void *right)
{
  const TfsmStatement *a = left;
  const TfsmStatement *b = right;

  if (a->input != b->input)
    return a->input < b->input ? -1 : 1;
  if (a->guard.first != b->guard.first)
    return a->guard.first < b->guard.first ? -1 : 1;
  return (a->guard.last > b->guard.last) - (a->guard.last < b->guard.last);
}

/* Makes the sorted @statements disjoint, joins those that agree, and returns how many are left.
 * Those that disagree can overlap only past the timeout, where neither holds. */
static guint
join (TfsmStatement *statements, guint count)
{
  guint kept = MIN (count, 1);

  for (guint i = 1; i < count; i++)
    {
      TfsmStatement *last = &statements[kept - 1];
      TfsmStatement next = statements[i];

      if (last->input == next.input && last->guard.last >= next.guard.first - 1)
        {
          if (next.guard.last <= last->guard.last)
            continue;
          if (tfsm_same_output (last, &next) && last->target == next.target)
            {
              last->guard.last = next.guard.last;
              continue;
            }
          next.guard.first = last->guard.last + 1;
        }
      statements[kept++] = next;
    }
  return kept;
}

static void
init (TfsmStatements *side,
      const TfsmMachine *machine,
      guint n_states,
      const TfsmId *inputs,
      const TfsmId *outputs)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);

  *side = (TfsmStatements){ tfsm_machine_ref (machine),
                            n_states,
                            machine->initial,
                            g_new0 (guint, n_states + 1),
                            g_new (TfsmStatement, machine->edges->len + 1),
                            g_new (TfsmTick, n_states) };
  for (TfsmId state = 0; state < n_states; state++)
    {
      gboolean exists = state < machine->states->len;
      TfsmStatement *own = side->all + side->start[state];
      guint count = exists ? outgoing->start[state + 1] - outgoing->start[state] : 0;

      for (guint i = 0; i < count; i++)
        {
          TfsmId id = outgoing->edges[outgoing->start[state] + i];
          const TfsmEdge *edge = tfsm_machine_edge (machine, id);

          own[i] = (TfsmStatement){ edge->guard,
                                    edge->input < TFSM_HALF ? inputs[edge->input] : edge->input,
                                    edge->output < TFSM_HALF ? outputs[edge->output] : edge->output,
                                    edge->target,
                                    id,
                                    edge->after };
        }
      qsort (own, count, sizeof *own, compare_statements);
      side->start[state + 1] = side->start[state] + join (own, count);
      side->duration[state] = exists ? outgoing->duration[state] : TFSM_FOREVER;
    }
}

void
tfsm_statements_init_pair (TfsmStatements sides[2], const TfsmMachine *a, const TfsmMachine *b)
{
  TfsmId *inputs[2];
  TfsmId *outputs[2];

  rank_symbols (a->inputs, b->inputs, inputs);
  rank_symbols (a->outputs, b->outputs, outputs);
  for (guint side = 0; side < 2; side++)
    {
      init (&sides[side], side == 0 ? a : b, MAX (a->states->len, b->states->len), inputs[side],
            outputs[side]);
      g_free (inputs[side]);
      g_free (outputs[side]);
    }
}

void
tfsm_statements_init_renumbered (TfsmStatements *copy,
                                 const TfsmStatements *source,
                                 const TfsmId *order)
{
  guint n_states = source->n_states;
  g_autofree TfsmId *numbers = g_new0 (TfsmId, n_states);

  for (TfsmId state = 0; state < n_states; state++)
    numbers[order[state]] = state;
  *copy = (TfsmStatements){ tfsm_machine_ref (source->machine),
                            n_states,
                            numbers[source->initial],
                            g_new0 (guint, n_states + 1),
                            g_new (TfsmStatement, source->start[n_states] + 1),
                            g_new (TfsmTick, n_states) };
  for (TfsmId state = 0; state < n_states; state++)
    {
      guint count = copy->start[state];

      for (const TfsmStatement *old = tfsm_statements_begin (source, order[state]);
           old < tfsm_statements_end (source, order[state]); old++)
        {
          copy->all[count] = *old;
          copy->all[count++].target = numbers[old->target];
        }
      copy->start[state + 1] = count;
      copy->duration[state] = source->duration[order[state]];
    }
}

void
tfsm_statements_clear (TfsmStatements *statements)
{
  g_clear_pointer (&statements->machine, tfsm_machine_unref);
  g_clear_pointer (&statements->start, g_free);
  g_clear_pointer (&statements->all, g_free);
  g_clear_pointer (&statements->duration, g_free);
}

#include "core/symbolic/minimize.h"

#include "core/model/table.h"
#include "core/util/partition.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

static TfsmId *
find_classes (const TfsmTable *table, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmTuples) labels = tfsm_tuples_new ();
  g_autofree TfsmArc *arcs =
      g_new (TfsmArc, (gsize) table->start[table->n_states] + table->n_states);
  guint n_arcs = 0;

  for (TfsmId state = 0; state < table->n_states; state++)
    {
      if (table->next[state] != TFSM_NONE)
        arcs[n_arcs++] =
            (TfsmArc){ state, table->next[state],
                       tfsm_tuples_add_pair (labels, TFSM_HALF, table->at_end[state]) };
      for (guint at = table->start[state]; at < table->start[state + 1]; at++)
        {
          const TfsmRule *rule = &table->rules[at];

          arcs[n_arcs++] = (TfsmArc){ state, rule->target,
                                      tfsm_tuples_add_pair (labels, rule->input, rule->output) };
        }
    }
  return tfsm_partition (table->n_states, arcs, n_arcs, tfsm_tuples_count (labels), budget, error);
}

static TfsmMachine *
build_quotient (const TfsmTable *table, const TfsmId *classes)
{
  const TfsmMachine *machine = table->machine;
  TfsmMachine *result = tfsm_machine_new_derived (machine, TFSM_UNTIMED);
  g_autofree TfsmId *merged = g_new0 (TfsmId, table->n_states); /* class → 1 + its state */
  g_autofree TfsmId *first =
      g_new0 (TfsmId, table->n_states); /* state → the first that it replaces */

  result->name = g_strdup (machine->name);
  for (TfsmId state = 0; state < table->n_states; state++)
    {
      if (!table->reachable[state])
        continue;
      if (merged[classes[state]])
        tfsm_machine_absorb (result, merged[classes[state]] - 1,
                             tfsm_machine_origin (machine, state));
      else
        {
          first[result->states->len] = state;
          merged[classes[state]] = 1 + tfsm_machine_inherit_state (result, machine, state);
        }
    }
  result->initial = merged[classes[machine->initial]] - 1;

  for (TfsmId source = 0; source < result->states->len; source++)
    {
      TfsmId state = first[source];

      for (guint at = table->start[state]; at < table->start[state + 1]; at++)
        {
          const TfsmRule *rule = &table->rules[at];

          tfsm_machine_add_edge (result,
                                 tfsm_edge_unguarded (source, merged[classes[rule->target]] - 1,
                                                      rule->input, rule->output));
        }
      if (table->next[state] != TFSM_NONE)
        tfsm_machine_add_edge (result,
                               tfsm_edge_unguarded (source, merged[classes[table->next[state]]] - 1,
                                                    TFSM_HALF, table->at_end[state]));
    }
  return result;
}

TfsmMachine *
tfsm_minimize_untimed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);
  g_autofree TfsmId *classes = table ? find_classes (table, budget, error) : NULL;
  if (!classes)
    return NULL;

  g_autoptr (TfsmMachine) result = build_quotient (table, classes);
  if (!tfsm_budget_allows (budget, N_ ("the minimized machine"), result->states->len,
                           result->edges->len, error))
    return NULL;
  return g_steal_pointer (&result);
}

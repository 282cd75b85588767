#include "core/symbolic/fold.h"

#include "core/model/extensions.h"
#include "core/symbolic/segments.h"

#include <glib/gi18n.h>

#define LONGEST_RUN_UNFOLDED 12
#define REGIONS_AT_EACH_END 2

static void
unfolding_clear (gpointer unfolding)
{
  g_free (((TfsmUnfolding *) unfolding)->state);
}

GArray *
tfsm_unfoldings_new (void)
{
  GArray *unfoldings = g_array_new (FALSE, FALSE, sizeof (TfsmUnfolding));

  g_array_set_clear_func (unfoldings, unfolding_clear);
  return unfoldings;
}

void
tfsm_unfold_run (GArray *unfoldings, const char *name, TfsmTick first, TfsmTick span)
{
  TfsmTick end = first + span;
  TfsmTick shown = span <= LONGEST_RUN_UNFOLDED ? span : REGIONS_AT_EACH_END;
  const TfsmUnfolding ends[] = { { g_strdup (name), { first, first + shown - 1 } },
                                 { g_strdup (name), { end - shown, end - 1 } } };

  g_array_append_vals (unfoldings, ends, G_N_ELEMENTS (ends));
}

void
tfsm_unfold (GArray *unfoldings, const TfsmMachine *machine, TfsmOrigin state)
{
  g_autoptr (TfsmMachine) expanded = tfsm_expand_delays (machine);

  tfsm_unfold_run (unfoldings, tfsm_machine_state_name (expanded, state.anchors[0].state),
                   state.anchors[0].clock, state.span);
}

TfsmTick
tfsm_open_tick (const TfsmMachine *machine)
{
  return machine->kind == TFSM_TIMED ? 2 * tfsm_machine_max_constant (machine) + 1 : 0;
}

/* Returns the tick after the run that begins at @tick, given that its segment ends at @end. */
static TfsmTick
end_of_run (const GArray *unfoldings, const char *name, TfsmTick tick, TfsmTick end)
{
  for (guint i = 0; unfoldings && i < unfoldings->len; i++)
    {
      const TfsmUnfolding *unfolding = &g_array_index (unfoldings, TfsmUnfolding, i);

      if (unfolding->ticks.last >= tick && g_str_equal (unfolding->state, name))
        end = MIN (end, MAX (unfolding->ticks.first, tick + 1));
    }
  return tick == 0 ? 1 : end;
}

static void
add_runs (TfsmMachine *result,
          const TfsmSegments *segments,
          TfsmId state,
          TfsmTick open_tick,
          const GArray *unfoldings)
{
  const char *own_name = tfsm_machine_state_name (segments->table->machine, state);
  g_autoptr (GString) name = g_string_new (NULL);
  TfsmTick tick = 0;

  for (guint segment = segments->start[state]; segment < segments->start[state + 1]; segment++)
    for (TfsmTick last = MIN (segments->ends[segment], open_tick + 1), end; tick < last; tick = end)
      {
        end = end_of_run (unfoldings, own_name, tick, last);
        g_string_printf (name, "%s ", own_name);
        tfsm_guard_append (name, (TfsmGuard){ tick, end > open_tick ? TFSM_FOREVER : end - 1 });
        tfsm_machine_add_derived_state (result, name,
                                        (TfsmOrigin){ { { state, tick } }, end - tick });
      }
}

TfsmMachine *
tfsm_fold (const TfsmMachine *machine,
           const GArray *unfoldings,
           const TfsmBudget *budget,
           GError **error)
{
  g_autoptr (TfsmSegments) segments = tfsm_segments_new (machine, NULL, error);

  if (!segments)
    return NULL;

  const TfsmTable *table = segments->table;
  g_autoptr (TfsmMachine) result = tfsm_machine_new_derived (table->machine, TFSM_UNTIMED);
  g_autofree TfsmId *first = g_new0 (TfsmId, table->n_states + 1);
  TfsmTick open_tick = tfsm_open_tick (machine);

  result->origin_kind = TFSM_ORIGIN_REGION;
  for (TfsmId state = 0; state < table->n_states; state++)
    {
      if (table->reachable[state])
        add_runs (result, segments, state, open_tick, unfoldings);
      first[state + 1] = result->states->len;
      if (!tfsm_budget_continues (budget, error)
          || !tfsm_budget_allows (budget, N_ ("the folded ½-abstraction"), result->states->len, 0,
                                  error))
        return NULL;
    }
  result->initial = first[machine->initial];

  for (TfsmId run = 0; run < result->states->len; run++)
    {
      TfsmAnchor at = tfsm_machine_origin (result, run).anchors[0];
      TfsmId after_timeout =
          table->next[at.state] == TFSM_NONE ? run : first[table->next[at.state]];

      for (const TfsmRule *rule = NULL;
           (rule = tfsm_table_next_rule (table, at.state, at.clock, rule));)
        tfsm_machine_add_edge (
            result, tfsm_edge_unguarded (run, first[rule->target], rule->input, rule->output));
      if (run + 1 < first[at.state + 1])
        tfsm_machine_add_edge (result, tfsm_edge_unguarded (run, run + 1, TFSM_HALF, TFSM_HALF));
      else if (table->at_end[at.state] != TFSM_DEADLINE)
        tfsm_machine_add_edge (
            result, tfsm_edge_unguarded (run, after_timeout, TFSM_HALF, table->at_end[at.state]));
      if (!tfsm_budget_continues (budget, error)
          || !tfsm_budget_allows (budget, N_ ("the folded ½-abstraction"), 0, result->edges->len,
                                  error))
        return NULL;
    }
  return g_steal_pointer (&result);
}

static void
add_span (guint64 *count, const TfsmMachine *machine, TfsmId state)
{
  if (!g_uint64_checked_add (count, *count, (guint64) tfsm_machine_origin (machine, state).span))
    *count = G_MAXUINT64;
}

void
tfsm_count_unfolded (const TfsmMachine *machine, guint64 *states, guint64 *edges)
{
  guint n_steps = 0;

  *states = *edges = 0;
  for (TfsmId state = 0; state < machine->states->len; state++)
    add_span (states, machine, state);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_machine_edge (machine, edge)->input != TFSM_HALF)
      add_span (edges, machine, tfsm_machine_edge (machine, edge)->source);
    else
      n_steps++;

  /* Each state has a ½ step, but for the last of a run that ends at a deadline. */
  if (*states == G_MAXUINT64
      || !g_uint64_checked_add (edges, *edges, *states - machine->states->len + n_steps))
    *edges = G_MAXUINT64;
}

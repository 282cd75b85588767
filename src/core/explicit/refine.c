#include "core/explicit/refine.h"

#include "core/model/builder.h"
#include "core/model/table.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

#define LONGEST_RUN_SHOWN 24

typedef struct
{
  const TfsmTable *table;
  const TfsmBudget *budget;
  TfsmBuilder *builder;
  TfsmId *refined;  /* for each untimed state, 1 + its number in the result, or 0 */
  TfsmId *original; /* for each state of the result, the untimed state that it stands for */
  TfsmId *marked;   /* for each untimed state, 1 + the last state whose delay run passed it */
} Refiner;

static TfsmId
refined_state (Refiner *refiner, TfsmId state)
{
  TfsmMachine *result = refiner->builder->machine;

  if (!refiner->refined[state])
    {
      refiner->original[result->states->len] = state;
      refiner->refined[state] =
          1 + tfsm_machine_inherit_state (result, refiner->table->machine, state);
    }
  return refiner->refined[state] - 1;
}

/* Algorithm 2. A timeout is a whole number, so a delay run of odd length goes one step further.
 * With @stepwise, every run ends after two steps instead. An output or a deadline ends it sooner.
 */
static gboolean
add_timed_transitions (Refiner *refiner, TfsmId source, gboolean stepwise, GError **error)
{
  const TfsmTable *table = refiner->table;
  TfsmMachine *result = refiner->builder->machine;
  TfsmId now = refiner->original[source];
  TfsmId output = TFSM_SILENCE;
  TfsmTick tick = 0;

  for (; output == TFSM_SILENCE
         && (stepwise ? tick < 2 : refiner->marked[now] != source + 1 || tick % 2 != 0);
       tick++)
    {
      refiner->marked[now] = source + 1;
      for (const TfsmRule *rule = NULL; (rule = tfsm_table_next_rule (table, now, 0, rule));)
        tfsm_builder_add (refiner->builder, source, (TfsmGuard){ tick, tick }, rule->input,
                          rule->output, refined_state (refiner, rule->target));
      output = table->at_end[now];
      now = table->next[now];
      if (!tfsm_budget_continues (refiner->budget, error)
          || !tfsm_budget_allows (refiner->budget, N_ ("the refined machine"), result->states->len,
                                  result->edges->len, error))
        return FALSE;
    }
  if (output == TFSM_DEADLINE)
    tfsm_machine_state (result, source)->deadline = tick / 2;
  else
    tfsm_machine_add_edge (result, tfsm_edge_timeout_with_output (
                                       source, refined_state (refiner, now), tick / 2, output));
  return TRUE;
}

static TfsmMachine *
refine (const TfsmMachine *machine, gboolean stepwise, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);

  if (!table)
    return NULL;

  g_autoptr (TfsmMachine) result = tfsm_machine_new_derived (machine, TFSM_TIMED);
  g_autofree TfsmId *refined = g_new0 (TfsmId, table->n_states);
  g_autofree TfsmId *original = g_new0 (TfsmId, table->n_states);
  g_autofree TfsmId *marked = g_new0 (TfsmId, table->n_states);
  g_auto (TfsmBuilder) builder;
  Refiner refiner = { table, budget, &builder, refined, original, marked };

  tfsm_builder_init (&builder, result);
  result->initial = refined_state (&refiner, machine->initial);
  for (TfsmId source = 0; source < result->states->len; source++)
    if (!add_timed_transitions (&refiner, source, stepwise, error))
      return NULL;
  return g_steal_pointer (&result);
}

TfsmMachine *
tfsm_refine (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  if (machine->kind == TFSM_UNTIMED)
    return refine (machine, FALSE, budget, error);
  g_set_error_literal (
      error, TFSM_ERROR, TFSM_ERROR_KIND,
      _ ("only an untimed machine (fsm) can be refined; this one is timed (tfsm)"));
  return NULL;
}

TfsmMachine *
tfsm_as_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  return machine->kind == TFSM_TIMED ? tfsm_machine_ref (machine)
                                     : refine (machine, TRUE, budget, error);
}

/* TFSM_NONE if @state has no ½ step. */
static TfsmId
follow_step (const TfsmMachine *machine, TfsmId state)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->source == state
        && tfsm_machine_edge (machine, id)->input == TFSM_HALF)
      return tfsm_machine_edge (machine, id)->target;
  return TFSM_NONE;
}

char *
tfsm_delay_run_to_string (const TfsmMachine *machine, TfsmId state, gint64 timeout)
{
  GString *text = g_string_new (tfsm_machine_state_name (machine, state));

  for (gint64 step = 0; step < MIN (2 * timeout, LONGEST_RUN_SHOWN); step++)
    {
      state = follow_step (machine, state);
      if (state == TFSM_NONE)
        break;
      g_string_append_printf (text, " → %s", tfsm_machine_state_name (machine, state));
    }
  if (2 * timeout > LONGEST_RUN_SHOWN)
    g_string_append (text, " → …");
  return g_string_free (text, FALSE);
}

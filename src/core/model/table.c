#include "core/model/table.h"

#include "core/model/check.h"
#include "core/model/extensions.h"
#include "core/util/error.h"

#define RULES_TRIED_IN_TURN 8

static int
compare_rules (gconstpointer left, gconstpointer right, gpointer unused)
{
  const TfsmRule *a = left;
  const TfsmRule *b = right;

  return (a->input > b->input) - (a->input < b->input);
}

/* Joins @rule to @previous if they agree and their guards touch. */
static gboolean
merge_rules (TfsmRule *previous, const TfsmRule *rule)
{
  if (previous->input != rule->input || previous->output != rule->output
      || previous->target != rule->target || previous->guard.last < rule->guard.first - 1)
    return FALSE;
  previous->guard.last = MAX (previous->guard.last, rule->guard.last);
  return TRUE;
}

static void
compile_state (TfsmTable *table,
               const TfsmOutgoing *outgoing,
               TfsmId state,
               const TfsmId *inputs,
               const TfsmId *outputs)
{
  TfsmRule *rules = table->rules + table->start[state];
  gboolean in_order = TRUE;
  guint count = 0;

  table->next[state] = TFSM_NONE;
  table->at_end[state] = outgoing->duration[state] == TFSM_FOREVER ? TFSM_SILENCE : TFSM_DEADLINE;
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (edge->input >= TFSM_HALF)
        {
          table->next[state] = edge->target;
          table->at_end[state] = tfsm_edge_speaks (edge) ? outputs[edge->output] : TFSM_SILENCE;
          continue;
        }

      TfsmRule rule = { tfsm_outgoing_guard (outgoing, edge), inputs[edge->input],
                        outputs[edge->output], edge->target };
      if (tfsm_guard_is_empty (rule.guard) || (count > 0 && merge_rules (&rules[count - 1], &rule)))
        continue;
      in_order &= count == 0 || rules[count - 1].input <= rule.input;
      rules[count++] = rule;
    }

  /* The sort is stable, so the guards of each input stay in order. */
  if (!in_order)
    g_qsort_with_data (rules, (int) count, sizeof *rules, compare_rules, NULL);
  table->start[state + 1] = table->start[state] + count;
}

/* Follows each chain of silent timeouts to its end, and then back. */
static TfsmEvent *
find_events (const TfsmTable *table)
{
  TfsmId first = 0;

  while (first < table->n_states && table->at_end[first] == TFSM_SILENCE)
    first++;
  if (first == table->n_states)
    return NULL;

  TfsmEvent *events = g_new0 (TfsmEvent, table->n_states);
  g_autofree TfsmId *path = g_new0 (TfsmId, table->n_states);
  for (TfsmId from = 0; from < table->n_states; from++)
    {
      guint length = 0;

      for (TfsmId state = from; state != TFSM_NONE && events[state].delay == 0;)
        {
          gboolean is_silent = table->at_end[state] == TFSM_SILENCE;

          events[state] = (TfsmEvent){ is_silent ? TFSM_FOREVER : table->duration[state], state };
          if (is_silent && table->next[state] != TFSM_NONE)
            path[length++] = state;
          state = is_silent ? table->next[state] : TFSM_NONE;
        }
      while (length > 0)
        {
          TfsmId state = path[--length];
          TfsmEvent later = events[table->next[state]];

          events[state] =
              (TfsmEvent){ tfsm_ticks_add (later.delay, table->duration[state]), later.state };
        }
    }
  return events;
}

TfsmTable *
tfsm_table_new (const TfsmMachine *machine, const TfsmTable *like, GError **error)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  g_autoptr (GPtrArray) errors = tfsm_check_errors (outgoing);

  if (errors->len > 0)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_INVALID,
                           ((TfsmProblem *) errors->pdata[0])->message);
      return NULL;
    }

  TfsmTable *table = g_new (TfsmTable, 1);
  table->written = tfsm_machine_ref (machine);
  machine = table->machine = tfsm_expand_delays (machine);
  if (machine != table->written)
    {
      tfsm_outgoing_free (outgoing);
      outgoing = tfsm_outgoing_new (machine);
    }
  table->n_states = machine->states->len;
  table->inputs = like ? tfsm_names_copy (like->inputs) : tfsm_names_new ();
  table->outputs = like ? tfsm_names_copy (like->outputs) : tfsm_names_new ();
  table->start = g_new0 (guint, table->n_states + 1);
  table->rules = g_new (TfsmRule, machine->edges->len + 1);
  table->next = g_new (TfsmId, table->n_states + 1);
  table->at_end = g_new0 (TfsmId, table->n_states + 1);
  table->reachable = tfsm_outgoing_find_reachable (outgoing);

  g_autofree TfsmId *inputs = tfsm_names_merge (table->inputs, machine->inputs);
  g_autofree TfsmId *outputs = tfsm_names_merge (table->outputs, machine->outputs);
  for (TfsmId state = 0; state < table->n_states; state++)
    compile_state (table, outgoing, state, inputs, outputs);
  table->duration = g_steal_pointer (&outgoing->duration);
  table->events = find_events (table);
  return table;
}

void
tfsm_table_free (TfsmTable *table)
{
  tfsm_machine_unref (table->written);
  tfsm_machine_unref (table->machine);
  tfsm_names_free (table->inputs);
  tfsm_names_free (table->outputs);
  g_free (table->start);
  g_free (table->rules);
  g_free (table->duration);
  g_free (table->next);
  g_free (table->at_end);
  g_free (table->events);
  g_free (table->reachable);
  g_free (table);
}

const TfsmRule *
tfsm_table_find_rule (const TfsmTable *table, TfsmId state, TfsmId input, TfsmTick clock)
{
  guint low = table->start[state];
  guint high = table->start[state + 1];

  while (low < high)
    {
      guint middle = low + (high - low) / 2;
      const TfsmRule *rule = &table->rules[middle];

      if (rule->input == input && tfsm_guard_holds (rule->guard, clock))
        return rule;
      if (rule->input < input || (rule->input == input && rule->guard.last < clock))
        low = middle + 1;
      else
        high = middle;
    }
  return NULL;
}

const TfsmRule *
tfsm_table_next_rule (const TfsmTable *table,
                      TfsmId state,
                      TfsmTick clock,
                      const TfsmRule *previous)
{
  const TfsmRule *end = table->rules + table->start[state + 1];
  const TfsmRule *rule = previous ? previous + 1 : table->rules + table->start[state];

  for (guint i = 0; i < RULES_TRIED_IN_TURN && rule < end; i++, rule++)
    if (tfsm_guard_holds (rule->guard, clock))
      return rule;

  /* Each turn deals with one input. Searching keeps a state with many guards from taking
   * quadratic time. */
  while (rule < end && !tfsm_guard_holds (rule->guard, clock))
    {
      TfsmId input = rule->input;
      gboolean passed = rule->guard.first > clock;
      const TfsmRule *high = end;

      while (rule < high)
        {
          const TfsmRule *middle = rule + (high - rule) / 2;

          if (middle->input == input && (passed || middle->guard.last < clock))
            rule = middle + 1;
          else
            high = middle;
        }
    }
  return rule < end ? rule : NULL;
}

TfsmTick
tfsm_table_wait (const TfsmTable *table, TfsmId *state, TfsmTick delay)
{
  /* Brent's cycle detection: a state is saved after 1, 2, 4, … steps. Coming back to it gives the
   * length of the timeout loop, and whole rounds of that are then skipped. */
  TfsmId saved_state = *state;
  TfsmTick saved_delay = delay;

  for (guint64 steps = 1; delay >= table->duration[*state] && table->next[*state] != TFSM_NONE;
       steps++)
    {
      delay -= table->duration[*state];
      *state = table->next[*state];
      if (*state == saved_state)
        delay %= saved_delay - delay;
      else if ((steps & (steps - 1)) == 0)
        {
          saved_state = *state;
          saved_delay = delay;
        }
    }
  return delay;
}

const char *
tfsm_table_event_name (const TfsmTable *table, TfsmId at_end)
{
  if (at_end == TFSM_DEADLINE)
    return NULL;
  return at_end == TFSM_SILENCE ? "" : tfsm_names_get (table->outputs, at_end);
}

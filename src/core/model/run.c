#include "core/model/run.h"

#include "core/model/notation.h"
#include "core/model/table.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

#define MOST_GUARDS_LISTED 8
#define MOST_TIMEOUT_OUTPUTS 1000000

static char *
list_guards (const TfsmTable *table, TfsmId state, TfsmId input)
{
  GString *text = g_string_new (NULL);
  guint count = 0;

  for (guint at = table->start[state]; at < table->start[state + 1]; at++)
    {
      if (table->rules[at].input != input)
        continue;
      if (count > 0)
        g_string_append (text, ", ");
      if (++count > MOST_GUARDS_LISTED)
        {
          g_string_append (text, "…");
          break;
        }
      tfsm_guard_append (text, table->rules[at].guard);
    }
  return g_string_free (text, FALSE);
}

static char *
explain (const TfsmTable *table, TfsmId state, TfsmTime clock, const char *symbol)
{
  TfsmId input = tfsm_names_find (table->inputs, symbol);
  g_autofree char *input_name = tfsm_name_to_string (symbol);
  g_autofree char *state_name = tfsm_state_to_string (table->machine, state);

  if (input == TFSM_NONE)
    return g_strdup_printf (_ ("%s is not an input of this machine"), input_name);

  if (state >= table->written->states->len)
    return g_strdup_printf (
        _ ("in %s an output is delayed, and no input is taken until it is given"), state_name);

  g_autofree char *guards = list_guards (table, state, input);
  if (!*guards)
    return g_strdup_printf (_ ("state %s has no transition for %s"), state_name, input_name);

  g_autofree char *time = tfsm_time_to_string (clock);
  return g_strdup_printf (_ ("in state %s the clock is %s, but %s is taken only in %s"), state_name,
                          time, input_name, guards);
}

gboolean
tfsm_runner_wait (TfsmRunner *runner, TfsmTime until, TfsmRun *run, GError **error)
{
  const TfsmTable *table = runner->table;

  for (TfsmEvent event; (event = tfsm_table_event (table, runner->state)).delay
                        <= tfsm_time_to_tick (tfsm_time_subtract (until, runner->entered));)
    {
      TfsmTime time = tfsm_time_add (runner->entered, tfsm_time_from_tick (event.delay));

      if (table->at_end[event.state] == TFSM_DEADLINE)
        {
          g_autofree char *when = tfsm_time_to_string (time);
          g_autofree char *name = tfsm_state_to_string (table->machine, event.state);

          run->refusal = g_strdup_printf (
              _ ("no answer to waiting, at time %s: state %s reaches its deadline"), when, name);
          break;
        }
      if (++runner->n_timeout_outputs > MOST_TIMEOUT_OUTPUTS)
        {
          g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                               _ ("the run passes the limit of 1,000,000 outputs on timeouts"));
          return FALSE;
        }
      tfsm_word_append (run->outputs, tfsm_names_get (table->outputs, table->at_end[event.state]),
                        time);
      runner->entered = time;
      runner->state = table->next[event.state];
    }
  return TRUE;
}

void
tfsm_runner_send (TfsmRunner *runner, const TfsmLetter *letter, guint number, TfsmRun *run)
{
  const TfsmTable *table = runner->table;
  TfsmTime delay = tfsm_time_subtract (letter->time, runner->entered);
  TfsmId state = runner->state;
  TfsmTick clock = tfsm_table_wait (table, &state, tfsm_time_to_tick (delay));
  const TfsmRule *rule =
      tfsm_table_find_rule (table, state, tfsm_names_find (table->inputs, letter->symbol), clock);

  if (!rule)
    {
      /* Timeouts are whole numbers, so the fraction of the delay is that of the clock. */
      g_autofree char *reason =
          explain (table, state, (TfsmTime){ clock / 2, delay.billionths }, letter->symbol);
      g_autofree char *time = tfsm_time_to_string (letter->time);

      run->refusal =
          g_strdup_printf (_ ("no answer to input %u, at time %s: %s"), number, time, reason);
      return;
    }
  tfsm_word_append (run->outputs, tfsm_names_get (table->outputs, rule->output), letter->time);
  runner->state = rule->target;
  runner->entered = letter->time;
}

TfsmRun *
tfsm_run_new (void)
{
  return g_memdup2 (&(TfsmRun){ tfsm_word_new () }, sizeof (TfsmRun));
}

TfsmRun *
tfsm_run_table (const TfsmTable *table, const TfsmWord *word, TfsmTime until, GError **error)
{
  g_autoptr (TfsmRun) run = tfsm_run_new ();
  TfsmRunner runner = { table, table->machine->initial };

  for (guint i = 0; i < word->len && !run->refusal; i++)
    {
      if (!tfsm_runner_wait (&runner, tfsm_word_letter (word, i)->time, run, error))
        return NULL;
      if (!run->refusal)
        tfsm_runner_send (&runner, tfsm_word_letter (word, i), i + 1, run);
    }
  if (!run->refusal && tfsm_word_waits (word, until)
      && !tfsm_runner_wait (&runner, until, run, error))
    return NULL;
  return g_steal_pointer (&run);
}

TfsmRun *
tfsm_run (const TfsmMachine *machine, const TfsmWord *word, TfsmTime until, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);

  return table ? tfsm_run_table (table, word, until, error) : NULL;
}

void
tfsm_run_free (TfsmRun *run)
{
  g_array_unref (run->outputs);
  g_free (run->refusal);
  g_free (run);
}

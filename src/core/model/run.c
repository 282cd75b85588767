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

typedef struct
{
  const TfsmTable *table;
  TfsmRun *run;
  TfsmId state;
  TfsmTime entered; /* when the last input or output came */
  guint n_timeout_outputs;
} Runner;

/* Gives the outputs up to @time. Returns FALSE if there would be too many. */
static gboolean
wait_until (Runner *runner, TfsmTime time)
{
  const TfsmTable *table = runner->table;

  for (TfsmEvent event; (event = tfsm_table_event (table, runner->state)).delay
                        <= tfsm_time_to_tick (tfsm_time_subtract (time, runner->entered));)
    {
      runner->entered = tfsm_time_add (runner->entered, tfsm_time_from_tick (event.delay));
      if (table->at_end[event.state] == TFSM_DEADLINE)
        {
          g_autofree char *when = tfsm_time_to_string (runner->entered);
          g_autofree char *name = tfsm_state_to_string (table->machine, event.state);

          runner->run->refusal = g_strdup_printf (
              _ ("no answer to waiting, at time %s: state %s reaches its deadline"), when, name);
          break;
        }
      if (++runner->n_timeout_outputs > MOST_TIMEOUT_OUTPUTS)
        return FALSE;
      tfsm_word_append (runner->run->outputs,
                        tfsm_names_get (table->outputs, table->at_end[event.state]),
                        runner->entered);
      runner->state = table->next[event.state];
    }
  return TRUE;
}

static void
send (Runner *runner, const TfsmLetter *letter, guint position)
{
  const TfsmTable *table = runner->table;
  TfsmTime delay = tfsm_time_subtract (letter->time, runner->entered);
  TfsmTick clock = tfsm_table_wait (table, &runner->state, tfsm_time_to_tick (delay));
  const TfsmRule *rule = tfsm_table_find_rule (
      table, runner->state, tfsm_names_find (table->inputs, letter->symbol), clock);

  if (!rule)
    {
      /* Timeouts are whole numbers, so the fraction of the delay is that of the clock. */
      g_autofree char *reason =
          explain (table, runner->state, (TfsmTime){ clock / 2, delay.billionths }, letter->symbol);
      g_autofree char *time = tfsm_time_to_string (letter->time);

      runner->run->refusal =
          g_strdup_printf (_ ("no answer to input %u, at time %s: %s"), position + 1, time, reason);
      return;
    }
  tfsm_word_append (runner->run->outputs, tfsm_names_get (table->outputs, rule->output),
                    letter->time);
  runner->state = rule->target;
  runner->entered = letter->time;
}

TfsmRun *
tfsm_run (const TfsmMachine *machine, const TfsmWord *word, TfsmTime until, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);

  if (!table)
    return NULL;

  g_autoptr (TfsmRun) run = g_new0 (TfsmRun, 1);
  Runner runner = { table, run, machine->initial };
  guint n_steps = word->len + (tfsm_word_waits (word, until) ? 1 : 0);

  run->outputs = tfsm_word_new ();
  for (guint position = 0; position < n_steps && !run->refusal; position++)
    {
      if (!wait_until (&runner,
                       position < word->len ? tfsm_word_letter (word, position)->time : until))
        {
          g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                               _ ("the run passes the limit of 1,000,000 outputs on timeouts"));
          return NULL;
        }
      if (position < word->len && !run->refusal)
        send (&runner, tfsm_word_letter (word, position), position);
    }
  return g_steal_pointer (&run);
}

void
tfsm_run_free (TfsmRun *run)
{
  g_array_unref (run->outputs);
  g_free (run->refusal);
  g_free (run);
}

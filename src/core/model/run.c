#include "core/model/run.h"

#include "core/model/notation.h"
#include "core/model/table.h"

#include <glib/gi18n.h>

#define MOST_GUARDS_LISTED 8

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

  g_autofree char *guards = list_guards (table, state, input);
  if (!*guards)
    return g_strdup_printf (_ ("state %s has no transition for %s"), state_name, input_name);

  g_autofree char *time = tfsm_time_to_string (clock);
  return g_strdup_printf (_ ("in state %s the clock is %s, but %s is taken only in %s"), state_name,
                          time, input_name, guards);
}

TfsmRun *
tfsm_run (const TfsmMachine *machine, const TfsmWord *word, GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);

  if (!table)
    return NULL;

  TfsmRun *run = g_new0 (TfsmRun, 1);
  TfsmId state = machine->initial;

  run->outputs = tfsm_word_new ();
  for (guint position = 0; position < word->len; position++)
    {
      const TfsmLetter *letter = tfsm_word_letter (word, position);
      TfsmTime delay = tfsm_word_delay (word, position);
      TfsmTick clock = tfsm_table_wait (table, &state, tfsm_time_to_tick (delay));
      const TfsmRule *rule = tfsm_table_find_rule (
          table, state, tfsm_names_find (table->inputs, letter->symbol), clock);

      if (!rule)
        {
          /* Timeouts are whole numbers, so the fraction of the delay is that of the clock. */
          g_autofree char *reason =
              explain (table, state, (TfsmTime){ clock / 2, delay.billionths }, letter->symbol);
          g_autofree char *time = tfsm_time_to_string (letter->time);

          run->refusal = g_strdup_printf (_ ("no answer to input %u, at time %s: %s"), position + 1,
                                          time, reason);
          break;
        }
      tfsm_word_append (run->outputs, tfsm_names_get (table->outputs, rule->output), letter->time);
      state = rule->target;
    }
  return run;
}

void
tfsm_run_free (TfsmRun *run)
{
  g_array_unref (run->outputs);
  g_free (run->refusal);
  g_free (run);
}

#include "core/testing/suite.h"

#include "core/model/run.h"
#include "core/model/summary.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

void
tfsm_test_clear (TfsmTest *test)
{
  g_clear_pointer (&test->inputs, g_array_unref);
  g_clear_pointer (&test->outputs, g_array_unref);
}

TfsmSuite *
tfsm_suite_new (void)
{
  TfsmSuite *suite = g_atomic_rc_box_new0 (TfsmSuite);

  suite->tests = g_array_new (FALSE, FALSE, sizeof (TfsmTest));
  g_array_set_clear_func (suite->tests, (GDestroyNotify) tfsm_test_clear);
  return suite;
}

TfsmSuite *
tfsm_suite_ref (const TfsmSuite *suite)
{
  return g_atomic_rc_box_acquire ((TfsmSuite *) suite);
}

static void
suite_clear (gpointer data)
{
  g_array_unref (((TfsmSuite *) data)->tests);
  g_free (((TfsmSuite *) data)->guarantee);
}

void
tfsm_suite_unref (TfsmSuite *suite)
{
  g_atomic_rc_box_release_full (suite, suite_clear);
}

guint64
tfsm_suite_length (const TfsmSuite *suite)
{
  guint64 length = suite->tests->len;

  for (guint i = 0; i < suite->tests->len; i++)
    length += tfsm_suite_test (suite, i)->inputs->len;
  return length;
}

char *
tfsm_suite_summarize (const TfsmSuite *suite)
{
  GString *text = g_string_new (NULL);
  guint n_tests = suite->tests->len;
  guint64 n_inputs = tfsm_suite_length (suite) - n_tests;

  tfsm_append_count (text, ngettext ("%s test", "%s tests", n_tests), n_tests);
  tfsm_append_count (text, ngettext ("%s input", "%s inputs", n_inputs), n_inputs);
  return g_string_free (text, FALSE);
}

TfsmTest
tfsm_test_from_steps (const GArray *steps, const TfsmNames *inputs)
{
  TfsmTest test = { tfsm_word_new () };

  for (guint i = 0; i < steps->len; i++)
    {
      TfsmStep step = g_array_index (steps, TfsmStep, i);

      if (test.until.units <= TFSM_MAX_TIME)
        test.until = tfsm_time_add (test.until, tfsm_time_from_tick (step.delay));
      if (step.input != TFSM_NONE)
        tfsm_word_append (test.inputs, tfsm_names_get (inputs, step.input), test.until);
    }
  return test;
}

gboolean
tfsm_suite_add (TfsmSuite *suite, const TfsmTable *table, const GArray *steps, GError **error)
{
  g_auto (TfsmTest) test = tfsm_test_from_steps (steps, table->inputs);

  if (test.until.units >= TFSM_MAX_TIME)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                           _ ("a test would pass the limit of 4×10^18 for a timestamp"));
      return FALSE;
    }

  g_autoptr (TfsmRun) run = tfsm_run_table (table, test.inputs, test.until, error);
  if (run)
    g_array_append_vals (
        suite->tests,
        &(TfsmTest){ g_array_ref (test.inputs), test.until, g_array_ref (run->outputs) }, 1);
  return run != NULL;
}

GArray *
tfsm_steps_from_word (const TfsmWord *word, TfsmTime until, const TfsmNames *inputs)
{
  GArray *steps = g_array_new (FALSE, FALSE, sizeof (TfsmStep));

  for (guint i = 0; i < word->len; i++)
    g_array_append_vals (
        steps,
        &(TfsmStep){ tfsm_time_to_tick (tfsm_word_delay (word, i)),
                     tfsm_names_find (inputs, tfsm_word_letter (word, i)->symbol) },
        1);
  if (tfsm_word_waits (word, until))
    g_array_append_vals (
        steps,
        &(TfsmStep){ tfsm_time_to_tick (tfsm_time_subtract (until, tfsm_word_end (word))),
                     TFSM_NONE },
        1);
  return steps;
}

/* The letter of @word at @position. */
static char *
cite (const TfsmWord *word, guint position)
{
  g_autoptr (TfsmWord) one = tfsm_word_new ();

  if (position >= word->len)
    return g_strdup (_ ("nothing more"));
  tfsm_word_append (one, tfsm_word_letter (word, position)->symbol,
                    tfsm_word_letter (word, position)->time);
  return tfsm_word_to_string (one);
}

static char *
explain_misfit (const TfsmWord *recorded, const TfsmWord *given)
{
  for (guint position = 0;; position++)
    {
      g_autofree char *expected = cite (recorded, position);
      g_autofree char *actual = cite (given, position);

      if (!g_str_equal (expected, actual))
        return g_strdup_printf (_ ("this test expects %s where the machine gives %s"), expected,
                                actual);
    }
}

gboolean
tfsm_suite_fits (const TfsmSuite *suite, const TfsmTable *table, guint *line, GError **error)
{
  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmTest *test = tfsm_suite_test (suite, i);
      g_autoptr (TfsmRun) run = tfsm_run_table (table, test->inputs, test->until, error);

      *line = test->line;
      if (!run)
        return FALSE;
      if (!run->refusal && (!test->outputs || tfsm_words_equal (test->outputs, run->outputs)))
        continue;

      g_autofree char *reason =
          run->refusal ? g_strdup (run->refusal) : explain_misfit (test->outputs, run->outputs);
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED,
                   _ ("the suite no longer fits the machine: %s"), reason);
      return FALSE;
    }
  return TRUE;
}

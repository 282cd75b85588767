/* The commands that make a suite and judge one. */
#include "cli/commands.h"

#include "cli/suite-choice.h"
#include "cli/word-json.h"
#include "core/testing/score.h"
#include "testing/suite-file.h"

#include <glib/gi18n.h>

static JsonArray *
tests_to_json (const TfsmSuite *suite)
{
  JsonArray *tests = json_array_new ();

  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmTest *test = tfsm_suite_test (suite, i);
      JsonObject *entry = json_object_new ();

      json_object_set_array_member (entry, "inputs", tfsm_word_to_json (test->inputs, "input"));
      tfsm_until_to_json (entry, test->inputs, test->until);
      json_object_set_array_member (entry, "outputs", tfsm_word_to_json (test->outputs, "output"));
      json_array_add_object_element (tests, entry);
    }
  return tests;
}

static TfsmExit
suite (TfsmInvocation *invocation)
{
  if (!tfsm_may_replace (invocation, invocation->output, invocation->arguments[0]))
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmSuite) result = tfsm_make_suite (invocation);

  if (!result)
    return TFSM_EXIT_TROUBLE;

  json_object_set_int_member (invocation->json, "length", (gint64) tfsm_suite_length (result));
  json_object_set_string_member (invocation->json, "guarantee", result->guarantee);
  if (invocation->wants_json)
    json_object_set_array_member (invocation->json, "tests", tests_to_json (result));

  g_autoptr (GString) text = tfsm_suite_write (result);
  return tfsm_invocation_deliver (invocation, text->str, text->len);
}

const TfsmCommand tfsm_suite_command = {
  .name = "suite",
  .usage = N_ ("FILE"),
  .summary = N_ ("Write the tests that expose a faulty implementation of a machine"),
  .examples = "  tfsm suite tftp.tfsm -o tftp.suite\n"
              "  tfsm suite tftp.tfsm --complete --extra 1\n",
  .n_machines = 1,
  .n_arguments = 1,
  .shared_options = tfsm_suite_options,
  .run = suite,
};

static void
add_miss (const TfsmScore *score, const TfsmMiss *miss, GString *text, JsonArray *missed)
{
  g_autofree char *statement = tfsm_fault_statement (score->machine, &miss->fault);
  g_autofree char *fault = tfsm_fault_describe (score->machine, &miss->fault);
  g_autofree char *word = missed
                              ? tfsm_word_to_string (miss->test.inputs)
                              : tfsm_waiting_word_to_string (miss->test.inputs, miss->test.until);

  if (!missed)
    {
      g_string_append_printf (text, _ ("\nMissed: “%s” %s\n  exposed by %s\n"), statement, fault,
                              word);
      return;
    }

  JsonObject *entry = json_object_new ();
  json_object_set_string_member (entry, "statement", statement);
  json_object_set_string_member (entry, "fault", fault);
  json_object_set_string_member (entry, "word", word);
  tfsm_until_to_json (entry, miss->test.inputs, miss->test.until);
  json_array_add_object_element (missed, entry);
}

static TfsmExit
score (TfsmInvocation *invocation)
{
  g_autoptr (TfsmSuite) tests = tfsm_load_suite (invocation, invocation->arguments[1]);
  GError *error = NULL;

  if (!tests)
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmScore) result =
      tfsm_score_new (invocation->machines[0], tests, &invocation->budget, &error);
  if (!result)
    return tfsm_invocation_refuse (invocation, error);

  g_autofree char *headline = tfsm_score_to_string (result);
  g_autoptr (GString) text = g_string_append_c (g_string_new (headline), '\n');
  JsonArray *missed = json_array_new ();

  json_object_set_int_member (invocation->json, "faults", result->n_exposed + result->misses->len);
  json_object_set_int_member (invocation->json, "exposed", result->n_exposed);
  json_object_set_array_member (invocation->json, "missed", missed);
  for (guint i = 0; i < result->misses->len; i++)
    add_miss (result, tfsm_score_miss (result, i), text, invocation->wants_json ? missed : NULL);
  return tfsm_invocation_answer (invocation, text->str,
                                 result->misses->len > 0 ? TFSM_EXIT_NO : TFSM_EXIT_YES);
}

const TfsmCommand tfsm_score_command = {
  .name = "score",
  .usage = N_ ("FILE SUITE"),
  .summary = N_ ("Count the single faults that a suite exposes, and list those that it misses"),
  .examples = "  tfsm score tftp.tfsm mine.suite\n",
  .n_machines = 1,
  .n_arguments = 2,
  .run = score,
};

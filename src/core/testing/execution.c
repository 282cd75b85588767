#include "core/testing/execution.h"

#include <glib/gi18n.h>

typedef struct
{
  TfsmImplementation *sides[2]; /* the machine, and what is tested */
  const TfsmTest *test;
  guint n_sent;
  TfsmTime now;
  TfsmWitness *failure;
} Execution;

/* When the output at @position comes; @end if there is none. */
static TfsmTime
time_of (const TfsmResponse *response, guint position, TfsmTime end)
{
  return position < response->outputs->len ? tfsm_word_letter (response->outputs, position)->time
                                           : end;
}

/* What @response has at @time, beyond the outputs before @position. A refusal has no time of its
 * own, so it counts as coming at @end. */
static char *
answer_at (const TfsmResponse *response, guint position, TfsmTime time, TfsmTime end)
{
  if (tfsm_time_compare (time_of (response, position, end), time) != 0)
    return g_strdup ("");
  if (position < response->outputs->len)
    return g_strdup (tfsm_word_letter (response->outputs, position)->symbol);
  return response->is_refused ? NULL : g_strdup ("");
}

static void
compare (Execution *execution, const TfsmResponse *responses, TfsmTime end)
{
  for (guint i = 0; i <= MIN (responses[0].outputs->len, responses[1].outputs->len); i++)
    {
      TfsmTime times[] = { time_of (&responses[0], i, end), time_of (&responses[1], i, end) };
      TfsmTime time = times[tfsm_time_compare (times[1], times[0]) < 0];
      g_autofree char *expected = answer_at (&responses[0], i, time, end);
      g_autofree char *observed = answer_at (&responses[1], i, time, end);

      if (g_strcmp0 (expected, observed) == 0)
        continue;
      execution->failure = g_new (TfsmWitness, 1);
      *execution->failure =
          (TfsmWitness){ tfsm_word_new (), g_steal_pointer (&expected), g_steal_pointer (&observed),
                         tfsm_time_add (execution->now, time) };
      for (guint sent = 0; sent < execution->n_sent; sent++)
        tfsm_word_append (execution->failure->word,
                          tfsm_word_letter (execution->test->inputs, sent)->symbol,
                          tfsm_word_letter (execution->test->inputs, sent)->time);
      return;
    }
}

static gboolean
ask (Execution *execution, TfsmRequest request, GError **error)
{
  g_autoptr (TfsmWord) expected = tfsm_word_new ();
  g_autoptr (TfsmWord) observed = tfsm_word_new ();
  TfsmResponse responses[] = { { expected }, { observed } };

  for (guint side = 0; side < 2; side++)
    if (!execution->sides[side]->answer (execution->sides[side], &request, expected->len,
                                         &responses[side], error))
      return FALSE;
  execution->n_sent += request.kind == TFSM_REQUEST_INPUT;
  compare (execution, responses, request.delay);
  execution->now = tfsm_time_add (execution->now, request.delay);
  return TRUE;
}

static gboolean
wait_until (Execution *execution, TfsmTime time, GError **error)
{
  return execution->failure || tfsm_time_compare (time, execution->now) <= 0
         || ask (execution,
                 (TfsmRequest){ TFSM_REQUEST_WAIT, tfsm_time_subtract (time, execution->now) },
                 error);
}

static gboolean
run_test (Execution *execution, GError **error)
{
  const TfsmWord *inputs = execution->test->inputs;

  if (!ask (execution, (TfsmRequest){ TFSM_REQUEST_RESET }, error))
    return FALSE;
  for (guint i = 0; i < inputs->len && !execution->failure; i++)
    if (!wait_until (execution, tfsm_word_letter (inputs, i)->time, error)
        || (!execution->failure
            && !ask (
                execution,
                (TfsmRequest){ TFSM_REQUEST_INPUT, .input = tfsm_word_letter (inputs, i)->symbol },
                error)))
      return FALSE;
  return wait_until (execution, execution->test->until, error);
}

static void
failure_free (gpointer failure)
{
  if (failure)
    tfsm_witness_free (failure);
}

TfsmOutcome *
tfsm_outcome_new (GError *error)
{
  TfsmOutcome outcome = { g_ptr_array_new_with_free_func (failure_free), 0, error };

  return g_memdup2 (&outcome, sizeof outcome);
}

TfsmOutcome *
tfsm_execute (const TfsmMachine *machine,
              const TfsmSuite *suite,
              TfsmImplementation *implementation,
              void (*progress) (const TfsmOutcome *outcome, gpointer data),
              gpointer data,
              GCancellable *cancellable)
{
  TfsmOutcome *outcome = tfsm_outcome_new (NULL);
  g_autoptr (TfsmImplementation) model = tfsm_machine_implementation_new (machine, &outcome->error);

  for (guint i = 0; model && i < suite->tests->len; i++)
    {
      Execution execution = { { model, implementation }, tfsm_suite_test (suite, i) };

      if (g_cancellable_set_error_if_cancelled (cancellable, &outcome->error)
          || !run_test (&execution, &outcome->error))
        break;
      g_ptr_array_add (outcome->failures, execution.failure);
      outcome->n_failed += execution.failure != NULL;
      if (progress)
        progress (outcome, data);
    }
  return outcome;
}

void
tfsm_outcome_free (TfsmOutcome *outcome)
{
  g_ptr_array_unref (outcome->failures);
  g_clear_error (&outcome->error);
  g_free (outcome);
}

guint
tfsm_outcome_find_shortest (const TfsmOutcome *outcome)
{
  TfsmWitness **failures = (TfsmWitness **) outcome->failures->pdata;
  guint best = TFSM_NONE;

  for (guint i = 0; i < outcome->failures->len; i++)
    if (failures[i] && (best == TFSM_NONE || failures[i]->word->len < failures[best]->word->len))
      best = i;
  return best;
}

char *
tfsm_outcome_to_string (const TfsmOutcome *outcome)
{
  guint count = outcome->failures->len;
  g_autofree char *all = tfsm_count_to_string (count);
  g_autofree char *failed = tfsm_count_to_string (outcome->n_failed);

  if (outcome->n_failed == 0)
    return g_strdup_printf (ngettext ("Passed: %s test", "Passed: %s tests", count), all);
  return g_strdup_printf (ngettext ("Failed: %s of %s test", "Failed: %s of %s tests", count),
                          failed, all);
}

const char *
tfsm_failure_answer (const TfsmWitness *failure, guint side)
{
  return (side == 0 ? failure->left : failure->right) ? tfsm_witness_answer (failure, side)
                                                      : _ ("a refusal");
}

char *
tfsm_failure_to_string (const TfsmWitness *failure)
{
  return g_strdup_printf (_ ("expected %s, observed %s"), tfsm_failure_answer (failure, 0),
                          tfsm_failure_answer (failure, 1));
}

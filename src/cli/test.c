#include "cli/commands.h"

#include "cli/suite-choice.h"
#include "cli/word-json.h"
#include "formats/replace.h"
#include "testing/junit.h"
#include "testing/program.h"

#include <glib-unix.h>
#include <glib/gi18n.h>
#include <unistd.h>

#define BAR_WIDTH 30
#define BAR_INTERVAL 100000
#define LONGEST_PATIENCE 86400

static char *suite_path;
static char *junit_path;
static char *patience_text;

/* The program has a process group of its own, so a signal to ours must be passed on. A thread waits
 * for one while the tests run. */
typedef struct
{
  GCancellable *cancellable;
  GMainLoop *loop;
  GThread *thread;
} Interruption;

static gboolean
on_signal (gpointer cancellable)
{
  g_cancellable_cancel (cancellable);
  return G_SOURCE_CONTINUE;
}

static gpointer
watch_signals (gpointer loop)
{
  g_main_loop_run (loop);
  return NULL;
}

static gboolean
quit_loop (gpointer loop)
{
  g_main_loop_quit (loop);
  return G_SOURCE_REMOVE;
}

static Interruption
catch_signals (void)
{
  static const int signals[] = { SIGINT, SIGTERM, SIGHUP };
  Interruption interruption = { g_cancellable_new (), g_main_loop_new (NULL, FALSE) };

  for (guint i = 0; i < G_N_ELEMENTS (signals); i++)
    g_unix_signal_add_full (G_PRIORITY_DEFAULT, signals[i], on_signal,
                            g_object_ref (interruption.cancellable), g_object_unref);
  interruption.thread = g_thread_new ("signals", watch_signals, interruption.loop);
  return interruption;
}

static void
interruption_clear (Interruption *interruption)
{
  g_idle_add (quit_loop, interruption->loop);
  g_thread_join (interruption->thread);
  g_main_loop_unref (interruption->loop);
  g_object_unref (interruption->cancellable);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Interruption, interruption_clear)

typedef struct
{
  guint n_tests;
  gint64 last_shown;
} Bar;

static void
show_bar (const TfsmOutcome *outcome, gpointer data)
{
  Bar *bar = data;
  guint n_run = outcome->failures->len;

  if (g_get_monotonic_time () - bar->last_shown < BAR_INTERVAL)
    return;
  bar->last_shown = g_get_monotonic_time ();

  g_autofree char *filled = g_strnfill ((gsize) n_run * BAR_WIDTH / bar->n_tests, '#');
  g_autofree char *counts =
      g_strdup_printf (_ ("%u of %u tests, %u failed"), n_run, bar->n_tests, outcome->n_failed);
  g_printerr ("\r[%-*s] %s", BAR_WIDTH, filled, counts);
}

static TfsmOutcome *
run_program (const TfsmInvocation *invocation, const TfsmSuite *suite, double seconds)
{
  g_auto (Interruption) interruption = catch_signals ();
  GError *error = NULL;
  g_autoptr (TfsmImplementation) program = tfsm_program_start (
      (TfsmLaunch){ invocation->arguments + 1, NULL, seconds }, interruption.cancellable, &error);
  gboolean has_bar = isatty (STDERR_FILENO);

  if (!program)
    return tfsm_outcome_new (error);

  TfsmOutcome *outcome =
      tfsm_execute (invocation->machines[0], suite, program, has_bar ? show_bar : NULL,
                    &(Bar){ suite->tests->len }, interruption.cancellable);
  if (has_bar)
    g_printerr ("\r\033[K");
  return outcome;
}

/* Of many failures, most show the same fault. The shortest is the easiest to follow. */
static char *
report (const TfsmOutcome *outcome, JsonObject *json)
{
  guint shortest = tfsm_outcome_find_shortest (outcome);
  const TfsmWitness *failure = shortest == TFSM_NONE ? NULL : outcome->failures->pdata[shortest];
  g_autofree char *headline = tfsm_outcome_to_string (outcome);

  json_object_set_boolean_member (json, "passed", !failure && !outcome->error);
  json_object_set_int_member (json, "tests", outcome->failures->len);
  json_object_set_int_member (json, "failed", outcome->n_failed);
  tfsm_witness_to_json (json, failure, (const char *[]){ "expected", "observed" });
  if (!failure)
    return g_strconcat (headline, "\n", NULL);

  g_autofree char *word = tfsm_waiting_word_to_string (failure->word, failure->until);
  g_autofree char *answers = tfsm_failure_to_string (failure);
  return g_strdup_printf (_ ("%s\ntest %u: %s\n  %s\n"), headline, shortest + 1, word, answers);
}

static gboolean
read_patience (double *seconds)
{
  char *end = NULL;

  *seconds = patience_text ? g_ascii_strtod (patience_text, &end) : TFSM_USUAL_PATIENCE;
  return (!end || !*end) && *seconds > 0 && *seconds <= LONGEST_PATIENCE;
}

static TfsmExit
test (TfsmInvocation *invocation)
{
  double seconds = 0;

  if (!read_patience (&seconds))
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("--timeout takes a number of seconds, up to a day"));
  if (suite_path && tfsm_has_suite_options ())
    return tfsm_invocation_fail (invocation, NULL, "%s",
                                 _ ("--suite does not go with --complete, --extra or --step"));
  if (!tfsm_may_replace (invocation, junit_path, invocation->arguments[0])
      || !tfsm_may_replace (invocation, junit_path, suite_path))
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmSuite) suite =
      suite_path ? tfsm_load_suite (invocation, suite_path) : tfsm_make_suite (invocation);
  if (!suite)
    return TFSM_EXIT_TROUBLE;
  if (suite_path && suite->tests->len == 0 && invocation->machines[0]->edges->len > 0)
    return tfsm_invocation_fail (invocation, suite_path, "%s",
                                 _ ("the suite has no tests, so any program would pass"));

  g_autoptr (TfsmOutcome) outcome = run_program (invocation, suite, seconds);
  g_autofree char *text = report (outcome, invocation->json);
  g_autofree char *name = tfsm_invocation_file_name (invocation, 0);
  g_autoptr (GString) xml = junit_path ? tfsm_junit_write (name, suite, outcome) : NULL;
  g_autoptr (GError) error = NULL;

  if (xml && !tfsm_file_write (junit_path, xml->str, xml->len, &error))
    return tfsm_invocation_fail (invocation, junit_path, _ ("cannot write the file: %s"),
                                 error->message);
  if (!outcome->error)
    return tfsm_invocation_answer (invocation, text,
                                   outcome->n_failed > 0 ? TFSM_EXIT_NO : TFSM_EXIT_YES);
  if (outcome->n_failed > 0)
    g_printerr ("%s", text);
  if (outcome->error->domain == G_SPAWN_ERROR)
    return tfsm_invocation_fail (invocation, NULL, "%s", outcome->error->message);
  return tfsm_invocation_fail (invocation, NULL, _ ("test %u: %s"), outcome->failures->len + 1,
                               outcome->error->message);
}

static const GOptionEntry test_options[] = {
  { "suite", 0, 0, G_OPTION_ARG_FILENAME, &suite_path, N_ ("Run the tests in this file"),
    N_ ("SUITE") },
  { "junit", 0, 0, G_OPTION_ARG_FILENAME, &junit_path,
    N_ ("Write the outcome of each test as JUnit XML"), N_ ("OUT") },
  { "timeout", 0, 0, G_OPTION_ARG_FILENAME, &patience_text,
    N_ ("Wait this long for each answer (5)"), N_ ("SECONDS") },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_test_command = {
  .name = "test",
  .usage = N_ ("FILE -- PROGRAM [ARGUMENT…]"),
  .summary = N_ ("Run a machine's tests on a program"),
  .examples = "  tfsm test tftp.tfsm -- ./tftp-server --no-backoff\n"
              "  tfsm test tftp.tfsm --suite tftp.suite --junit report.xml -- python3 adapter.py\n",
  .n_machines = 1,
  .n_arguments = 2,
  .takes_more = TRUE,
  .options = test_options,
  .shared_options = tfsm_suite_options,
  .run = test,
};

/* The commands that answer yes or no. */
#include "cli/commands.h"
#include "cli/word-json.h"
#include "core/model/check.h"
#include "core/model/extensions.h"
#include "core/model/properties.h"
#include "core/model/run.h"
#include "core/model/summary.h"
#include "core/symbolic/equivalence.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

static void
append_size (GString *text, const TfsmMachine *machine)
{
  g_autoptr (GString) size = tfsm_summarize (machine);
  guint inputs = tfsm_names_count (machine->inputs);
  guint outputs = tfsm_names_count (machine->outputs);

  tfsm_append_count (size, ngettext ("%s input", "%s inputs", inputs), inputs);
  tfsm_append_count (size, ngettext ("%s output", "%s outputs", outputs), outputs);
  g_string_append_printf (text, "%s: %s\n", machine->kind == TFSM_TIMED ? "tfsm" : "fsm",
                          size->str);
}

static void
add_classes (GString *text, JsonObject *json, const TfsmMachine *machine)
{
  JsonArray *ids = json_array_new ();
  guint classes = tfsm_classify (machine);
  g_autofree char *titles = tfsm_classes_to_string (classes);

  for (guint which = 0; which < TFSM_N_CLASSES; which++)
    if (classes & 1U << which)
      json_array_add_string_element (ids, tfsm_class_id (which));
  if (classes)
    g_string_append_printf (text, _ ("classes: %s\n"), titles);
  json_object_set_array_member (json, "classes", ids);

  g_autofree char *extensions = tfsm_extensions_to_string (tfsm_find_extensions (machine));
  if (*extensions)
    g_string_append_printf (text, _ ("beyond the paper's model: %s\n"), extensions);
  else
    g_string_append (text, _ ("within the paper's model\n"));
  json_object_set_boolean_member (json, "paper_model", !*extensions);
}

static TfsmExit
check (TfsmInvocation *invocation)
{
  const TfsmMachine *machine = invocation->machines[0];
  g_autofree char *file = tfsm_invocation_file_name (invocation, 0);
  g_autoptr (GPtrArray) problems = tfsm_check (machine);
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean deterministic = tfsm_check_is_deterministic (problems);
  gboolean complete = tfsm_is_complete (machine);
  guint errors = tfsm_problems_count (problems, TFSM_SEVERITY_ERROR);
  g_autoptr (GString) problem_count =
      tfsm_summarize_problems (errors, problems->len - errors + invocation->problems->len);

  append_size (text, machine);
  g_string_append_printf (text, "%s, %s\n",
                          deterministic ? _ ("deterministic") : _ ("not deterministic"),
                          complete ? _ ("complete") : _ ("partial"));
  tfsm_invocation_describe (invocation, machine);
  json_object_set_boolean_member (invocation->json, "deterministic", deterministic);
  json_object_set_boolean_member (invocation->json, "complete", complete);
  add_classes (text, invocation->json, machine);

  if (!json_object_has_member (invocation->json, "problems"))
    json_object_set_array_member (invocation->json, "problems", json_array_new ());
  tfsm_invocation_report (invocation, file, problems);
  g_string_append_printf (text, "%s\n", problem_count->str);
  return tfsm_invocation_answer (invocation, text->str, errors > 0 ? TFSM_EXIT_NO : TFSM_EXIT_YES);
}

const TfsmCommand tfsm_check_command = {
  .name = "check",
  .usage = N_ ("FILE"),
  .summary = N_ ("List a machine's problems, size and classes"),
  .examples = "  tfsm check m.tfsm\n"
              "  tfsm check --json m.tfsm\n",
  .n_machines = 1,
  .n_arguments = 1,
  .run = check,
};

static char *until_text;

/* Sets @until from the option, if that is given. */
static gboolean
read_until (TfsmInvocation *invocation, const TfsmWord *word, TfsmTime *until)
{
  g_autoptr (GError) error = NULL;
  const char *reason = NULL;

  if (!until_text)
    return TRUE;
  if (tfsm_word_waits (word, *until))
    reason = _ ("the word has an end of its own");
  else if (!g_utf8_validate (until_text, -1, NULL))
    reason = _ ("the word is not in UTF-8");
  else if (!tfsm_time_read (until_text, until, &error))
    reason = error->message;
  else if (tfsm_time_compare (*until, tfsm_word_end (word)) < 0)
    reason = _ ("the word cannot end before its last input");
  if (reason)
    tfsm_invocation_fail (invocation, "--until", "%s", reason);
  return !reason;
}

static TfsmExit
run (TfsmInvocation *invocation)
{
  GError *error = NULL;
  guint column = 0;
  TfsmTime until;
  g_autoptr (TfsmWord) word = tfsm_word_read (invocation->arguments[1], &until, &column, &error);

  if (!word)
    {
      g_autoptr (GError) owned = error;
      g_autofree char *place = g_strdup_printf ("<word>:1:%u", column);

      return tfsm_invocation_fail (invocation, place, "%s", error->message);
    }
  if (!read_until (invocation, word, &until))
    return TFSM_EXIT_TROUBLE;

  g_autoptr (TfsmRun) result = tfsm_run (invocation->machines[0], word, until, &error);
  if (!result)
    return tfsm_invocation_refuse (invocation, error);

  JsonArray *outputs = json_array_new ();
  g_autofree char *answer = tfsm_word_to_string (result->outputs);
  g_autofree char *abstraction = tfsm_word_abstraction_to_string (word, until);

  for (guint i = 0; i < result->outputs->len; i++)
    json_array_add_string_element (outputs, tfsm_word_letter (result->outputs, i)->symbol);
  json_object_set_boolean_member (invocation->json, "accepted", !result->refusal);
  json_object_set_array_member (invocation->json, "outputs", outputs);
  json_object_set_string_member (invocation->json, "output_word", answer);
  json_object_set_string_member (invocation->json, "abstract_input", abstraction);
  json_object_set_string_member (invocation->json, "reason", result->refusal);

  g_autofree char *text =
      result->refusal ? g_strconcat (answer, *answer ? "\n" : "", result->refusal, "\n", NULL)
                      : g_strconcat (answer, "\n", NULL);
  return tfsm_invocation_answer (invocation, text, result->refusal ? TFSM_EXIT_NO : TFSM_EXIT_YES);
}

static const GOptionEntry run_options[] = {
  { "until", 0, 0, G_OPTION_ARG_FILENAME, &until_text,
    N_ ("After the last input, wait until this time"), "T" },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_run_command = {
  .name = "run",
  .usage = N_ ("FILE WORD"),
  .summary = N_ ("Give a machine's answer to a timed word"),
  .examples = "  tfsm run m.tfsm '(i,0.5)(i,2)(i,3.5)'\n"
              "  tfsm run tftp.tfsm '(RRQ,0)' --until 8000\n",
  .n_machines = 1,
  .n_arguments = 2,
  .options = run_options,
  .run = run,
};

static gboolean contained;

static TfsmExit
equiv (TfsmInvocation *invocation)
{
  g_autoptr (TfsmWitness) witness = NULL;
  GError *error = NULL;

  if (!(contained ? tfsm_find_uncontained : tfsm_find_witness) (
          invocation->machines[0], invocation->machines[1], &witness, &invocation->budget, &error))
    return tfsm_invocation_refuse (invocation, error);

  g_autofree char *a = tfsm_invocation_file_name (invocation, 0);
  g_autofree char *b = tfsm_invocation_file_name (invocation, 1);
  g_autofree char *verdict =
      (contained ? tfsm_containment_to_string : tfsm_verdict_to_string) (witness, a, b);
  g_autofree char *text = g_strconcat (verdict, "\n", NULL);

  json_object_set_boolean_member (invocation->json, contained ? "contained" : "equivalent",
                                  !witness);
  tfsm_witness_to_json (invocation->json, witness, (const char *[]){ "left", "right" });
  return tfsm_invocation_answer (invocation, text, witness ? TFSM_EXIT_NO : TFSM_EXIT_YES);
}

static const GOptionEntry equiv_options[] = {
  { "contained", 0, 0, G_OPTION_ARG_NONE, &contained,
    N_ ("Ask only whether B answers every word of A as A does"), NULL },
  G_OPTION_ENTRY_NULL,
};

const TfsmCommand tfsm_equiv_command = {
  .name = "equiv",
  .usage = N_ ("A B"),
  .summary = N_ ("Say whether two machines are equivalent, with a shortest witness if not"),
  .examples = "  tfsm equiv m1.tfsm m2.tfsm\n"
              "  tfsm equiv --contained specification.tfsm implementation.tfsm\n"
              "  tfsm abstract m.tfsm | tfsm equiv --json m.tfsm -\n",
  .n_machines = 2,
  .n_arguments = 2,
  .options = equiv_options,
  .run = equiv,
};

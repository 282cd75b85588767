#include "support/support.h"

#include "core/model/notation.h"
#include "core/model/run.h"
#include "formats/encoding.h"
#include "formats/file.h"
#include "formats/text/reader.h"
#include "formats/text/word-reader.h"
#include "formats/text/writer.h"

#include <signal.h>
#include <string.h>
#include <unistd.h>

TfsmMachine *
machine_from_text (const char *text)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  TfsmMachine *machine = tfsm_text_read (text, problems);

  if (!machine)
    g_error ("%s in:\n%s", ((TfsmProblem *) problems->pdata[0])->message, text);
  return machine;
}

char *
machine_to_text (const TfsmMachine *machine)
{
  return g_string_free (tfsm_text_write (machine), FALSE);
}

TfsmMachine *
machine_from_file (const char *path)
{
  g_autofree char *full = g_build_filename (SOURCE_ROOT, path, NULL);
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  GString *bytes = tfsm_file_read (full, NULL);

  g_assert_nonnull (bytes);
  g_autofree char *text = tfsm_decode (bytes, problems);
  g_assert_nonnull (text);
  return machine_from_text (text);
}

TfsmMachine *
paper_machine (const char *name)
{
  g_autofree char *path = g_build_filename ("tests", "data", "paper", name, NULL);

  return machine_from_file (path);
}

TfsmWord *
word_from_text (const char *text)
{
  g_autoptr (GError) error = NULL;
  guint column = 0;
  TfsmWord *word = tfsm_word_read (text, &(TfsmTime){ 0, 0 }, &column, &error);

  g_assert_no_error (error);
  return word;
}

char *
engine_run (const TfsmMachine *machine, const TfsmWord *word)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (TfsmRun) run = tfsm_run (machine, word, (TfsmTime){ 0, 0 }, &error);
  GString *outputs = g_string_new (NULL);

  g_assert_no_error (error);
  g_assert_cmpint (run->refusal == NULL, ==, run->outputs->len == word->len);
  for (guint i = 0; i < run->outputs->len; i++)
    g_string_append_printf (outputs, "%s ", tfsm_word_letter (run->outputs, i)->symbol);
  return g_string_free (outputs, FALSE);
}

static const char *
untimed_step (const TfsmMachine *machine, TfsmId *state, const char *input)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->source == *state
          && g_str_equal (tfsm_machine_input_name (machine, edge->input), input))
        {
          *state = edge->target;
          return tfsm_machine_output_name (machine, edge->output);
        }
    }
  return NULL;
}

char *
untimed_run (const TfsmMachine *machine, const TfsmWord *word)
{
  GString *outputs = g_string_new (NULL);
  TfsmId state = machine->initial;
  gint64 before = 0;

  for (guint i = 0; i < word->len; i++)
    {
      const TfsmLetter *letter = tfsm_word_letter (word, i);
      gint64 now = letter->time.units * TFSM_TIME_SCALE + letter->time.billionths;

      for (gint64 halves =
               2 * ((now - before) / TFSM_TIME_SCALE) + ((now - before) % TFSM_TIME_SCALE != 0);
           halves > 0; halves--)
        g_assert_cmpstr (untimed_step (machine, &state, "½"), ==, "½");

      const char *output = untimed_step (machine, &state, letter->symbol);
      if (!output)
        break;
      g_string_append_printf (outputs, "%s ", output);
      before = now;
    }
  return g_string_free (outputs, FALSE);
}

static TfsmId
follow_label (const TfsmMachine *machine, TfsmId state, const char *label)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      g_autofree char *own = edge->source == state ? tfsm_label_to_string (machine, edge) : NULL;

      if (g_strcmp0 (own, label) == 0)
        return edge->target;
    }
  g_error ("no edge %s from %s", label, tfsm_machine_state_name (machine, state));
}

void
assert_isomorphic (const TfsmMachine *a, const TfsmMachine *b)
{
  g_autofree TfsmId *twin = g_new0 (TfsmId, a->states->len); /* 1 + the state of b */
  g_autofree gboolean *taken = g_new0 (gboolean, a->states->len);

  g_assert_cmpuint (a->states->len, ==, b->states->len);
  g_assert_cmpuint (a->edges->len, ==, b->edges->len);
  twin[a->initial] = b->initial + 1;
  for (guint round = 0; round <= a->states->len; round++)
    for (TfsmId id = 0; id < a->edges->len; id++)
      {
        const TfsmEdge *edge = tfsm_machine_edge (a, id);
        g_autofree char *label = tfsm_label_to_string (a, edge);
        TfsmId target =
            twin[edge->source] ? 1 + follow_label (b, twin[edge->source] - 1, label) : 0;

        if (!twin[edge->target])
          twin[edge->target] = target;
        g_assert_true (!target || twin[edge->target] == target);
      }
  for (TfsmId state = 0; state < a->states->len; state++)
    {
      g_assert_true (twin[state] && !taken[twin[state] - 1]);
      taken[twin[state] - 1] = TRUE;
    }
}

void
assert_contains (const char *text, const char *part)
{
  if (!text || !strstr (text, part))
    g_error ("“%s” is not in “%s”", part, text);
}

static char seed_message[32];

static void
name_seed (int number)
{
  if (write (STDERR_FILENO, seed_message, strlen (seed_message)) < 0)
    _exit (1);
}

void
for_seeds (guint count, void (*property) (GRand *random))
{
  (void) signal (SIGABRT, name_seed);
  for (guint seed = 1; seed <= count; seed++)
    {
      g_autoptr (GRand) random = g_rand_new_with_seed (seed);

      g_snprintf (seed_message, sizeof seed_message, "with seed %u\n", seed);
      property (random);
    }
  (void) signal (SIGABRT, SIG_DFL);
}

#include "fuzz/targets.h"

#include "core/diff/review.h"
#include "core/model/check.h"
#include "core/model/notation.h"
#include "export/csv.h"
#include "export/dot.h"
#include "export/mermaid.h"
#include "formats/dot/reader.h"
#include "formats/encoding.h"
#include "formats/expand-labels.h"
#include "formats/text/label.h"
#include "formats/text/reader.h"
#include "formats/text/word-reader.h"
#include "formats/text/writer.h"
#include "testing/suite-file.h"

typedef TfsmMachine *(*Read) (const char *text, GPtrArray *problems);
typedef GString *(*Write) (const TfsmMachine *machine);

static void
assert_round_trip (const TfsmMachine *machine, Write write, Read read)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (GString) text = write (machine);
  g_autoptr (TfsmMachine) again = read (text->str, problems);

  if (!again)
    g_printerr ("%s\n%s", ((TfsmProblem *) problems->pdata[0])->message, text->str);
  g_assert_nonnull (again);

  g_autoptr (GString) second = write (again);
  g_assert_cmpstr (second->str, ==, text->str);
  g_assert_cmpuint (again->edges->len, ==, machine->edges->len);
}

static void
assert_is_text (GString *text)
{
  g_assert_true (g_utf8_validate_len (text->str, text->len, NULL));
  g_string_free (text, TRUE);
}

static void
expand_and_compare (const TfsmMachine *machine)
{
  g_autoptr (TfsmMachine) expanded = tfsm_expand_labels (machine, NULL, NULL);
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (machine, expanded, NULL, NULL);

  assert_round_trip (expanded, tfsm_text_write, tfsm_text_read);
  for (guint i = 0; diff && i < diff->changes->len; i++)
    {
      g_autofree char *text = tfsm_change_to_string (diff, tfsm_diff_change (diff, i));
      g_autoptr (TfsmWord) word =
          tfsm_paths_word (diff->paths, tfsm_diff_change (diff, i), &(TfsmTime){ 0, 0 });

      g_assert_true (g_utf8_validate (text, -1, NULL));
    }
}

static void
fuzz_file (const char *bytes, gsize length, Read read)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autofree char *text = tfsm_decode (g_string_new_len (bytes, (gssize) length), problems);
  g_autoptr (TfsmMachine) machine = text ? read (text, problems) : NULL;

  g_assert_true ((machine == NULL) == (tfsm_problems_count (problems, TFSM_SEVERITY_ERROR) > 0));
  for (guint i = 0; i < problems->len; i++)
    g_assert_true (g_utf8_validate (((TfsmProblem *) problems->pdata[i])->message, -1, NULL));
  if (!machine)
    return;
  g_ptr_array_unref (tfsm_check (machine));
  assert_round_trip (machine, tfsm_text_write, tfsm_text_read);
  assert_round_trip (machine, tfsm_dot_write, tfsm_dot_read);
  g_ptr_array_unref (tfsm_dot_find_losses (machine));
  assert_is_text (tfsm_csv_write (machine));
  assert_is_text (tfsm_mermaid_write (machine));
  expand_and_compare (machine);
}

void
fuzz_text (const char *bytes, gsize length)
{
  fuzz_file (bytes, length, tfsm_text_read);
}

void
fuzz_dot (const char *bytes, gsize length)
{
  fuzz_file (bytes, length, tfsm_dot_read);
}

static char *
rewrite_label (const char *text)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_new (TFSM_TIMED);
  g_auto (TfsmLabel) label;

  tfsm_label_init (&label);
  if (!tfsm_label_read (text, TFSM_TIMED, &label, NULL)
      || (label.is_timeout && label.delay == TFSM_FOREVER))
    return NULL;

  TfsmEdge edge = tfsm_label_to_edge (&label, machine, 0, 0);
  return tfsm_label_to_string (machine, &edge);
}

static char *
rewrite_word (const char *text)
{
  guint column = 0;
  TfsmTime until;
  g_autoptr (TfsmWord) word = tfsm_word_read (text, &until, &column, NULL);

  return word ? tfsm_waiting_word_to_string (word, until) : NULL;
}

static void
fuzz_line (const char *bytes, gsize length, char *(*rewrite) (const char *text))
{
  g_autofree char *text = g_utf8_make_valid (bytes, (gssize) length);
  g_autofree char *first = rewrite (text);
  g_autofree char *second = first ? rewrite (first) : NULL;

  g_assert_cmpstr (second, ==, first);
}

void
fuzz_label (const char *bytes, gsize length)
{
  fuzz_line (bytes, length, rewrite_label);
}

void
fuzz_word (const char *bytes, gsize length)
{
  fuzz_line (bytes, length, rewrite_word);
}

static char *
rewrite_suite (const char *text)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmSuite) suite = tfsm_suite_read (text, problems);

  g_assert_true (suite || problems->len > 0);
  return suite ? g_string_free (tfsm_suite_write (suite), FALSE) : NULL;
}

void
fuzz_suite (const char *bytes, gsize length)
{
  fuzz_line (bytes, length, rewrite_suite);
}

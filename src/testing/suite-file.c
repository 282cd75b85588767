#include "testing/suite-file.h"

#include "formats/encoding.h"
#include "formats/text/word-reader.h"

#include <glib/gi18n.h>

#define MOST_ERRORS 100

GString *
tfsm_suite_write (const TfsmSuite *suite)
{
  GString *text = g_string_new (NULL);
  g_autofree char *size = tfsm_suite_summarize (suite);

  if (suite->guarantee)
    g_string_append_printf (text, "# %s\n", suite->guarantee);
  g_string_append_printf (text, "# %s\n", size);
  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmTest *test = tfsm_suite_test (suite, i);
      g_autofree char *inputs = tfsm_waiting_word_to_string (test->inputs, test->until);
      g_autofree char *outputs = test->outputs ? tfsm_word_to_string (test->outputs) : NULL;

      g_string_append (text, inputs);
      if (outputs)
        g_string_append_printf (text, " ->%s%s", *outputs ? " " : "", outputs);
      g_string_append_c (text, '\n');
    }
  return text;
}

static gboolean
at_end (TfsmScanner *scanner)
{
  return !tfsm_scan_peek (scanner) || *scanner->at == '#';
}

static gboolean
scan_test (TfsmScanner *scanner, TfsmTest *test)
{
  if (!tfsm_scan_word (scanner, test->inputs, &test->until))
    return FALSE;
  if (test->inputs->len == 0 && !tfsm_word_waits (test->inputs, test->until))
    return tfsm_scanner_expected (scanner, _ ("a test such as “(i,0.5) -> (o,0.5)”"));
  if (tfsm_scan_arrow (scanner))
    {
      test->outputs = tfsm_word_new ();
      if (!tfsm_scan_word (scanner, test->outputs, NULL))
        return FALSE;
    }
  return at_end (scanner)
         || tfsm_scanner_expected (scanner, test->outputs
                                                ? _ ("an output and its time, such as “(o,0.5)”")
                                                : _ ("“->” before the outputs"));
}

TfsmSuite *
tfsm_suite_read (const char *text, GPtrArray *problems)
{
  g_autoptr (TfsmSuite) suite = tfsm_suite_new ();
  guint n_errors = 0;

  for (guint line = 1; *text && n_errors < MOST_ERRORS; line++)
    {
      const char *end = text + strcspn (text, "\r\n");
      g_auto (TfsmScanner) scanner = { text, text, end, NULL };

      text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : MIN ((guchar) end[0], 1));
      if (at_end (&scanner))
        continue;
      g_array_append_vals (suite->tests, &(TfsmTest){ tfsm_word_new (), .line = line }, 1);
      if (scan_test (&scanner, tfsm_suite_test (suite, suite->tests->len - 1)))
        continue;
      tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, line, "%s", scanner.error)->column =
          tfsm_scanner_column (&scanner);
      n_errors++;
    }
  return n_errors == 0 ? g_steal_pointer (&suite) : NULL;
}

TfsmSuite *
tfsm_suite_decode (GString *bytes, GPtrArray *problems)
{
  g_autofree char *text = tfsm_decode (bytes, problems);

  return text ? tfsm_suite_read (text, problems) : NULL;
}

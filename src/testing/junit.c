#include "testing/junit.h"

/* For an attribute. XML cannot hold most control characters, even as references. */
static char *
escape (const char *text)
{
  GString *escaped = g_string_new (NULL);

  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      if (c < 0x80 && strchr ("&<>\"\n\t", *at))
        g_string_append_printf (escaped, "&#%u;", c);
      else
        g_string_append_unichar (escaped, c < ' ' || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
    }
  return g_string_free (escaped, FALSE);
}

static void
append_failure (GString *xml, const TfsmWitness *failure)
{
  g_autofree char *word = tfsm_waiting_word_to_string (failure->word, failure->until);
  g_autofree char *answers = tfsm_failure_to_string (failure);
  g_autofree char *text = g_strconcat (word, ": ", answers, NULL);
  g_autofree char *message = escape (text);

  g_string_append_printf (xml, "<failure message=\"%s\">%s</failure>", message, message);
}

GString *
tfsm_junit_write (const char *name, const TfsmSuite *suite, const TfsmOutcome *outcome)
{
  GString *xml = g_string_new ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites>\n");
  g_autofree char *title = escape (name);
  g_autofree char *trouble = outcome->error ? escape (outcome->error->message) : NULL;
  guint n_run = outcome->failures->len;
  guint n_errors = trouble && n_run < suite->tests->len;

  g_string_append_printf (
      xml, "  <testsuite name=\"%s\" tests=\"%u\" failures=\"%u\" errors=\"%u\" skipped=\"%u\">\n",
      title, suite->tests->len, outcome->n_failed, n_errors, suite->tests->len - n_run - n_errors);
  for (guint i = 0; i < suite->tests->len; i++)
    {
      g_autofree char *word = tfsm_waiting_word_to_string (tfsm_suite_test (suite, i)->inputs,
                                                           tfsm_suite_test (suite, i)->until);
      g_autofree char *own = escape (word);

      g_string_append_printf (xml, "    <testcase classname=\"%s\" name=\"%u: %s\">", title, i + 1,
                              own);
      if (i < n_run && outcome->failures->pdata[i])
        append_failure (xml, outcome->failures->pdata[i]);
      else if (i == n_run && trouble)
        g_string_append_printf (xml, "<error message=\"%s\"/>", trouble);
      else if (i >= n_run)
        g_string_append (xml, "<skipped/>");
      g_string_append (xml, "</testcase>\n");
    }
  return g_string_append (xml, "  </testsuite>\n</testsuites>\n");
}

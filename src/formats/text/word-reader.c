#include "formats/text/word-reader.h"

#include "core/util/error.h"
#include "formats/text/scanner.h"

#include <glib/gi18n.h>
#include <string.h>

static gboolean
scan_time (TfsmScanner *scanner, TfsmTime *time)
{
  char first = tfsm_scan_peek (scanner);
  const char *start = scanner->at;

  *time = (TfsmTime){ 0, 0 };
  if (first == '-')
    return tfsm_scanner_fail (scanner, "%s", _ ("a time cannot be negative"));
  if (!tfsm_scan_digits (scanner, TFSM_MAX_TIME, &time->units)
      && !(first == '.' && g_ascii_isdigit (start[1])))
    return tfsm_scanner_expected (scanner, _ ("a time such as 2 or 0.5"));
  if (time->units > TFSM_MAX_TIME)
    {
      scanner->at = start;
      return tfsm_scanner_fail (scanner, "%s", _ ("this time is over the limit of 4×10^18"));
    }

  if (*scanner->at == ',' && g_ascii_isdigit (scanner->at[1]))
    return tfsm_scanner_fail (
        scanner, "%s",
        _ ("write a time with a decimal point and no other separator, as in 1500.5"));
  if (*scanner->at != '.')
    return TRUE;

  gint32 weight = TFSM_TIME_SCALE;
  for (scanner->at++; g_ascii_isdigit (*scanner->at); scanner->at++)
    {
      weight /= 10;
      if (weight == 0 && *scanner->at != '0')
        return tfsm_scanner_fail (scanner, "%s", _ ("a time has at most 9 decimal places"));
      time->billionths += weight * (*scanner->at - '0');
    }
  return TRUE;
}

/* From after its opening bracket. */
static gboolean
scan_letter (TfsmScanner *scanner, TfsmWord *word)
{
  g_autoptr (GString) symbol = g_string_new (NULL);
  TfsmTime time;

  if (!tfsm_scan_name (scanner, symbol, N_ ("an input")))
    return FALSE;
  if (!tfsm_scan_accept (scanner, ","))
    return tfsm_scanner_expected (scanner, _ ("a comma between the input and its time"));

  tfsm_scan_peek (scanner);
  const char *start = scanner->at;
  if (!scan_time (scanner, &time))
    return FALSE;
  if (word->len > 0 && tfsm_time_compare (time, tfsm_word_letter (word, word->len - 1)->time) < 0)
    {
      scanner->at = start;
      return tfsm_scanner_fail (scanner, "%s",
                                _ ("this time is before the previous one; times count from the "
                                   "start of the word, not from the previous input"));
    }
  if (!tfsm_scan_accept (scanner, ")"))
    return tfsm_scanner_expected (scanner, _ ("“)” after the time"));
  tfsm_word_append (word, symbol->str, time);
  return TRUE;
}

static gboolean
scan_until (TfsmScanner *scanner, const TfsmWord *word, TfsmTime *until)
{
  tfsm_scan_peek (scanner);

  const char *start = scanner->at;
  if (!scan_time (scanner, until))
    return FALSE;
  if (tfsm_time_compare (*until, tfsm_word_end (word)) >= 0)
    return TRUE;
  scanner->at = start;
  return tfsm_scanner_fail (scanner, "%s", _ ("the word cannot end before its last input"));
}

gboolean
tfsm_scan_word (TfsmScanner *scanner, TfsmWord *word, TfsmTime *until)
{
  while (tfsm_scan_accept (scanner, "("))
    {
      if (!scan_letter (scanner, word))
        return FALSE;
      if (!tfsm_scan_accept (scanner, ","))
        tfsm_scan_accept (scanner, ";");
    }
  return !until || !tfsm_scan_accept (scanner, "until") || scan_until (scanner, word, until);
}

TfsmWord *
tfsm_word_read (const char *text, TfsmTime *until, guint *column, GError **error)
{
  g_autoptr (TfsmWord) word = tfsm_word_new ();
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  if (!g_utf8_validate (text, -1, &scanner.at))
    tfsm_scanner_fail (&scanner, "%s", _ ("the word is not in UTF-8"));
  else
    scanner.at = text;

  *until = (TfsmTime){ 0, 0 };
  if (!scanner.error && tfsm_scan_word (&scanner, word, until) && tfsm_scan_peek (&scanner))
    tfsm_scanner_expected (&scanner, tfsm_word_waits (word, *until)
                                         ? _ ("nothing after the time")
                                         : _ ("an input and its time, such as “(i,0.5)”"));

  if (!scanner.error)
    return g_steal_pointer (&word);
  *column = tfsm_scanner_column (&scanner);
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, scanner.error);
  return NULL;
}

gboolean
tfsm_time_read (const char *text, TfsmTime *time, GError **error)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };

  if (scan_time (&scanner, time)
      && (!tfsm_scan_peek (&scanner)
          || tfsm_scanner_expected (&scanner, _ ("nothing after the time"))))
    return TRUE;
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_SYNTAX, scanner.error);
  return FALSE;
}

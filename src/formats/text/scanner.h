/* Reads the tokens of one line of UTF-8, for files, labels and timed words alike. */
#pragma once

#include "core/util/append.h"

typedef struct
{
  const char *line;
  const char *at;
  const char *end;
  char *error; /* why reading failed, at @at */
} TfsmScanner;

void tfsm_scanner_clear (TfsmScanner *scanner);

/* The column of @at, from 1, in characters. */
guint tfsm_scanner_column (const TfsmScanner *scanner);

/* Both record an error at the current place and return FALSE. */
gboolean tfsm_scanner_fail (TfsmScanner *scanner, const char *format, ...) G_GNUC_PRINTF (2, 3);
gboolean tfsm_scanner_expected (TfsmScanner *scanner, const char *what);

/* All that follow skip white space first. */

/* The slow paths of the functions below, which are inline because large files are read with them.
 */
char tfsm_scan_blanks (TfsmScanner *scanner);
gboolean tfsm_scan_rest (TfsmScanner *scanner, const char *text);

/* The next byte, or 0 at the end of the line. */
static inline char
tfsm_scan_peek (TfsmScanner *scanner)
{
  if (scanner->at < scanner->end && *scanner->at == ' ')
    scanner->at++;
  if (scanner->at == scanner->end)
    return '\0';
  if (g_ascii_isgraph (*scanner->at))
    return *scanner->at;
  return tfsm_scan_blanks (scanner);
}

/* Whether the statement proper is over: the line ends, or a comment or drawing data begins. */
static inline gboolean
tfsm_scan_is_done (TfsmScanner *scanner)
{
  char next = tfsm_scan_peek (scanner);

  return !next || next == '#' || next == '@';
}

/* Takes @text, which is in lower case, if it comes next in any ASCII case. */
static inline gboolean
tfsm_scan_accept (TfsmScanner *scanner, const char *text)
{
  char next = tfsm_scan_peek (scanner);

  if (next != *text && !(g_ascii_isupper (next) && next - 'A' + 'a' == *text))
    return FALSE;
  if (text[1])
    return tfsm_scan_rest (scanner, text);
  scanner->at++;
  return TRUE;
}

/* The same, unless more of a bare name follows. */
gboolean tfsm_scan_keyword (TfsmScanner *scanner, const char *word);

/* Takes -> or →, or an arrow as people and word processors make it: -->, =>, –>. */
gboolean tfsm_scan_arrow (TfsmScanner *scanner);

/* Reads a bare or quoted name. @what, marked with N_(), says what was expected if there is none. */
gboolean tfsm_scan_name (TfsmScanner *scanner, GString *name, const char *what);

/* Returns why a file cannot hold @name, which has come from elsewhere; or NULL if it can. */
char *tfsm_name_objection (const char *name);

/* Reads a run of digits, if there is one. A value over @max comes back as @max + 1. */
gboolean tfsm_scan_digits (TfsmScanner *scanner, gint64 max, gint64 *value);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmScanner, tfsm_scanner_clear)

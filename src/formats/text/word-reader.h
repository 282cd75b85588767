/* Reads timed words and timestamps as users type them. */
#pragma once

#include "core/model/word.h"
#include "formats/text/scanner.h"

/* Reads a timed word such as "(i,0.5)(i,2)" or "(i,0.5) until 3". Sets @until to that last time, or
 * to 0. On failure, @column says where. */
TfsmWord *tfsm_word_read (const char *text, TfsmTime *until, guint *column, GError **error);

/* Appends to @word as many letters as come next. Then takes an "until", unless @until is NULL. */
gboolean tfsm_scan_word (TfsmScanner *scanner, TfsmWord *word, TfsmTime *until);

/* Reads a timestamp or a delay that stands alone. */
gboolean tfsm_time_read (const char *text, TfsmTime *time, GError **error);

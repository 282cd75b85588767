/* A text with unlimited undo and redo. A step stores only the stretch that changed. */
#pragma once

#include <glib.h>

/* How two texts differ: from @start, @removed bytes of the first gave way to @inserted of the
 * second. The borders fall between characters. */
typedef struct
{
  gsize start;
  gsize removed;
  gsize inserted;
} TfsmTextChange;

TfsmTextChange tfsm_text_difference (const char *before, const char *after);

typedef struct TfsmHistory TfsmHistory;

TfsmHistory *tfsm_history_new (const char *text);
void tfsm_history_free (TfsmHistory *history);
const char *tfsm_history_text (const TfsmHistory *history);

/* Makes @text the current one, and returns whether it differs. If the latest step has the same
 * @series and is not 0, the change becomes part of that step. */
gboolean tfsm_history_record (TfsmHistory *history, const char *text, guint series);

/* A number for tfsm_history_record() that has not been used. */
guint tfsm_history_new_series (void);

gboolean tfsm_history_can_undo (const TfsmHistory *history);
gboolean tfsm_history_can_redo (const TfsmHistory *history);

/* These return whether there was a step. */
gboolean tfsm_history_undo (TfsmHistory *history);
gboolean tfsm_history_redo (TfsmHistory *history);

/* Keeps @attachment, which it takes, with the current text, for when undo or redo returns to it. */
void tfsm_history_attach (TfsmHistory *history, GBytes *attachment);
GBytes *tfsm_history_attachment (const TfsmHistory *history);

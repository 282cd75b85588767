#include "edit/buffer/history.h"

#include <string.h>

/* Texts are compared so many bytes at a time, while they agree. */
#define BLOCK 1024

typedef struct
{
  gsize start;
  char *removed;
  char *inserted;
} Step;

struct TfsmHistory
{
  GString *text;
  GArray *steps;
  GPtrArray *attachments; /* GBytes or NULL, for the text before each step and after the last */
  guint position;         /* how many of the steps are done */
  guint series;           /* of the step just made; 0 after an undo or a redo */
};

static gboolean
is_continuation (char byte)
{
  return (byte & 0xC0) == 0x80;
}

TfsmTextChange
tfsm_text_difference (const char *before, const char *after)
{
  gsize start = 0;
  gsize before_end = strlen (before);
  gsize after_end = strlen (after);

  while (start + BLOCK <= MIN (before_end, after_end)
         && memcmp (before + start, after + start, BLOCK) == 0)
    start += BLOCK;
  while (before[start] && before[start] == after[start])
    start++;
  while (start > 0 && is_continuation (before[start]))
    start--;
  while (MIN (before_end, after_end) >= start + BLOCK
         && memcmp (before + before_end - BLOCK, after + after_end - BLOCK, BLOCK) == 0)
    {
      before_end -= BLOCK;
      after_end -= BLOCK;
    }
  while (before_end > start && after_end > start && before[before_end - 1] == after[after_end - 1])
    {
      before_end--;
      after_end--;
    }
  while (is_continuation (before[before_end]))
    {
      before_end++;
      after_end++;
    }
  return (TfsmTextChange){ start, before_end - start, after_end - start };
}

static void
step_clear (gpointer data)
{
  Step *step = data;

  g_free (step->removed);
  g_free (step->inserted);
}

TfsmHistory *
tfsm_history_new (const char *text)
{
  TfsmHistory *history = g_new0 (TfsmHistory, 1);

  history->text = g_string_new (text);
  history->steps = g_array_new (FALSE, FALSE, sizeof (Step));
  g_array_set_clear_func (history->steps, step_clear);
  history->attachments = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  return history;
}

void
tfsm_history_free (TfsmHistory *history)
{
  g_string_free (history->text, TRUE);
  g_array_unref (history->steps);
  g_ptr_array_unref (history->attachments);
  g_free (history);
}

const char *
tfsm_history_text (const TfsmHistory *history)
{
  return history->text->str;
}

void
tfsm_history_attach (TfsmHistory *history, GBytes *attachment)
{
  if (history->attachments->len <= history->position)
    g_ptr_array_set_size (history->attachments, (int) history->position + 1);
  g_bytes_unref (history->attachments->pdata[history->position]);
  history->attachments->pdata[history->position] = attachment;
}

GBytes *
tfsm_history_attachment (const TfsmHistory *history)
{
  return history->position < history->attachments->len
             ? history->attachments->pdata[history->position]
             : NULL;
}

/* Takes back the latest step, if it is of @series, as though it had never been made. */
static void
retract (TfsmHistory *history, guint series)
{
  if (series == 0 || series != history->series)
    return;
  tfsm_history_undo (history);
  g_array_set_size (history->steps, history->position);
}

gboolean
tfsm_history_record (TfsmHistory *history, const char *text, guint series)
{
  if (g_str_equal (history->text->str, text))
    return FALSE;
  retract (history, series);
  if (g_str_equal (history->text->str, text))
    return TRUE;

  TfsmTextChange change = tfsm_text_difference (history->text->str, text);
  Step step = { change.start, g_strndup (history->text->str + change.start, change.removed),
                g_strndup (text + change.start, change.inserted) };

  g_array_set_size (history->steps, history->position++);
  g_ptr_array_set_size (history->attachments, (int) history->position);
  g_array_append_val (history->steps, step);
  g_string_assign (history->text, text);
  history->series = series;
  return TRUE;
}

guint
tfsm_history_new_series (void)
{
  static guint latest;

  return ++latest;
}

gboolean
tfsm_history_can_undo (const TfsmHistory *history)
{
  return history->position > 0;
}

gboolean
tfsm_history_can_redo (const TfsmHistory *history)
{
  return history->position < history->steps->len;
}

static void
replace (TfsmHistory *history, gsize start, const char *old, const char *replacement)
{
  g_string_erase (history->text, (gssize) start, (gssize) strlen (old));
  g_string_insert (history->text, (gssize) start, replacement);
  history->series = 0;
}

gboolean
tfsm_history_undo (TfsmHistory *history)
{
  if (!tfsm_history_can_undo (history))
    return FALSE;

  const Step *step = &g_array_index (history->steps, Step, --history->position);
  replace (history, step->start, step->inserted, step->removed);
  return TRUE;
}

gboolean
tfsm_history_redo (TfsmHistory *history)
{
  if (!tfsm_history_can_redo (history))
    return FALSE;

  const Step *step = &g_array_index (history->steps, Step, history->position++);
  replace (history, step->start, step->removed, step->inserted);
  return TRUE;
}

#include "core/model/word.h"

#include "core/model/names.h"

#define MOST_HALVES_SPELLED_OUT 4

static void
letter_clear (gpointer letter)
{
  g_free (((TfsmLetter *) letter)->symbol);
}

TfsmWord *
tfsm_word_new (void)
{
  TfsmWord *word = g_array_new (FALSE, FALSE, sizeof (TfsmLetter));

  g_array_set_clear_func (word, letter_clear);
  return word;
}

void
tfsm_word_append (TfsmWord *word, const char *symbol, TfsmTime time)
{
  TfsmLetter letter = { g_strdup (symbol), time };

  g_array_append_val (word, letter);
}

TfsmTime
tfsm_word_delay (const TfsmWord *word, guint position)
{
  TfsmTime time = tfsm_word_letter (word, position)->time;

  return position > 0 ? tfsm_time_subtract (time, tfsm_word_letter (word, position - 1)->time)
                      : time;
}

char *
tfsm_word_to_string (const TfsmWord *word)
{
  GString *text = g_string_new (NULL);

  for (guint position = 0; position < word->len; position++)
    {
      const TfsmLetter *letter = tfsm_word_letter (word, position);
      g_autofree char *time = tfsm_time_to_string (letter->time);

      g_string_append_c (text, '(');
      tfsm_name_append (text, letter->symbol);
      g_string_append_printf (text, ",%s)", time);
    }
  return g_string_free (text, FALSE);
}

gboolean
tfsm_words_equal (const TfsmWord *a, const TfsmWord *b)
{
  for (guint i = 0; i < MIN (a->len, b->len); i++)
    if (!g_str_equal (tfsm_word_letter (a, i)->symbol, tfsm_word_letter (b, i)->symbol)
        || tfsm_time_compare (tfsm_word_letter (a, i)->time, tfsm_word_letter (b, i)->time) != 0)
      return FALSE;
  return a->len == b->len;
}

TfsmTime
tfsm_word_end (const TfsmWord *word)
{
  return word->len > 0 ? tfsm_word_letter (word, word->len - 1)->time : (TfsmTime){ 0, 0 };
}

char *
tfsm_waiting_word_to_string (const TfsmWord *word, TfsmTime until)
{
  g_autofree char *letters = tfsm_word_to_string (word);
  g_autofree char *time = tfsm_time_to_string (until);

  return tfsm_word_waits (word, until)
             ? g_strconcat (letters, *letters ? " " : "", "until ", time, NULL)
             : g_steal_pointer (&letters);
}

static void
append_halves (GString *text, TfsmTime delay)
{
  TfsmTick halves = tfsm_time_to_tick (delay);

  if (halves > MOST_HALVES_SPELLED_OUT)
    g_string_append_printf (text, TFSM_HALF_NAME "^%" G_GINT64_FORMAT " ", halves);
  else
    for (TfsmTick i = 0; i < halves; i++)
      g_string_append (text, TFSM_HALF_NAME " ");
}

char *
tfsm_word_abstraction_to_string (const TfsmWord *word, TfsmTime until)
{
  GString *text = g_string_new (NULL);

  for (guint position = 0; position < word->len; position++)
    {
      append_halves (text, tfsm_word_delay (word, position));
      tfsm_name_append (text, tfsm_word_letter (word, position)->symbol);
      g_string_append_c (text, ' ');
    }
  if (tfsm_word_waits (word, until))
    append_halves (text, tfsm_time_subtract (until, tfsm_word_end (word)));
  return g_strchomp (g_string_free (text, FALSE));
}

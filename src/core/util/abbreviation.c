#include "core/util/abbreviation.h"

#include <string.h>

typedef struct
{
  const char *start;
  const char *end;
  gboolean parts; /* another name is the same up to this word, and differs in it */
  guint rank;     /* the words with the lowest are kept */
} Word;

static gboolean
is_in_word (gunichar c)
{
  return g_unichar_isalnum (c) || g_unichar_iszerowidth (c) || g_unichar_ismark (c);
}

/* A word takes the separators after it along. CamelCase has a word for each capital. */
static GArray *
split (const char *name)
{
  GArray *words = g_array_new (FALSE, FALSE, sizeof (Word));
  Word word = { name };

  for (const char *at = name; *at; at = word.end)
    {
      word.end = g_utf8_next_char (at);

      gunichar previous = g_utf8_get_char (at);
      gunichar next = g_utf8_get_char (word.end);
      if (!next || (!is_in_word (previous) && g_unichar_isalnum (next))
          || (g_unichar_islower (previous) && g_unichar_isupper (next)))
        {
          g_array_append_val (words, word);
          word.start = word.end;
        }
    }
  return words;
}

static void
mark_partings (Word *words, guint count, const char *other)
{
  const char *at = words[0].start;
  guint number = 0;

  for (; *at && *at == *other; other++)
    at++;
  if (*at == *other)
    return;
  while (number + 1 < count && words[number].end <= at)
    number++;
  words[number].parts = TRUE;
}

/* First come the partings, from the last, which tells the name from the one most like it. Then
 * the kept stretches grow by a word at a time, forwards twice as fast as backwards. */
static void
rank (Word *words, guint count)
{
  guint next = 0;

  for (guint i = count; i-- > 0;)
    words[i].rank = words[i].parts ? next++ : G_MAXUINT;
  if (next == 0)
    words[0].rank = next++;
  for (guint round = 1; next < count; round++)
    {
      guint known = next;

      for (guint i = count - 1; i > 0; i--)
        if (words[i].rank == G_MAXUINT && words[i - 1].rank < known)
          words[i].rank = next++;
      for (guint i = count - 1; i > 0 && round % 2 == 0; i--)
        if (words[i - 1].rank == G_MAXUINT && words[i].rank < known)
          words[i - 1].rank = next++;
    }
}

/* The @length characters of lowest rank. Only the word of rank 0 may be cut; it keeps both ends. */
static char *
keep (const Word *words, guint count, const glong *length_up_to, glong length)
{
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < count; i++)
    if (length_up_to[words[i].rank] <= length)
      g_string_append_len (text, words[i].start, words[i].end - words[i].start);
    else if (words[i].rank == 0 && length > 0)
      {
        const char *tail = g_utf8_offset_to_pointer (words[i].end, -(length / 2));

        g_string_append_len (text, words[i].start,
                             g_utf8_offset_to_pointer (words[i].start, (length + 1) / 2)
                                 - words[i].start);
        g_string_append (text, "…");
        g_string_append_len (text, tail, words[i].end - tail);
      }
    else if (!g_str_has_suffix (text->str, "…"))
      g_string_append (text, "…");
  return g_string_free (text, FALSE);
}

char *
tfsm_abbreviate (
    const char *name, const GPtrArray *others, double width, TfsmMeasure measure, gpointer data)
{
  if (!*name || measure (name, data) <= width)
    return g_strdup (name);

  g_autoptr (GArray) array = split (name);
  Word *words = &g_array_index (array, Word, 0);
  g_autofree glong *length_up_to = g_new0 (glong, array->len);

  for (guint i = 0; others && i < others->len; i++)
    mark_partings (words, array->len, others->pdata[i]);
  rank (words, array->len);
  for (guint i = 0; i < array->len; i++)
    length_up_to[words[i].rank] = g_utf8_pointer_to_offset (words[i].start, words[i].end);
  for (guint i = 1; i < array->len; i++)
    length_up_to[i] += length_up_to[i - 1];

  glong fitting = 0;
  for (glong too_long = g_utf8_strlen (name, -1); too_long - fitting > 1;)
    {
      glong length = (fitting + too_long) / 2;
      g_autofree char *text = keep (words, array->len, length_up_to, length);

      *(measure (text, data) <= width ? &fitting : &too_long) = length;
    }
  return keep (words, array->len, length_up_to, fitting);
}

#include "diagram/scene/short-names.h"

#include "diagram/scene/line-breaks.h"

#include <string.h>

#define LONGEST_KEPT 12
#define LONGEST_SHORT_NAME 16
#define LONGEST_ACRONYM 3
#define FIRST_WORD_LETTERS 4
#define ONLY_WORD_LETTERS 9
#define MOST_LETTERS 4
#define LOWER_CASE_LETTERS 2
#define FEWEST_PHRASES 3

/* How much of a name goes into its short form. */
typedef struct
{
  glong letters; /* of each word */
  gboolean with_arguments;
} Detail;

static glong
length_of (const char *name)
{
  return g_utf8_strlen (name, -1);
}

static const char *
end_of_word (const char *name, const char *start)
{
  const char *end = g_utf8_next_char (start);

  while (*end && g_unichar_isalnum (g_utf8_get_char (end))
         && tfsm_break_before (name, end) != TFSM_BREAK_CASE
         && !(g_ascii_isdigit (end[-1]) && g_ascii_isupper (*end)))
    end = g_utf8_next_char (end);
  return end;
}

/* The first @letters of the word, and the number at its end, which often is what tells it apart. */
static void
append_word (GString *text, const char *start, const char *end, glong letters)
{
  const char *number = end;
  gboolean capitals = TRUE;

  while (number > start && g_ascii_isdigit (number[-1]))
    number--;
  for (const char *at = start; at < number; at++)
    capitals &= g_ascii_isupper (*at);

  glong length = g_utf8_strlen (start, number - start);
  const char *cut = length <= letters || (capitals && length <= LONGEST_ACRONYM + (number < end))
                        ? number
                        : g_utf8_offset_to_pointer (start, letters);
  if (cut < number && letters > 2 && strchr ("aeiou", cut[-1]))
    cut--;
  g_string_append_len (text, start, cut - start);
  g_string_append_len (text, number, end - number);
}

static gboolean
has_phrases (const char *name)
{
  return strpbrk (name, "|/&") || strstr (name, "__");
}

static char *
abbreviate (const char *name, Detail detail)
{
  GString *text = g_string_new (NULL);
  gboolean is_lower_case = !strpbrk (name, G_CSET_A_2_Z) && !has_phrases (name);
  int depth = 0;

  for (const char *at = name, *next; *at; at = next)
    {
      gboolean is_word = g_unichar_isalnum (g_utf8_get_char (at));
      gboolean shown = depth == 0 || detail.with_arguments;
      glong letters = detail.letters;

      next = is_word ? end_of_word (name, at) : g_utf8_next_char (at);
      if (at == name && !has_phrases (name))
        letters += *next && *next != '(' ? FIRST_WORD_LETTERS - 1 : ONLY_WORD_LETTERS - 1;
      else if (is_lower_case)
        letters += LOWER_CASE_LETTERS;
      if (is_lower_case && is_word && shown && text->len > 0 && at[-1] == '_')
        g_string_append_c (text, '_');
      depth = MAX (0, depth + (*at == '(') - (*at == ')'));
      if (is_word && shown)
        append_word (text, at, next, letters);
      else if (strchr ("(),", *at) ? detail.with_arguments : *at == '+' && shown)
        g_string_append_c (text, *at);
      else if (shown && text->len > 0 && (strchr ("|/&", *at) || (*at == '_' && *next == '_'))
               && !g_str_has_suffix (text->str, "·"))
        g_string_append (text, "·");
    }
  if (length_of (text->str) > LONGEST_SHORT_NAME + 2 * detail.letters)
    g_string_append (
        g_string_truncate (
            text, (gsize) (g_utf8_offset_to_pointer (text->str, LONGEST_SHORT_NAME) - text->str)),
        "…");
  return g_string_free (text, FALSE);
}

/* Gives a short name to those of @names that have none yet, and for which @detail makes one that no
 * other symbol has or wants. */
static void
try_detail (const GPtrArray *names, char **result, GHashTable *taken, Detail detail)
{
  g_autoptr (GPtrArray) candidates = g_ptr_array_new_with_free_func (g_free);
  g_autoptr (GHashTable) wanted_by = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < names->len; i++)
    {
      char *candidate = abbreviate (names->pdata[i], detail);
      const char *rival = g_hash_table_lookup (wanted_by, candidate);

      g_ptr_array_add (candidates, candidate);
      g_hash_table_insert (wanted_by, candidate,
                           !rival || g_str_equal (rival, names->pdata[i]) ? names->pdata[i] : "");
    }
  for (guint i = 0; i < names->len; i++)
    {
      const char *candidate = candidates->pdata[i];
      const char *holder = g_hash_table_lookup (taken, candidate);

      if (result[i] || !*candidate || !*(char *) g_hash_table_lookup (wanted_by, candidate)
          || (holder && !g_str_equal (holder, names->pdata[i])))
        continue;
      result[i] = g_strdup (candidate);
      g_hash_table_insert (taken, result[i], names->pdata[i]);
    }
}

static gboolean
is_in_one_name (const GPtrArray *names, const char *text)
{
  guint n_holders = 0;

  for (guint i = 0; i < names->len && n_holders < 2; i++)
    n_holders += strstr (names->pdata[i], text) != NULL;
  return *text && n_holders == 1;
}

/* A name that lists many things, such as the layers of a packet, goes by the last words of the one
 * that only it has. */
static void
try_phrases (const GPtrArray *names, char **result, GHashTable *taken)
{
  for (guint i = 0; i < names->len; i++)
    {
      g_auto (GStrv) phrases = g_strsplit_set (names->pdata[i], "|/&", -1);

      for (guint j = 0; !result[i] && g_strv_length (phrases) >= FEWEST_PHRASES && phrases[j]; j++)
        {
          const char *words = g_strstrip (phrases[j]);

          for (const char *gap; length_of (words) > LONGEST_KEPT && (gap = strpbrk (words, "_ "))
                                && is_in_one_name (names, gap + 1);)
            words = gap + 1;
          if (length_of (words) <= LONGEST_SHORT_NAME && is_in_one_name (names, words)
              && !g_hash_table_contains (taken, words))
            {
              result[i] = g_strdup (words);
              g_hash_table_insert (taken, result[i], names->pdata[i]);
            }
        }
    }
}

/* The last resort is a number. */
static char *
number_name (const char *name, GHashTable *taken)
{
  g_autofree char *stem = abbreviate (name, (Detail){ 1, FALSE });

  for (guint number = 1;; number++)
    {
      g_autofree char *numbered = g_strdup_printf ("%s#%u", stem, number);

      if (!g_hash_table_contains (taken, numbered))
        {
          g_hash_table_insert (taken, numbered, (gpointer) name);
          return g_steal_pointer (&numbered);
        }
    }
}

GStrv
tfsm_shorten_symbols (const TfsmMachine *machine)
{
  const TfsmNames *const alphabets[] = { machine->inputs, machine->outputs };
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal); /* by which symbol */
  char **result =
      g_new0 (char *, tfsm_names_count (machine->inputs) + tfsm_names_count (machine->outputs) + 1);
  char **own = result;

  for (guint side = 0; side < G_N_ELEMENTS (alphabets); side++)
    for (TfsmId id = 0; id < tfsm_names_count (alphabets[side]); id++)
      g_hash_table_add (taken, (gpointer) tfsm_names_get (alphabets[side], id));

  for (guint side = 0; side < G_N_ELEMENTS (alphabets); side++)
    {
      g_autoptr (GPtrArray) names = g_ptr_array_new ();

      for (TfsmId id = 0; id < tfsm_names_count (alphabets[side]); id++)
        {
          const char *name = tfsm_names_get (alphabets[side], id);

          g_ptr_array_add (names, (gpointer) name);
          own[id] = length_of (name) <= LONGEST_KEPT ? g_strdup (name) : NULL;
        }
      try_phrases (names, own, taken);
      for (glong letters = 1; letters <= MOST_LETTERS; letters++)
        for (gboolean with_arguments = FALSE; with_arguments <= TRUE; with_arguments++)
          try_detail (names, own, taken, (Detail){ letters, with_arguments });
      for (guint i = 0; i < names->len; i++)
        if (!own[i])
          own[i] = number_name (names->pdata[i], taken);
      own += names->len;
    }
  return result;
}

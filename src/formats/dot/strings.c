#include "formats/dot/strings.h"

#include "core/model/names.h"
#include "formats/dot/entities.h"

#include <string.h>

#define LONGEST_ENTITY 10
#define LONGEST_LINE 8000

/* The length of what looks like an entity at @at, with its & and ;. Otherwise 0. */
static gsize
entity_length (const char *at)
{
  gsize length = 1;

  if (*at != '&')
    return 0;
  while (length < LONGEST_ENTITY && (g_ascii_isalnum (at[length]) || at[length] == '#'))
    length++;
  return at[length] == ';' ? length + 1 : 0;
}

/* Appends the character or the entity at @at, and returns what follows. */
static const char *
take_character (GString *text, const char *at)
{
  gsize length = entity_length (at);
  g_autofree char *name = length > 0 ? g_strndup (at + 1, length - 2) : NULL;
  gunichar character = name ? tfsm_dot_entity (name) : 0;

  if (character)
    g_string_append_unichar (text, character);
  else
    g_string_append_c (text, *at);
  return at + (character ? length : 1);
}

static gboolean
begins_with_any (const char *text, const char *const *words)
{
  for (; words && *words; words++)
    if (strncmp (text, *words, strlen (*words)) == 0)
      return TRUE;
  return FALSE;
}

void
tfsm_dot_append_string (GString *dot, const char *text, const char *const *hidden)
{
  gsize start = dot->len;

  g_string_append_c (dot, '"');
  for (const char *at = text; *at; at = g_utf8_next_char (at))
    {
      gunichar character = g_utf8_get_char (at);

      /* Graphviz reads no line of more than 16 KiB, and AutomataLib no strings joined by +. */
      if (dot->len - start > LONGEST_LINE && at[-1] != '\\')
        {
          g_string_append (dot, "\\\n");
          start = dot->len;
        }

      /* AutomataLib would take a backslash at the end for one that escapes the closing quote. */
      if (*at == '\\' && !at[1])
        g_string_append (dot, "&#92;&#92;");
      else if (*at == '\n')
        g_string_append (dot, "\\n");
      else if (*at == '"' || *at == '\\')
        g_string_append_printf (dot, "\\%c", *at);
      else if (entity_length (at) > 0)
        g_string_append (dot, "&amp;");
      else if (character > 0xFF || begins_with_any (at, hidden))
        g_string_append_printf (dot, "&#%u;", character);
      else
        g_string_append_unichar (dot, character);
    }
  g_string_append_c (dot, '"');
}

static void
append_end (GString *text, Agedge_t *edge, gboolean is_head, gboolean with_port)
{
  const char *port = with_port ? agget (edge, (char *) (is_head ? "headport" : "tailport")) : NULL;

  g_string_append (text, agnameof (is_head ? aghead (edge) : agtail (edge)));
  if (port && *port)
    g_string_append_printf (text, ":%s", port);
}

/* Appends the name that the escape \@letter stands for in a label of @object, if there is one. */
static gboolean
append_name (GString *text, void *object, char letter)
{
  gboolean is_edge = AGTYPE (object) == AGOUTEDGE || AGTYPE (object) == AGINEDGE;

  if (letter == 'G' || (letter == 'N' && AGTYPE (object) == AGNODE))
    g_string_append (text, agnameof (letter == 'G' ? (void *) agroot (object) : object));
  else if (is_edge && (letter == 'T' || letter == 'H'))
    append_end (text, object, letter == 'H', FALSE);
  else if (is_edge && letter == 'E')
    {
      append_end (text, object, FALSE, TRUE);
      append_end (g_string_append (text, "->"), object, TRUE, TRUE);
    }
  else
    return letter == 'E';
  return TRUE;
}

/* Graphviz takes three passes: names, then entities, then the other escapes. */
static char *
put_in_names (const char *value, void *object)
{
  GString *text = g_string_new (NULL);

  for (const char *at = value; *at; at++)
    if (*at != '\\' || !at[1])
      g_string_append_c (text, *at);
    else if (!append_name (text, object, *++at))
      g_string_append_len (text, at - 1, 2);
  return g_string_free (text, FALSE);
}

static char *
unescape (const char *value)
{
  GString *text = g_string_new (NULL);
  char *to = NULL;

  for (const char *at = value; *at;)
    at = take_character (text, at);
  to = text->str;
  for (const char *at = text->str; *at; at++)
    if (*at != '\\' || !at[1])
      *to++ = *at;
    else
      {
        at++;
        *to++ = (char) (strchr ("nlr", *at) ? '\n' : *at);
      }
  *to = '\0';
  return g_string_free (text, FALSE);
}

static char *
flatten_html (const char *html)
{
  GString *text = g_string_new (NULL);

  for (const char *at = html; *at;)
    if (*at == '<')
      {
        if (g_ascii_strncasecmp (at, "<br", 3) == 0)
          g_string_append_c (text, '\n');
        else if (g_ascii_strncasecmp (at, "</td", 4) == 0)
          g_string_append_c (text, '\t');
        else if (g_ascii_strncasecmp (at, "</tr", 4) == 0)
          g_string_append_c (text, '\f');
        at = strncmp (at, "<!--", 4) == 0 && strstr (at, "-->") ? strstr (at, "-->") : at;
        at += strcspn (at, ">");
        at += *at == '>';
      }
    else if (g_ascii_isspace (*at))
      {
        g_string_append_c (text, ' ');
        at++;
      }
    else
      at = take_character (text, at);
  return g_string_free (text, FALSE);
}

char *
tfsm_dot_text (void *object, const char *key, gboolean *is_html)
{
  char *value = agget (object, (char *) key);
  g_autofree char *named = put_in_names (value ? value : "", object);

  if (is_html)
    *is_html = value && aghtmlstr (value);
  return value && aghtmlstr (value) ? flatten_html (named) : unescape (named);
}

char *
tfsm_dot_unify_spaces (char *text)
{
  char *to = text;

  for (const char *at = text, *next; *at; at = next)
    {
      gunichar character = g_utf8_get_char (at);

      next = g_utf8_next_char (at);
      if (character < 0x80 || !tfsm_is_blank (character))
        to = (char *) memmove (to, at, (gsize) (next - at)) + (next - at);
      else if (!g_unichar_iszerowidth (character))
        *to++ = ' ';
    }
  *to = '\0';
  return text;
}

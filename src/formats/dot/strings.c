#include "formats/dot/strings.h"

#include <string.h>

#define LONGEST_ENTITY 10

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
  static const struct
  {
    const char *entity;
    const char *text;
  } known[] = { { "&amp;", "&" },  { "&lt;", "<" },   { "&gt;", ">" },    { "&quot;", "\"" },
                { "&apos;", "'" }, { "&nbsp;", " " }, { "&infin;", "∞" }, { "&frac12;", "½" } };
  gsize length = entity_length (at);

  for (guint i = 0; length > 0 && i < G_N_ELEMENTS (known); i++)
    if (strncmp (at, known[i].entity, length) == 0)
      {
        g_string_append (text, known[i].text);
        return at + length;
      }
  if (length > 0 && at[1] == '#')
    {
      gboolean hex = g_ascii_tolower (at[2]) == 'x';
      gunichar code = (gunichar) g_ascii_strtoull (at + 2 + hex, NULL, hex ? 16 : 10);

      if (code != 0 && g_unichar_validate (code))
        {
          g_string_append_unichar (text, code);
          return at + length;
        }
    }
  g_string_append_c (text, *at);
  return at + 1;
}

void
tfsm_dot_append_string (GString *dot, const char *text)
{
  gsize start = dot->len;

  g_string_append_c (dot, '"');
  for (const char *at = text; *at; at++)
    {
      /* Graphviz reads no string of more than 16 KiB, but joins them. */
      if (dot->len - start > 8000 && (*at & 0xC0) != 0x80)
        {
          g_string_append (dot, "\" + \"");
          start = dot->len;
        }
      if (*at == '\n')
        g_string_append (dot, "\\n");
      else if (*at == '"' || *at == '\\')
        g_string_append_printf (dot, "\\%c", *at);
      else if (entity_length (at) > 0)
        g_string_append (dot, "&amp;");
      else
        g_string_append_c (dot, *at);
    }
  g_string_append_c (dot, '"');
}

char *
tfsm_dot_unescape (const char *value, const char *node)
{
  GString *text = g_string_new (NULL);

  for (const char *at = value; *at;)
    if (*at != '\\' || !at[1])
      at = take_character (text, at);
    else
      {
        if (strchr ("nlr", at[1]))
          g_string_append_c (text, '\n');
        else if (at[1] == 'N' && node)
          g_string_append (text, node);
        else
          g_string_append_c (text, at[1]);
        at += 2;
      }
  return g_string_free (text, FALSE);
}

char *
tfsm_dot_flatten_html (const char *html)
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

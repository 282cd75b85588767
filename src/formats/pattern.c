#include "formats/pattern.h"

static const GRegex *
compile (TfsmPattern *pattern)
{
  static GMutex lock;

  g_mutex_lock (&lock);
  if (!pattern->compiled)
    pattern->compiled = g_regex_new (pattern->source, G_REGEX_CASELESS | G_REGEX_NEWLINE_ANYCRLF,
                                     G_REGEX_MATCH_DEFAULT, NULL);
  g_mutex_unlock (&lock);
  return pattern->compiled;
}

gboolean
tfsm_pattern_matches (TfsmPattern *pattern, const char *text)
{
  return g_regex_match (compile (pattern), text, G_REGEX_MATCH_DEFAULT, NULL);
}

GStrv
tfsm_pattern_find (TfsmPattern *pattern, const char *text, guint count, int *start)
{
  g_autoptr (GMatchInfo) match = NULL;

  if (!g_regex_match (compile (pattern), text, G_REGEX_MATCH_DEFAULT, &match))
    return NULL;

  GStrv groups = g_new0 (char *, count + 1);
  for (int i = 0; i < (int) count; i++)
    groups[i] = i + 1 < g_match_info_get_match_count (match) ? g_match_info_fetch (match, i + 1)
                                                             : g_strdup ("");
  g_match_info_fetch_pos (match, 0, start, NULL);
  return groups;
}

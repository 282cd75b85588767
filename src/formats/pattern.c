#include "formats/pattern.h"

gboolean
tfsm_pattern_matches (TfsmPattern *pattern, const char *text)
{
  static GMutex lock;

  g_mutex_lock (&lock);
  if (!pattern->compiled)
    pattern->compiled = g_regex_new (pattern->source, G_REGEX_CASELESS | G_REGEX_NEWLINE_ANYCRLF,
                                     G_REGEX_MATCH_DEFAULT, NULL);
  g_mutex_unlock (&lock);
  return g_regex_match (pattern->compiled, text, G_REGEX_MATCH_DEFAULT, NULL);
}

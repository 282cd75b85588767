/* A regular expression that is compiled when it is first used, in any thread. Case is ignored. */
#pragma once

#include <glib.h>

/* To be static. */
typedef struct
{
  const char *source;
  GRegex *compiled;
} TfsmPattern;

gboolean tfsm_pattern_matches (TfsmPattern *pattern, const char *text);

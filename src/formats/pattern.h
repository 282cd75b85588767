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

/* The first @count groups of the first match, with "" for one that took no part; or NULL. Sets
 * @start, unless that is NULL, to where the match begins. */
GStrv tfsm_pattern_find (TfsmPattern *pattern, const char *text, guint count, int *start);

#include "formats/suspicious-names.h"

#include "formats/expand-labels.h"
#include "formats/pattern.h"
#include "formats/text/label.h"

#include <glib/gi18n.h>

#define MOST_PROBLEMS 100

/* A number with any unit, or infinity. */
#define INFINITE "\\+?\\s*(∞|\\\\?inf(ty|inity)?\\b|oo\\b)"
#define NUMBER "([-+]?\\d[\\d.]*\\s*\\pL*|" INFINITE ")"
#define BOUND "\\s*(" NUMBER "|\\w+)\\s*"
#define BETWEEN "([,;]|\\.\\.+|…)"

gboolean
tfsm_text_has_comparison (const char *text)
{
  static TfsmPattern comparison = {
    "[\\w)]\\s*((?<![-=])>=?|<=?|[=!]=|[≤≥]|\\\\[lg]eq?)\\s*\\d|\\d\\s*(<=?|>=?|[≤≥])\\s*\\pL|\\b["
    "xct]\\s*(∈|in\\s|[≤≥]|[<>]=?\\s*\\w+($|[\\s,:)\\]]))"
  };

  return tfsm_pattern_matches (&comparison, text);
}

gboolean
tfsm_name_has_guard (const char *name, TfsmNameKind kind)
{
  /* Brackets that do not match, or a bound at infinity. */
  static TfsmPattern anywhere = { "\\[" BOUND BETWEEN BOUND "[)\\[]|[(\\]]" BOUND BETWEEN BOUND
                                  "\\]"
                                  "|[\\[(\\]]" BOUND BETWEEN "\\s*" INFINITE "\\s*[)\\]\\[]" };

  /* Any brackets before a colon, or numbers in brackets before the input. */
  static TfsmPattern in_front = { "^\\$?\\s*[\\[(\\]]([^:]*[)\\]\\[]\\s*\\$?\\s*:|\\s*" NUMBER
                                  "\\s*(" BETWEEN "|[-–])" BOUND "([)\\]\\[]\\s*[^\\s,;|]|:))" };

  return strpbrk (name, "[]()")
         && (tfsm_pattern_matches (&anywhere, name)
             || (kind == TFSM_NAME_OF_INPUT && tfsm_pattern_matches (&in_front, name)));
}

/* Says what @name looks like, in a sentence with %s for the name. */
static const char *
find_suspicion (const char *name, TfsmNameKind kind)
{
  static TfsmPattern interval = { "(^|[\\s,;:@])[\\[(]\\s*" NUMBER "\\s*" BETWEEN BOUND "[)\\]]" };
  static TfsmPattern tuple = { "^[\\[(][^\\[\\]()]*[)\\]]$" };
  static TfsmPattern timeout_with_output = { "^t\\s*=\\s*\\d+$" };
  static TfsmPattern timeout = {
    "(^|[\\s,;(\\[{$])(t\\s*:?=|(time[-_ ]?out|after|delay)\\s*[\\s=:(])\\s*\\d"
  };
  static TfsmPattern timer_input = {
    "^time[-_ ]?out[-_]?(\\d+\\s*m?s?)?$|^(tm|to|wait)\\s*[\\s=(]\\s*\\d|^\\d+\\s*(ms|s|sec|min)$"
  };
  static TfsmPattern transitions = { "[,;]\\s*[^\\s,;/()]+\\s*/[^)]*$" };
  gboolean is_input = kind == TFSM_NAME_OF_INPUT;

  if (is_input && tfsm_pattern_matches (&timeout_with_output, name))
    return _ ("“%s” is read as the name of an input; for a timeout with an output, make “tfsm 2” "
              "the first statement");
  if (tfsm_pattern_matches (&timeout, name)
      || (is_input && tfsm_pattern_matches (&timer_input, name)))
    return _ (
        "“%s” is read as an ordinary name; a timeout is an edge of its own, written as “t=2”");
  if (tfsm_text_has_comparison (name) || (is_input && tfsm_label_has_constraint (name))
      || (kind != TFSM_NAME_OF_STATE && tfsm_pattern_matches (&interval, name)
          && !tfsm_pattern_matches (&tuple, name)))
    return _ ("“%s” is read as a name; if it holds a guard, write that before the input, as in "
              "“[0,3): i/o”");
  if (g_str_has_suffix (name, ";") || (kind != TFSM_NAME_OF_STATE && g_str_has_suffix (name, ",")))
    return _ ("“%s” is read as a name with its last character; a statement needs no mark "
              "at its end");
  if (name[0] && name[1]
      && (name[0] == '$' || (kind == TFSM_NAME_OF_OUTPUT && g_str_has_suffix (name, "$"))))
    return _ ("“%s” is read as a name with its dollar sign; labels are not TeX");
  if (kind == TFSM_NAME_OF_STATE && name[0] && name[1]
      && (name[0] == '>' || g_str_has_suffix (name, "<")))
    return _ ("“%s” is read as the name of a state; an arrow is written as “->”");
  if (kind == TFSM_NAME_OF_OUTPUT && tfsm_pattern_matches (&transitions, name))
    return _ ("“%s” is read as one output; give each transition a line of its own");
  return NULL;
}

static gboolean
stands_for_several (const char *name, TfsmNameKind kind)
{
  g_auto (GStrv) listed = kind == TFSM_NAME_OF_INPUT ? tfsm_split_input_list (name) : NULL;

  return listed || (kind == TFSM_NAME_OF_INPUT && tfsm_is_catch_all (name));
}

gboolean
tfsm_name_is_suspect (const char *name, TfsmNameKind kind)
{
  const char *at = name;

  /* Most names are one word, and a file may have a million of them. */
  while (g_ascii_isalnum (*at) || *at == '_')
    at++;
  return stands_for_several (name, kind)
         || ((*at || (kind == TFSM_NAME_OF_INPUT && strchr ("tT0123456789", *name)))
             && find_suspicion (name, kind));
}

void
tfsm_warn_of_name (GPtrArray *problems, guint line, const char *name, TfsmNameKind kind)
{
  if (problems->len >= MOST_PROBLEMS || !tfsm_name_is_suspect (name, kind))
    return;

  const char *suspicion = find_suspicion (name, kind);
  g_autoptr (GString) message =
      g_string_new (suspicion ? suspicion
                              : _ ("“%s” is read as one input; if it stands for several, use "
                                   "Expand Labels or --expand-labels"));
  g_string_replace (message, "%s", name, 1);
  tfsm_problems_add (problems, TFSM_SEVERITY_WARNING, line, "%s", message->str)->is_expandable =
      !suspicion;
}

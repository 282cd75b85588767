#include "diagram/scene/line-breaks.h"

#include <string.h>

static gboolean
is_one_of (gunichar c, const char *characters)
{
  return c > 0 && c < 0x80 && strchr (characters, (int) c);
}

TfsmBreak
tfsm_break_before (const char *text, const char *at)
{
  const char *before = g_utf8_prev_char (at);
  gunichar previous = g_utf8_get_char (before);
  gunichar next = g_utf8_get_char (at);

  if (g_unichar_iszerowidth (next) || g_unichar_iszerowidth (previous))
    return TFSM_BREAK_NEVER;
  if (is_one_of (next, " _|/+&,;:.)]\""))
    return TFSM_BREAK_ANYWHERE;
  if (is_one_of (previous, " /|") || (previous == '_' && before > text && before[-1] == '_'))
    return TFSM_BREAK_PHRASE;
  if (is_one_of (previous, "_+&,;:.-") || is_one_of (next, "(["))
    return TFSM_BREAK_SEPARATOR;
  return g_unichar_islower (previous) && g_unichar_isupper (next) ? TFSM_BREAK_CASE
                                                                  : TFSM_BREAK_ANYWHERE;
}

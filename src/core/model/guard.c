#include "core/model/guard.h"

TfsmGuard
tfsm_guard_from_bounds (gint64 lower, gboolean lower_open, gint64 upper, gboolean upper_open)
{
  return (TfsmGuard){
    .first = 2 * lower + (lower_open ? 1 : 0),
    .last = upper == TFSM_FOREVER ? TFSM_FOREVER : 2 * upper - (upper_open ? 1 : 0),
  };
}

void
tfsm_guard_append (GString *text, TfsmGuard guard)
{
  g_string_append_c (text, tfsm_guard_lower_is_open (guard) ? '(' : '[');
  tfsm_number_append (text, tfsm_guard_lower (guard));
  g_string_append_c (text, ',');
  if (guard.last == TFSM_FOREVER)
    tfsm_append (text, "∞");
  else
    tfsm_number_append (text, tfsm_guard_upper (guard));
  g_string_append_c (text, tfsm_guard_upper_is_open (guard) ? ')' : ']');
}

char *
tfsm_guard_to_string (TfsmGuard guard)
{
  GString *text = g_string_new (NULL);

  tfsm_guard_append (text, guard);
  return g_string_free (text, FALSE);
}

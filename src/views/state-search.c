#include "views/state-search.h"

#include <string.h>

GArray *
tfsm_search_states (const TfsmMachine *machine, const char *text)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  g_autofree char *wanted = g_utf8_casefold (text, -1);
  gboolean plain = g_str_is_ascii (text);

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      const char *name = tfsm_machine_state_name (machine, state);
      g_autofree char *folded = plain ? NULL : g_utf8_casefold (name, -1);

      if (plain ? strcasestr (name, wanted) : strstr (folded, wanted))
        g_array_append_val (found, state);
    }
  return found;
}

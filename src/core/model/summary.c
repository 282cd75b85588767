#include "core/model/summary.h"

#include "core/util/budget.h"

#include <glib/gi18n.h>

void
tfsm_append_count (GString *text, const char *phrase, guint64 count)
{
  g_autofree char *number = tfsm_count_to_string (count);
  g_autoptr (GString) filled = g_string_new (phrase);

  g_string_replace (filled, "%s", number, 1);
  if (text->len > 0)
    g_string_append (text, ", ");
  g_string_append (text, filled->str);
}

GString *
tfsm_summarize (const TfsmMachine *machine)
{
  GString *text = g_string_new (NULL);
  guint states = machine->states->len;
  guint timeouts = tfsm_machine_count_timeouts (machine);
  guint transitions = machine->edges->len - timeouts;

  tfsm_append_count (text, ngettext ("%s state", "%s states", states), states);
  tfsm_append_count (text, ngettext ("%s transition", "%s transitions", transitions), transitions);
  if (timeouts > 0)
    tfsm_append_count (text, ngettext ("%s timeout", "%s timeouts", timeouts), timeouts);
  return text;
}

GString *
tfsm_summarize_problems (guint errors, guint warnings)
{
  GString *text = g_string_new (errors + warnings == 0 ? _ ("no problems") : NULL);

  if (errors > 0)
    tfsm_append_count (text, ngettext ("%s error", "%s errors", errors), errors);
  if (warnings > 0)
    tfsm_append_count (text, ngettext ("%s warning", "%s warnings", warnings), warnings);
  return text;
}

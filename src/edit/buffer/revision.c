#include "edit/buffer/revision.h"

#include "core/model/check.h"
#include "formats/text/reader.h"

void
tfsm_revision_from_machine (TfsmRevision *revision, const TfsmMachine *machine)
{
  *revision = (TfsmRevision){ .machine = tfsm_machine_ref (machine) };
  if (tfsm_can_draw (machine, NULL))
    revision->scene = tfsm_scene_new (machine, TFSM_NOTATION_PLAIN);
}

void
tfsm_revision_read (TfsmRevision *revision, const char *text)
{
  g_autoptr (GPtrArray) errors = tfsm_problems_new ();
  g_autoptr (TfsmMachine) machine = tfsm_text_read (text, errors);

  if (!machine)
    {
      *revision = (TfsmRevision){ .problems = g_steal_pointer (&errors) };
      return;
    }
  tfsm_revision_from_machine (revision, machine);
  if (errors->len > 0)
    {
      revision->problems = tfsm_check (machine);
      revision->has_warnings = TRUE;
      g_ptr_array_extend_and_steal (revision->problems, g_steal_pointer (&errors));
      tfsm_problems_sort (revision->problems);
    }
}

void
tfsm_revision_check (TfsmRevision *revision)
{
  if (!revision->problems)
    revision->problems = tfsm_check (revision->machine);
}

void
tfsm_revision_clear (TfsmRevision *revision)
{
  g_clear_pointer (&revision->machine, tfsm_machine_unref);
  g_clear_pointer (&revision->problems, g_ptr_array_unref);
  g_clear_pointer (&revision->scene, tfsm_scene_unref);
}

#include "diagram/paint/marks.h"

void
tfsm_marks_init (TfsmMarks *marks, const TfsmMachine *machine)
{
  marks->states = g_new0 (guint16, machine->states->len + 1);
  marks->edges = g_new0 (guint16, machine->edges->len + 1);
  marks->callout = NULL;
}

void
tfsm_marks_clear (TfsmMarks *marks)
{
  g_clear_pointer (&marks->states, g_free);
  g_clear_pointer (&marks->edges, g_free);
}

#include "views/fault-marks.h"

#include "core/diff/change.h"

void
tfsm_mark_misses (TfsmMarks *marks, const TfsmMachine *shown, const TfsmScore *score)
{
  const TfsmMachine *machine = score->machine;
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (shown);
  g_autofree guint16 *of_site = g_new0 (guint16, tfsm_machine_size (machine));

  for (guint i = 0; i < score->misses->len; i++)
    {
      const TfsmFault *fault = &tfsm_score_miss (score, i)->fault;

      if (of_site[fault->site] != TFSM_MARK_ERROR)
        of_site[fault->site] =
            fault->kind == TFSM_FAULT_OUTPUT ? TFSM_MARK_ERROR : TFSM_MARK_WARNING;
    }
  for (TfsmId site = 0; site < tfsm_machine_size (machine); site++)
    {
      TfsmId own = tfsm_fault_state (machine, &(TfsmFault){ .site = site });
      TfsmId state = tfsm_names_find (shown->state_names, tfsm_machine_state_name (machine, own));

      if (!of_site[site] || state == TFSM_NONE)
        continue;
      if (site >= machine->edges->len || shown->kind != TFSM_TIMED)
        {
          marks->states[state] |= TFSM_MARK_WARNING;
          continue;
        }

      TfsmEdge wanted = *tfsm_machine_edge (machine, site);
      wanted.source = state;
      if (wanted.input < TFSM_HALF)
        wanted.input =
            tfsm_names_find (shown->inputs, tfsm_machine_input_name (machine, wanted.input));
      for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
        if (tfsm_edges_overlap (tfsm_outgoing_edge (outgoing, at), &wanted))
          marks->edges[outgoing->edges[at]] |= of_site[site];
    }
}

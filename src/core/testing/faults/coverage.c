#include "core/testing/faults/coverage.h"

TfsmCoverage *
tfsm_coverage_new (const TfsmFaults *faults)
{
  const TfsmMachine *machine = faults->machine;
  TfsmCoverage *coverage = g_new (TfsmCoverage, 1);

  *coverage = (TfsmCoverage){ faults,
                              g_new0 (guint8, faults->all->len + 1),
                              g_new0 (guint, machine->states->len),
                              0,
                              tfsm_configuration_in (machine->initial),
                              g_array_new (FALSE, FALSE, sizeof (TfsmStray)),
                              g_new0 (guint, machine->states->len) };
  for (guint i = 0; i < faults->all->len; i++)
    coverage->n_open[tfsm_fault_state (machine, tfsm_fault (faults, i))]++;
  return coverage;
}

void
tfsm_coverage_free (TfsmCoverage *coverage)
{
  g_free (coverage->status);
  g_free (coverage->n_open);
  g_array_unref (coverage->strays);
  g_free (coverage->visited);
  g_free (coverage);
}

void
tfsm_coverage_reset (TfsmCoverage *coverage)
{
  for (guint i = 0; i < coverage->strays->len; i++)
    coverage->status[g_array_index (coverage->strays, TfsmStray, i).fault] = TFSM_FAULT_OPEN;
  g_array_set_size (coverage->strays, 0);
  coverage->at = tfsm_configuration_in (coverage->faults->machine->initial);
}

static void
settle (TfsmCoverage *coverage, guint fault, TfsmFaultStatus status)
{
  coverage->status[fault] = (guint8) status;
  coverage->n_open[tfsm_fault_state (coverage->faults->machine,
                                     tfsm_fault (coverage->faults, fault))]--;
  coverage->n_exposed += status == TFSM_FAULT_EXPOSED;
}

void
tfsm_coverage_dismiss (TfsmCoverage *coverage, guint fault)
{
  for (guint i = coverage->strays->len; coverage->status[fault] == TFSM_FAULT_ASTRAY && i-- > 0;)
    if (g_array_index (coverage->strays, TfsmStray, i).fault == fault)
      g_array_remove_index_fast (coverage->strays, i);
  settle (coverage, fault, TFSM_FAULT_HARMLESS);
}

static void
touch (TfsmCoverage *coverage, TfsmId site)
{
  for (guint fault = coverage->faults->start[site]; fault < coverage->faults->start[site + 1];
       fault++)
    if (coverage->status[fault] == TFSM_FAULT_OPEN)
      {
        coverage->status[fault] = TFSM_FAULT_ASTRAY;
        g_array_append_vals (coverage->strays, &(TfsmStray){ fault, coverage->at }, 1);
      }
}

/* Touches the end of each state and delay that the machine is in during the next @ticks. */
static void
touch_endings (TfsmCoverage *coverage, TfsmTick ticks)
{
  const TfsmOutgoing *outgoing = coverage->faults->outgoing;

  coverage->visit++;
  for (TfsmConfiguration at = coverage->at;;)
    {
      TfsmEnding ending = tfsm_mutant_ending (coverage->faults, NULL, at);

      if (at.pending != TFSM_NONE)
        touch (coverage, at.pending);
      else if (tfsm_outgoing_timeout (outgoing, at.state))
        touch (coverage, outgoing->edges[outgoing->start[at.state + 1] - 1]);
      else
        touch (coverage, tfsm_deadline_site (outgoing->machine, at.state));
      if (at.pending == TFSM_NONE && at.clock == 0)
        coverage->visited[at.state] = coverage->visit;
      if (ending.next == TFSM_NONE || ticks <= ending.duration - at.clock
          || coverage->visited[ending.next] == coverage->visit)
        return;
      ticks -= ending.duration - at.clock;
      at = tfsm_configuration_in (ending.next);
    }
}

static void
touch_transitions (TfsmCoverage *coverage, TfsmId input)
{
  const TfsmOutgoing *outgoing = coverage->faults->outgoing;

  for (guint i = outgoing->start[coverage->at.state]; i < outgoing->start[coverage->at.state + 1];
       i++)
    if (tfsm_outgoing_edge (outgoing, i)->input == input)
      touch (coverage, outgoing->edges[i]);
}

static gboolean
steps_alike (const TfsmFaults *faults,
             const TfsmFault *fault,
             TfsmConfiguration *own,
             TfsmConfiguration *other,
             TfsmStep step)
{
  return tfsm_mutant_waits_alike (faults, fault, own, other, step.delay)
         && (step.input == TFSM_NONE
             || tfsm_mutant_send (faults, NULL, own, step.input)
                    == tfsm_mutant_send (faults, fault, other, step.input));
}

static void
move_all (TfsmCoverage *coverage, TfsmStep step)
{
  TfsmConfiguration before = coverage->at;
  TfsmConfiguration twin = before;

  steps_alike (coverage->faults, NULL, &coverage->at, &twin, step);
  for (guint i = coverage->strays->len; i-- > 0;)
    {
      TfsmStray *stray = &g_array_index (coverage->strays, TfsmStray, i);
      TfsmConfiguration own = before;

      if (!steps_alike (coverage->faults, tfsm_fault (coverage->faults, stray->fault), &own,
                        &stray->at, step))
        settle (coverage, stray->fault, TFSM_FAULT_EXPOSED);
      else if (tfsm_configurations_equal (stray->at, coverage->at))
        coverage->status[stray->fault] = TFSM_FAULT_OPEN;
      else
        continue;
      g_array_remove_index_fast (coverage->strays, i);
    }
}

gboolean
tfsm_coverage_step (TfsmCoverage *coverage, TfsmStep step)
{
  guint before = coverage->n_exposed;

  if (step.delay > 0)
    {
      touch_endings (coverage, step.delay);
      move_all (coverage, (TfsmStep){ step.delay, TFSM_NONE });
    }
  if (step.input != TFSM_NONE)
    {
      touch_transitions (coverage, step.input);
      move_all (coverage, (TfsmStep){ 0, step.input });
    }
  return coverage->n_exposed > before;
}

gboolean
tfsm_steps_expose (const TfsmFaults *faults,
                   const TfsmFault *fault,
                   TfsmConfiguration *own,
                   TfsmConfiguration *other,
                   const GArray *steps)
{
  for (guint i = 0; i < steps->len; i++)
    if (!steps_alike (faults, fault, own, other, g_array_index (steps, TfsmStep, i)))
      return TRUE;
  return FALSE;
}

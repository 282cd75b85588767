#include "core/testing/faults/exposer.h"

#include "core/explicit/refine.h"
#include "core/symbolic/equivalence.h"
#include "core/testing/faults/coverage.h"
#include "core/testing/faults/ways.h"

TfsmExposer *
tfsm_exposer_new (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmMachine) timed = machine->kind == TFSM_TIMED
                                      ? tfsm_machine_ref (machine)
                                      : tfsm_refine (machine, budget, error);
  g_autoptr (TfsmSegments) segments = timed ? tfsm_segments_new (timed, NULL, error) : NULL;
  TfsmFaults *faults = segments ? tfsm_faults_new (timed, budget, error) : NULL;

  if (!faults)
    return NULL;
  return g_memdup2 (
      &(TfsmExposer){ g_steal_pointer (&segments), faults, budget, tfsm_tuples_new (),
                      g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref) },
      sizeof (TfsmExposer));
}

void
tfsm_exposer_free (TfsmExposer *exposer)
{
  tfsm_segments_free (exposer->segments);
  tfsm_faults_free (exposer->faults);
  tfsm_tuples_free (exposer->pairs);
  g_ptr_array_unref (exposer->words);
  g_free (exposer);
}

static GArray *
search (const TfsmExposer *exposer, TfsmId own, TfsmCursor other, GError **error)
{
  g_autoptr (TfsmWitness) witness = NULL;

  if (!tfsm_find_uncontained_from (tfsm_cursor_new (exposer->segments, own), other, &witness,
                                   exposer->budget, error))
    return NULL;
  return witness ? tfsm_steps_from_word (witness->word, witness->until,
                                         exposer->segments->table->inputs)
                 : tfsm_steps_new ();
}

const GArray *
tfsm_exposer_separate (TfsmExposer *exposer, TfsmId own, TfsmId other, GError **error)
{
  guint64 pair = tfsm_pack (own, other);

  if (!tfsm_tuples_has (exposer->pairs, &pair, 1))
    {
      GArray *steps = search (exposer, own, tfsm_cursor_new (exposer->segments, other), error);

      if (!steps)
        return NULL;
      g_ptr_array_add (exposer->words, steps);
    }
  return exposer->words->pdata[tfsm_tuples_add (exposer->pairs, &pair, 1)];
}

GArray *
tfsm_exposer_probe (TfsmExposer *exposer, const TfsmFault *fault, TfsmId state, GError **error)
{
  g_autoptr (TfsmMachine) mutant = tfsm_mutant_new (exposer->faults->machine, fault);
  g_autoptr (TfsmSegments) segments = tfsm_segments_new (mutant, exposer->segments, error);

  return segments ? search (exposer, state, tfsm_cursor_new (segments, state), error) : NULL;
}

GArray *
tfsm_exposer_expose (TfsmExposer *exposer, const TfsmFault *fault, GError **error)
{
  const TfsmMachine *machine = exposer->faults->machine;

  if (fault->kind != TFSM_FAULT_TARGET)
    return tfsm_exposer_probe (exposer, fault, machine->initial, error);

  const TfsmEdge *edge = tfsm_machine_edge (machine, fault->site);
  const GArray *end = tfsm_exposer_separate (exposer, edge->target, (TfsmId) fault->value, error);
  if (!end || end->len == 0)
    return end ? tfsm_steps_new () : NULL;

  g_autoptr (GArray) steps = tfsm_steps_new ();
  g_autofree guint *wanted = g_new0 (guint, machine->states->len);
  TfsmConfiguration own = tfsm_configuration_in (machine->initial);
  TfsmConfiguration other = own;

  wanted[edge->source] = 1;
  tfsm_find_way (exposer->faults, own, wanted, steps);
  tfsm_steps_take_edge (steps, edge, 0, edge->guard.first);
  g_array_append_vals (steps, end->data, end->len);
  return tfsm_steps_expose (exposer->faults, fault, &own, &other, steps)
             ? g_steal_pointer (&steps)
             : tfsm_exposer_probe (exposer, fault, machine->initial, error);
}

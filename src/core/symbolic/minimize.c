#include "core/symbolic/minimize.h"

#include "core/model/extensions.h"
#include "core/symbolic/event-inputs.h"
#include "core/symbolic/minimize-timed.h"

#define MODEST_SIZE 100000

static TfsmMachine *
minimize_events (const TfsmMachine *machine,
                 gboolean keeps_delays,
                 const TfsmBudget *budget,
                 GError **error)
{
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, error);
  g_autoptr (TfsmMachine) plain = table ? tfsm_events_to_inputs (table, keeps_delays) : NULL;
  g_autoptr (TfsmMachine) minimal = plain ? tfsm_minimize_timed (plain, budget, error) : NULL;

  return minimal ? tfsm_inputs_to_events (minimal) : NULL;
}

/* The result has no output delays. */
static TfsmMachine *
minimize_expanded (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  if (machine->kind == TFSM_UNTIMED)
    return tfsm_minimize_untimed (machine, budget, error);
  return tfsm_find_extensions (machine) ? minimize_events (machine, FALSE, budget, error)
                                        : tfsm_minimize_timed (machine, budget, error);
}

static gboolean
has_silent_delay (const TfsmMachine *machine)
{
  TfsmId silence = tfsm_names_find (machine->outputs, "");

  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->after
        && tfsm_machine_edge (machine, id)->output == silence)
      return TRUE;
  return FALSE;
}

TfsmMachine *
tfsm_minimize (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmMachine) expanded = minimize_expanded (machine, budget, error);

  if (!expanded || machine->kind == TFSM_UNTIMED || !tfsm_find_extensions (machine))
    return g_steal_pointer (&expanded);

  g_autoptr (TfsmMachine) minimal = tfsm_contract_delays (expanded);
  if (!has_silent_delay (machine))
    return g_steal_pointer (&minimal);

  /* The end of a silent delay cannot be observed, so above it has become a state with later guards.
   */
  g_autoptr (TfsmMachine) delayed = minimize_events (machine, TRUE, budget, error);
  g_autoptr (TfsmMachine) other = delayed ? tfsm_contract_delays (delayed) : NULL;
  return other && minimal->states->len <= other->states->len ? g_steal_pointer (&minimal)
                                                             : g_steal_pointer (&other);
}

TfsmMachine *
tfsm_minimize_if_cheap (const TfsmMachine *machine, const TfsmBudget *budget)
{
  TfsmBudget modest = { MIN (tfsm_budget_max_states (budget),
                             MODEST_SIZE + tfsm_machine_size (machine)),
                        budget ? budget->cancellable : NULL };
  TfsmMachine *minimal = minimize_expanded (machine, &modest, NULL);

  return minimal ? minimal : tfsm_machine_ref (machine);
}

#include "core/explicit/abstraction.h"

#include "core/explicit/regions.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

static void
add_region (TfsmMachine *result, const TfsmRegions *regions, TfsmRegion region, GString *name)
{
  g_string_truncate (name, 0);
  tfsm_regions_append_name (regions, region, name);

  TfsmOrigin origin = { { { region.state, region.tick } }, 1 };
  TfsmId source = tfsm_machine_add_derived_state (result, name, origin);
  TfsmId later = tfsm_regions_number (regions, tfsm_regions_step (regions, region));
  TfsmId output = tfsm_regions_step_output (regions, region);

  for (const TfsmRule *rule = NULL;
       (rule = tfsm_table_next_rule (regions->table, region.state, region.tick, rule));)
    tfsm_machine_add_edge (result, tfsm_edge_unguarded (source, regions->first[rule->target],
                                                        rule->input, rule->output));
  if (output != TFSM_DEADLINE)
    tfsm_machine_add_edge (result, tfsm_edge_unguarded (source, later, TFSM_HALF, output));
}

TfsmMachine *
tfsm_abstract (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  if (machine->kind != TFSM_TIMED)
    {
      g_set_error_literal (
          error, TFSM_ERROR, TFSM_ERROR_KIND,
          _ ("only a timed machine (tfsm) has a ½-abstraction; this one is untimed (fsm)"));
      return NULL;
    }

  g_autoptr (TfsmRegions) regions = tfsm_regions_new (machine, NULL, budget, error);
  if (!regions)
    return NULL;

  machine = regions->table->machine;

  g_autoptr (TfsmMachine) result = tfsm_machine_new_derived (machine, TFSM_UNTIMED);
  g_autoptr (GString) name = g_string_new (NULL);

  result->origin_kind = TFSM_ORIGIN_REGION;
  result->initial = regions->first[machine->initial];
  for (TfsmId state = 0; state < machine->states->len; state++)
    for (guint tick = 0; tick < tfsm_regions_count (regions, state); tick++)
      {
        if (!tfsm_budget_continues (budget, error))
          return NULL;
        add_region (result, regions, (TfsmRegion){ state, tick }, name);
      }
  return g_steal_pointer (&result);
}

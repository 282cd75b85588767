#include "core/explicit/regions.h"

#include <glib/gi18n.h>

static guint64
count_transitions (const TfsmTable *table, TfsmId state, TfsmTick n_regions)
{
  guint64 count = (guint64) n_regions - (table->at_end[state] == TFSM_DEADLINE);

  for (guint at = table->start[state]; at < table->start[state + 1] && count <= G_MAXUINT32; at++)
    count += (guint64) (MIN (table->rules[at].guard.last, n_regions - 1)
                        - table->rules[at].guard.first + 1);
  return count;
}

TfsmRegions *
tfsm_regions_new (const TfsmMachine *machine,
                  const TfsmRegions *like,
                  const TfsmBudget *budget,
                  GError **error)
{
  TfsmTable *table = tfsm_table_new (machine, like ? like->table : NULL, error);

  if (!table)
    return NULL;

  g_autoptr (TfsmRegions) regions = g_new0 (TfsmRegions, 1);

  guint64 n_states = 0;
  guint64 n_transitions = 0;
  guint64 name_bytes = 0;

  machine = table->machine;
  regions->table = table;
  regions->open_tick = 2 * tfsm_machine_max_constant (machine) + 1;
  regions->first = g_new0 (guint, table->n_states + 1);
  for (TfsmId state = 0; state < table->n_states; state++)
    {
      if (table->reachable[state])
        {
          TfsmTick n_regions = MIN (table->duration[state], regions->open_tick + 1);

          n_states += (guint64) n_regions;
          n_transitions += count_transitions (table, state, n_regions);
          name_bytes += (guint64) n_regions * strlen (tfsm_machine_state_name (machine, state));
          if (!tfsm_budget_continues (budget, error)
              || !tfsm_budget_allows (budget, N_ ("the ½-abstraction"), n_states, n_transitions,
                                      error))
            return NULL;
        }
      regions->first[state + 1] = (guint) n_states;
    }

  /* Each is kept bare and in quotes, and is written at both ends of its edges. */
  if (!tfsm_memory_allows (N_ ("the ½-abstraction"),
                           name_bytes * (2 + 2 * n_transitions / MAX (n_states, 1)), error))
    return NULL;
  regions->n_states = (guint) n_states;
  regions->n_transitions = (guint) n_transitions;
  return g_steal_pointer (&regions);
}

void
tfsm_regions_free (TfsmRegions *regions)
{
  tfsm_table_free (regions->table);
  g_free (regions->first);
  g_free (regions);
}

TfsmRegion
tfsm_regions_step (const TfsmRegions *regions, TfsmRegion region)
{
  TfsmId next = regions->table->next[region.state];

  if (region.tick + 1 < tfsm_regions_count (regions, region.state))
    return (TfsmRegion){ region.state, region.tick + 1 };
  return next == TFSM_NONE ? region : (TfsmRegion){ next, 0 };
}

TfsmId
tfsm_regions_step_output (const TfsmRegions *regions, TfsmRegion region)
{
  return region.tick + 1 < tfsm_regions_count (regions, region.state)
             ? TFSM_SILENCE
             : regions->table->at_end[region.state];
}

void
tfsm_regions_append_name (const TfsmRegions *regions, TfsmRegion region, GString *name)
{
  const TfsmMachine *machine = regions->table->machine;

  g_string_append (name, tfsm_machine_state_name (machine, region.state));
  if (machine->kind == TFSM_TIMED)
    {
      g_string_append_c (name, ' ');
      tfsm_guard_append (name, (TfsmGuard){ region.tick, region.tick == regions->open_tick
                                                             ? TFSM_FOREVER
                                                             : region.tick });
    }
}

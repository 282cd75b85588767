/* Numbers the states of the reachable ½-abstraction (Definition 3) and steps between them,
 * without building it. The abstraction of an untimed machine is its own reachable part. */
#pragma once

#include "core/model/table.h"
#include "core/util/budget.h"

/* An abstract state: a state of the table and the region that its clock is in. */
typedef struct
{
  TfsmId state;
  guint32 tick;
} TfsmRegion;

typedef struct
{
  TfsmTable *table;
  TfsmTick open_tick; /* the last region, (N,∞), where N is the largest constant */
  guint *first;       /* the number of each state's region [0,0]; its other regions follow */
  guint n_states;
  guint n_transitions; /* with the ½ steps */
} TfsmRegions;

/* Fails if @machine has errors or its abstraction is over @budget, which takes no longer to find
 * out than reading the machine. With @like, symbols are numbered as there: see tfsm_table_new(). */
TfsmRegions *tfsm_regions_new (const TfsmMachine *machine,
                               const TfsmRegions *like,
                               const TfsmBudget *budget,
                               GError **error);
void tfsm_regions_free (TfsmRegions *regions);

static inline guint
tfsm_regions_count (const TfsmRegions *regions, TfsmId state)
{
  return regions->first[state + 1] - regions->first[state];
}

/* Its number among the states of the abstraction. */
static inline TfsmId
tfsm_regions_number (const TfsmRegions *regions, TfsmRegion region)
{
  return regions->first[region.state] + region.tick;
}

static inline TfsmRegion
tfsm_regions_initial (const TfsmRegions *regions)
{
  return (TfsmRegion){ regions->table->machine->initial, 0 };
}

/* Where the ½ step leads. */
TfsmRegion tfsm_regions_step (const TfsmRegions *regions, TfsmRegion region);

/* What it gives: an output, TFSM_SILENCE, or TFSM_DEADLINE where there is no such step. */
TfsmId tfsm_regions_step_output (const TfsmRegions *regions, TfsmRegion region);

/* Appends "s0 (0,1)", or the plain name of a state of an untimed machine. */
void tfsm_regions_append_name (const TfsmRegions *regions, TfsmRegion region, GString *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmRegions, tfsm_regions_free)

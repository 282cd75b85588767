/* Adds transitions to a timed machine and joins adjacent guards that have the same output and
 * target. Callers add one state's transitions at a time, in order of clock value. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  TfsmMachine *machine;
  TfsmId *latest; /* for each input, 1 + the last edge added for it, or 0 */
} TfsmBuilder;

/* The alphabets of @machine must be complete. */
void tfsm_builder_init (TfsmBuilder *builder, TfsmMachine *machine);
void tfsm_builder_clear (TfsmBuilder *builder);

void tfsm_builder_add (TfsmBuilder *builder,
                       TfsmId source,
                       TfsmGuard guard,
                       TfsmId input,
                       TfsmId output,
                       TfsmId target);

/* Ends the latest transition of @source for @input before @tick, if it holds that long. So a caller
 * may add transitions with no end, and then deal only with the inputs whose answers change. */
static inline void
tfsm_builder_end_guard (TfsmBuilder *builder, TfsmId source, TfsmId input, TfsmTick tick)
{
  TfsmEdge *edge = builder->latest[input]
                       ? tfsm_machine_edge (builder->machine, builder->latest[input] - 1)
                       : NULL;

  if (edge && edge->source == source)
    edge->guard.last = MIN (edge->guard.last, tick - 1);
}

/* Ends @source after @duration ticks, unless that is TFSM_FOREVER: with a timeout to @next that
 * gives @output, or with a deadline if @next is TFSM_NONE. @output is TFSM_HALF for none.
 * Guards end there at the latest, and one that holds all that time is left out. */
void tfsm_builder_end_state (
    TfsmBuilder *builder, TfsmId source, TfsmTick duration, TfsmId next, TfsmId output);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmBuilder, tfsm_builder_clear)

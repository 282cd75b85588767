#include "core/model/builder.h"

void
tfsm_builder_init (TfsmBuilder *builder, TfsmMachine *machine)
{
  *builder = (TfsmBuilder){ machine, g_new0 (TfsmId, tfsm_names_count (machine->inputs) + 1) };
}

void
tfsm_builder_clear (TfsmBuilder *builder)
{
  g_clear_pointer (&builder->latest, g_free);
}

void
tfsm_builder_add (TfsmBuilder *builder,
                  TfsmId source,
                  TfsmGuard guard,
                  TfsmId input,
                  TfsmId output,
                  TfsmId target)
{
  TfsmId *latest = &builder->latest[input];
  TfsmEdge *edge = *latest ? tfsm_machine_edge (builder->machine, *latest - 1) : NULL;

  if (edge && edge->source == source && edge->guard.last == guard.first - 1
      && edge->output == output && edge->target == target)
    edge->guard.last = guard.last;
  else
    *latest = 1
              + tfsm_machine_add_edge (builder->machine,
                                       tfsm_edge_guarded (source, target, guard, input, output));
}

void
tfsm_builder_end_state (
    TfsmBuilder *builder, TfsmId source, TfsmTick duration, TfsmId next, TfsmId output)
{
  TfsmMachine *machine = builder->machine;
  TfsmTick end = tfsm_guard_clip (TFSM_GUARD_ALWAYS, duration).last;

  for (TfsmId id = machine->edges->len;
       id-- > 0 && tfsm_machine_edge (machine, id)->source == source;)
    {
      TfsmEdge *edge = tfsm_machine_edge (machine, id);

      edge->guard.last = MIN (edge->guard.last, end);
      if (edge->guard.first == 0 && edge->guard.last == end)
        *edge = tfsm_edge_unguarded (source, edge->target, edge->input, edge->output);
    }
  if (duration != TFSM_FOREVER && next == TFSM_NONE)
    tfsm_machine_state (machine, source)->deadline = duration / 2;
  else if (duration != TFSM_FOREVER)
    tfsm_machine_add_edge (machine,
                           tfsm_edge_timeout_with_output (source, next, duration / 2, output));
}

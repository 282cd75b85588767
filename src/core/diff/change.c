#include "core/diff/change.h"

static TfsmEdge
part_of (const TfsmEdge *edge, TfsmTick first, TfsmTick last)
{
  TfsmEdge part = *edge;

  part.guard = (TfsmGuard){ first, last };
  part.guarded = TRUE;
  return part;
}

guint
tfsm_edge_subtract (const TfsmEdge *edge, const TfsmEdge *cut, TfsmEdge rest[2])
{
  guint count = 0;

  if (!tfsm_edges_overlap (edge, cut))
    rest[count++] = *edge;
  else if (!tfsm_edge_is_timeout (edge))
    {
      if (edge->guard.first < cut->guard.first)
        rest[count++] = part_of (edge, edge->guard.first, cut->guard.first - 1);
      if (edge->guard.last > cut->guard.last)
        rest[count++] = part_of (edge, cut->guard.last + 1, edge->guard.last);
    }
  return count;
}

TfsmEdge
tfsm_edge_translate (const TfsmEdge *edge, const TfsmMachine *from, TfsmMachine *to)
{
  TfsmEdge result = *edge;

  if (edge->input < TFSM_HALF)
    result.input = tfsm_names_add (to->inputs, tfsm_machine_input_name (from, edge->input));
  if (edge->output < TFSM_HALF)
    result.output = tfsm_names_add (to->outputs, tfsm_machine_output_name (from, edge->output));
  return result;
}

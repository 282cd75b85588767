#include "edit/gestures/navigation.h"

static gint64
tab_order (const TfsmMachine *machine, TfsmItem item)
{
  if (item.kind == TFSM_ITEM_STATE)
    return (gint64) item.id << 32;
  return ((gint64) tfsm_machine_edge (machine, item.id)->source << 32) + item.id + 1;
}

TfsmItem
tfsm_next_item (const TfsmMachine *machine, TfsmItem item, gboolean backwards)
{
  const guint counts[TFSM_N_ITEM_KINDS] = { machine->states->len, machine->edges->len };
  gint64 sign = backwards ? -1 : 1;
  gint64 from = item.id == TFSM_NONE ? G_MININT64 : sign * tab_order (machine, item);
  gint64 least = G_MAXINT64;
  TfsmItem next = TFSM_NO_ITEM;

  for (TfsmItem other = { 0, 0 }; other.kind < TFSM_N_ITEM_KINDS; other.kind++)
    for (other.id = 0; other.id < counts[other.kind]; other.id++)
      {
        gint64 order = sign * tab_order (machine, other);

        if (order > from && order < least)
          {
            least = order;
            next = other;
          }
      }
  return next;
}

TfsmId
tfsm_state_towards (const TfsmScene *scene, TfsmPoint from, TfsmPoint direction)
{
  double least = G_MAXDOUBLE;
  TfsmId nearest = TFSM_NONE;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      TfsmPoint way = tfsm_point_subtract (scene->nodes[state].centre, from);
      double ahead = way.x * direction.x + way.y * direction.y;
      double cost = ahead + 2 * fabs (way.x * direction.y - way.y * direction.x);

      if (ahead > 1 && cost < least)
        {
          least = cost;
          nearest = state;
        }
    }
  return nearest;
}

#include "diagram/scene/insides.h"

#include "core/util/tuples.h"
#include "diagram/scene/hubs.h"
#include "diagram/scene/style.h"

/* More arrows than this, beyond one into each state, make a tangle. A dense machine gets fewer. */
#define MOST_EXTRA_ARROWS 10U
#define EDGES_FOR_AN_EXTRA_ARROW 40

/* Edges in the order in which they deserve an arrow. */
typedef enum
{
  REACH_TREE, /* on the shortest way from the start */
  REACH_NEXT_LAYER,
  REACH_PARENT,
  REACH_NEARBY, /* in the same layer, or the one before */
  REACH_FAR,
  REACH_NEVER,
  N_REACHES
} Reach;

static Reach
reach_of (const TfsmHubs *hubs, const TfsmArrow *arrow)
{
  guint from = hubs->depth[arrow->source];
  guint to = hubs->depth[arrow->target];

  if (hubs->parent[arrow->target] == arrow->source)
    return REACH_TREE;
  if (arrow->source == arrow->target || hubs->is_hub[arrow->target])
    return REACH_NEVER;
  if (to > from)
    return REACH_NEXT_LAYER;
  if (hubs->parent[arrow->source] == arrow->target)
    return REACH_PARENT;
  return to + 1 >= from ? REACH_NEARBY : REACH_FAR;
}

void
tfsm_choose_insides (TfsmScene *scene)
{
  g_auto (TfsmHubs) hubs;
  guint n_drawn[N_REACHES] = { 0 };
  Reach reach = REACH_TREE;
  guint most = tfsm_is_dense (scene->machine)
                   ? MIN (MOST_EXTRA_ARROWS, scene->machine->edges->len / EDGES_FOR_AN_EXTRA_ARROW)
                   : MOST_EXTRA_ARROWS;

  tfsm_hubs_find (&hubs, scene->machine);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    n_drawn[reach_of (&hubs, arrow)]++;
  for (guint total = 0; reach + 1 < REACH_NEVER; reach++)
    {
      total += n_drawn[reach + 1];
      if (total > most)
        break;
    }

  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      /* What has been drawn as an arrow stays one, whatever is edited elsewhere. */
      arrow->inside =
          reach_of (&hubs, arrow) > reach && !(arrow->spline && arrow->source != arrow->target);
    }
}

void
tfsm_copy_insides (TfsmScene *scene, const TfsmScene *model, const TfsmId *counterparts)
{
  g_autoptr (TfsmTuples) numbers = tfsm_tuples_new ();

  for (const TfsmArrow *arrow = model->arrows; arrow < model->arrows + model->n_arrows; arrow++)
    tfsm_tuples_add_pair (numbers, tfsm_pack (arrow->source, arrow->target), arrow->stroke);
  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      if (counterparts[arrow->source] == TFSM_NONE || counterparts[arrow->target] == TFSM_NONE)
        continue;

      TfsmId id = tfsm_tuples_add_pair (
          numbers, tfsm_pack (counterparts[arrow->source], counterparts[arrow->target]),
          arrow->stroke);
      arrow->inside = id >= model->n_arrows || model->arrows[id].inside;
      arrow->spline = arrow->inside ? NULL : model->arrows[id].spline;
      if (arrow->spline)
        g_ptr_array_add (scene->splines, g_bytes_ref (arrow->spline));
    }
}

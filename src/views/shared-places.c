#include "views/shared-places.h"

#include "diagram/layout/placement.h"
#include "diagram/layout/router.h"
#include "diagram/scene/style.h"

#define MOST_ROUNDS 6
#define NEARBY 80.0

int
tfsm_choose_leader (const TfsmDiff *diff, TfsmScene *const scenes[2])
{
  int leader = tfsm_has_places (scenes[1]->machine);
  const TfsmMachine *follower = scenes[1 - leader]->machine;
  TfsmStyle asked = tfsm_notes_drawing (follower->notes[TFSM_PART_HEADER]).style;

  if (diff->little_in_common || diff->is_refined[0] || diff->is_refined[1]
      || tfsm_has_places (follower)
      || (asked != TFSM_STYLE_AUTOMATIC && scenes[0]->style != scenes[1]->style))
    return -1;
  return leader;
}

/* Returns whether any state has moved. Sets @placed, unless it is NULL. */
static gboolean
copy_places (TfsmScene *to, const TfsmScene *from, const TfsmId *counterparts, gboolean *placed)
{
  gboolean moved = FALSE;

  for (TfsmId state = 0; state < to->n_nodes; state++)
    if (counterparts[state] != TFSM_NONE)
      {
        moved |=
            tfsm_point_distance (to->nodes[state].centre, from->nodes[counterparts[state]].centre)
            > 0;
        to->nodes[state].centre = from->nodes[counterparts[state]].centre;
        if (placed)
          placed[state] = TRUE;
      }
  return moved;
}

/* A scene like @model, with the same places. */
static TfsmScene *
follow (const TfsmMachine *machine, const TfsmScene *model, const TfsmId *counterparts)
{
  TfsmScene *scene = tfsm_scene_new_like (machine, model, counterparts);
  g_autofree gboolean *placed = g_new0 (gboolean, scene->n_nodes);

  copy_places (scene, model, counterparts, placed);
  tfsm_place_beside_neighbours (scene, placed);
  return scene;
}

/* The cards of the two differ in size, so each side makes room in turn until both have enough. */
static gboolean
make_room_in_both (const TfsmDiff *diff, guint leader, TfsmScene *scenes[2])
{
  guint round = 0;

  for (guint side = 1 - leader; round < MOST_ROUNDS; side = 1 - side, round++)
    {
      tfsm_separate_cards (scenes[side]);
      if (!copy_places (scenes[1 - side], scenes[side], diff->partners[1 - side], NULL))
        break;
    }
  return round > 0;
}

static void
replace (TfsmScene **slot, TfsmScene *scene)
{
  tfsm_route (scene);
  tfsm_scene_unref (*slot);
  *slot = tfsm_scene_ref (scene);
}

void
tfsm_share_places (const TfsmDiff *diff, guint leader, TfsmScene *scenes[2])
{
  const TfsmScene *model = scenes[leader];
  g_autoptr (TfsmScene) follower =
      follow (scenes[1 - leader]->machine, model, diff->partners[1 - leader]);

  if (tfsm_scene_is_compact (model) && tfsm_has_places (model->machine))
    tfsm_separate_cards (follower);
  else if (tfsm_scene_is_compact (model))
    {
      g_autofree TfsmId *themselves = g_new0 (TfsmId, model->n_nodes);

      for (TfsmId state = 0; state < model->n_nodes; state++)
        themselves[state] = state;

      g_autoptr (TfsmScene) roomier = follow (model->machine, model, themselves);
      TfsmScene *both[2];
      both[leader] = roomier;
      both[1 - leader] = follower;
      if (make_room_in_both (diff, leader, both))
        replace (&scenes[leader], roomier);
    }
  replace (&scenes[1 - leader], follower);
}

gboolean
tfsm_places_agree (const TfsmDiff *diff, TfsmScene *const scenes[2])
{
  guint n_near = 0;

  if (diff->is_refined[0] || diff->is_refined[1] || diff->little_in_common)
    return FALSE;
  for (TfsmId a = 0; a < scenes[0]->n_nodes; a++)
    n_near += diff->partners[0][a] != TFSM_NONE
              && tfsm_point_distance (scenes[0]->nodes[a].centre,
                                      scenes[1]->nodes[diff->partners[0][a]].centre)
                     < NEARBY;
  return 2 * n_near > MIN (scenes[0]->n_nodes, scenes[1]->n_nodes);
}

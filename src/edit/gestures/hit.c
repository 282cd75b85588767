#include "edit/gestures/hit.h"

#include "diagram/paint/overview.h"

/* In pixels of the screen. */
#define RIM_INSIDE 6.0
#define RIM_OUTSIDE 9.0
#define CURVE_REACH 6.0
#define HANDLE_REACH 9.0

/* In pixels of the scene. */
#define WORD_GAP 4.0

TfsmId
tfsm_state_at (const TfsmScene *scene, TfsmPoint point, double zoom)
{
  double least = RIM_OUTSIDE / zoom;
  TfsmId nearest = TFSM_NONE;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      double distance = tfsm_node_distance (&scene->nodes[state], point);

      if (distance <= least)
        {
          least = distance;
          nearest = state;
        }
    }
  return nearest;
}

static TfsmHit
arrow_hit (const TfsmScene *scene, TfsmHitKind kind, TfsmId id)
{
  const TfsmArrow *arrow = &scene->arrows[id];

  if (arrow->stroke == TFSM_STROKE_START)
    return (TfsmHit){ TFSM_HIT_START, tfsm_state_item (arrow->target), id };
  return (TfsmHit){ kind, tfsm_edge_item (scene->captions[arrow->first_caption].edge), id,
                    kind == TFSM_HIT_CURVE ? arrow->n_captions : 1 };
}

static TfsmHit
test_label (const TfsmScene *scene, TfsmId id, TfsmPoint point)
{
  const TfsmArrow *arrow = &scene->arrows[id];
  const TfsmCaption *captions = scene->captions + arrow->first_caption;

  if (!tfsm_rect_contains (arrow->label, point))
    return TFSM_NO_HIT;
  for (guint i = 0; i < arrow->n_parts; i++)
    {
      const TfsmLabelPart *part = &tfsm_arrow_parts (scene, arrow)[i];
      TfsmRect bounds = tfsm_part_bounds (arrow, part);

      bounds.right += WORD_GAP;
      if (tfsm_rect_contains (bounds, point))
        return (TfsmHit){ arrow->inside ? TFSM_HIT_LINE : TFSM_HIT_CAPTION,
                          tfsm_edge_item (scene->captions[part->first_caption].edge), id,
                          part->n_captions };
    }
  for (guint i = 0; arrow->n_parts == 0 && i < arrow->n_captions; i++)
    if (tfsm_rect_contains (tfsm_caption_bounds (arrow, &captions[i]), point))
      return (TfsmHit){ TFSM_HIT_CAPTION, tfsm_edge_item (captions[i].edge), id, 1 };
  return TFSM_NO_HIT;
}

/* Lines that are too small to be shown cannot be hit. */
static TfsmHit
test_card (const TfsmScene *scene, TfsmId state, TfsmPoint point, double zoom)
{
  TfsmHit hit = TFSM_NO_HIT;

  if (!tfsm_scene_is_compact (scene) || tfsm_is_overview (scene, zoom))
    return hit;
  for (TfsmId id = 0; id < scene->n_arrows && hit.kind == TFSM_HIT_NOTHING; id++)
    if (scene->arrows[id].inside && scene->arrows[id].source == state)
      hit = test_label (scene, id, point);
  return hit;
}

static TfsmHit
test_arrows (const TfsmScene *scene, TfsmPoint point, double zoom)
{
  double least = CURVE_REACH / zoom;
  TfsmHit hit = TFSM_NO_HIT;

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      const TfsmArrow *arrow = &scene->arrows[id];

      if (arrow->inside)
        continue;

      TfsmHit on_label = test_label (scene, id, point);
      if (on_label.kind != TFSM_HIT_NOTHING)
        return on_label;
      if (!tfsm_rect_contains (tfsm_rect_grow (arrow->path_bounds, least), point))
        continue;

      double distance = tfsm_point_distance (tfsm_arrow_nearest (arrow, point), point);
      if (distance < least)
        {
          least = distance;
          hit = arrow_hit (scene, TFSM_HIT_CURVE, id);
        }
    }
  return hit;
}

TfsmHit
tfsm_hit_test (const TfsmScene *scene, const TfsmSelection *selection, TfsmPoint point, double zoom)
{
  TfsmId arrow = selection ? tfsm_selected_arrow (scene, selection) : TFSM_NONE;

  if (arrow != TFSM_NONE && !scene->arrows[arrow].inside)
    {
      double head = tfsm_point_distance (scene->arrows[arrow].curve.points[3], point);
      double tail = tfsm_point_distance (scene->arrows[arrow].path[0], point);

      if (MIN (head, tail) <= HANDLE_REACH / zoom)
        return arrow_hit (scene, head <= tail ? TFSM_HIT_HEAD : TFSM_HIT_TAIL, arrow);
    }

  TfsmId state = tfsm_state_at (scene, point, zoom);
  if (state == TFSM_NONE)
    return test_arrows (scene, point, zoom);

  const TfsmNode *node = &scene->nodes[state];
  double distance = tfsm_node_distance (node, point);
  TfsmHit beside =
      distance > 0 ? test_arrows (scene, point, zoom) : test_card (scene, state, point, zoom);
  if (beside.kind == TFSM_HIT_CAPTION || beside.kind == TFSM_HIT_LINE)
    return beside;
  return (
      TfsmHit){ distance > -MIN (RIM_INSIDE / zoom, MAX (node->radius, node->head_height / 2) / 3)
                    ? TFSM_HIT_RIM
                    : TFSM_HIT_STATE,
                tfsm_state_item (state), TFSM_NONE };
}

TfsmId
tfsm_hit_state (const TfsmScene *scene, TfsmHit hit)
{
  if (hit.kind == TFSM_HIT_LINE)
    return scene->arrows[hit.arrow].source;
  return hit.kind == TFSM_HIT_STATE || hit.kind == TFSM_HIT_RIM ? hit.item.id : TFSM_NONE;
}

void
tfsm_select_hit (TfsmSelection *selection, const TfsmScene *scene, TfsmHit hit, gboolean selected)
{
  tfsm_selection_set (selection, hit.item, selected);
  for (guint i = 1; i < hit.n_edges; i++)
    tfsm_selection_set (
        selection, tfsm_edge_item (scene->captions[scene->caption_of_edge[hit.item.id] + i].edge),
        selected);
}

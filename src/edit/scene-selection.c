#include "edit/scene-selection.h"

TfsmRect
tfsm_item_bounds (const TfsmScene *scene, TfsmItem item)
{
  if (item.kind == TFSM_ITEM_STATE)
    return tfsm_node_bounds (&scene->nodes[item.id]);
  return tfsm_caption_bounds (&scene->arrows[scene->arrow_of_edge[item.id]],
                              &scene->captions[scene->caption_of_edge[item.id]]);
}

TfsmRect
tfsm_item_text_bounds (const TfsmScene *scene, TfsmItem item)
{
  TfsmRect bounds = tfsm_item_bounds (scene, item);
  const TfsmArrow *arrow =
      item.kind == TFSM_ITEM_EDGE ? &scene->arrows[scene->arrow_of_edge[item.id]] : NULL;

  for (guint i = 0; arrow && i < arrow->n_parts; i++)
    {
      const TfsmLabelPart *part = &tfsm_arrow_parts (scene, arrow)[i];

      if (scene->caption_of_edge[item.id] - part->first_caption < part->n_captions)
        bounds = tfsm_rect_union (bounds, tfsm_part_bounds (arrow, part));
    }
  return bounds;
}

TfsmRect
tfsm_selection_bounds (const TfsmScene *scene, const TfsmSelection *selection)
{
  TfsmRect bounds = TFSM_RECT_NOTHING;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (tfsm_selection_has (selection, tfsm_state_item (state)))
      bounds = tfsm_rect_union (bounds, tfsm_node_bounds (&scene->nodes[state]));
  for (TfsmId edge = 0; edge < scene->machine->edges->len; edge++)
    if (tfsm_selection_has (selection, tfsm_edge_item (edge)))
      bounds = tfsm_rect_union (bounds, tfsm_item_bounds (scene, tfsm_edge_item (edge)));
  return bounds;
}

void
tfsm_select_band (TfsmSelection *selection, const TfsmScene *scene, TfsmRect band)
{
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (tfsm_rect_contains (band, scene->nodes[state].centre))
      tfsm_selection_set (selection, tfsm_state_item (state), TRUE);

  for (TfsmId id = 0; id < scene->machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (scene->machine, id);

      if (tfsm_rect_contains (band,
                              tfsm_rect_centre (tfsm_item_bounds (scene, tfsm_edge_item (id))))
          || (edge->source != edge->target
              && tfsm_rect_contains (band, scene->nodes[edge->source].centre)
              && tfsm_rect_contains (band, scene->nodes[edge->target].centre)))
        tfsm_selection_set (selection, tfsm_edge_item (id), TRUE);
    }
}

TfsmId
tfsm_selected_arrow (const TfsmScene *scene, const TfsmSelection *selection)
{
  TfsmItem first = tfsm_selection_first (selection);
  guint count = 0;

  if (first.kind != TFSM_ITEM_EDGE)
    return TFSM_NONE;

  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[first.id]];
  for (guint i = 0; i < arrow->n_captions; i++)
    if (tfsm_selection_has (selection,
                            tfsm_edge_item (scene->captions[arrow->first_caption + i].edge)))
      count++;
  return count == tfsm_selection_count (selection, TFSM_ITEM_EDGE) ? scene->arrow_of_edge[first.id]
                                                                   : TFSM_NONE;
}

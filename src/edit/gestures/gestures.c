#include "edit/gestures/gestures.h"

#include "diagram/layout/reroute.h"
#include "edit/commands.h"
#include "edit/operations.h"

#define DRAG_THRESHOLD 4.0 /* in pixels of the screen */

TfsmGestures *
tfsm_gestures_new (TfsmBuffer *buffer)
{
  TfsmGestures *gestures = g_new0 (TfsmGestures, 1);

  gestures->buffer = buffer;
  gestures->pointer.zoom = 1;
  gestures->hover = TFSM_NO_HIT;
  tfsm_gestures_sync (gestures);
  return gestures;
}

static void
end_gesture (TfsmGestures *gestures)
{
  gestures->gesture = TFSM_GESTURE_NONE;
  g_clear_pointer (&gestures->subject, tfsm_selection_free);
  g_clear_pointer (&gestures->preview, tfsm_scene_unref);
  g_clear_pointer (&gestures->selected_before, tfsm_selection_free);
}

void
tfsm_gestures_free (TfsmGestures *gestures)
{
  end_gesture (gestures);
  g_clear_pointer (&gestures->scene, tfsm_scene_unref);
  g_free (gestures);
}

void
tfsm_gestures_sync (TfsmGestures *gestures)
{
  TfsmScene *scene = tfsm_buffer_is_drawable (gestures->buffer) ? gestures->buffer->scene : NULL;

  if (scene == gestures->scene)
    return;
  end_gesture (gestures);
  g_clear_pointer (&gestures->scene, tfsm_scene_unref);
  gestures->scene = scene ? tfsm_scene_ref (scene) : NULL;
  gestures->hover = TFSM_NO_HIT;
}

static gboolean
is_on_state (TfsmHit hit)
{
  return hit.kind == TFSM_HIT_STATE || hit.kind == TFSM_HIT_RIM;
}

static TfsmHit
card_of (const TfsmScene *scene, TfsmHit line)
{
  return (TfsmHit){ TFSM_HIT_STATE, tfsm_state_item (tfsm_hit_state (scene, line)), TFSM_NONE };
}

static TfsmPoint
new_state_place (const TfsmGestures *gestures)
{
  return tfsm_snap (gestures->scene, NULL, tfsm_new_node (gestures->pointer.at),
                    gestures->pointer.zoom, gestures->pointer.loose)
      .centre;
}

void
tfsm_gestures_aim (TfsmGestures *gestures, TfsmId state, TfsmPoint point)
{
  gestures->aim = state;
  gestures->snap = tfsm_snap (gestures->scene, NULL, tfsm_new_node (point), gestures->pointer.zoom,
                              gestures->pointer.loose);
}

static void
begin_aiming (TfsmGestures *gestures, TfsmGesture gesture, TfsmItem item)
{
  const TfsmEdge *edge =
      item.kind == TFSM_ITEM_EDGE ? tfsm_machine_edge (gestures->scene->machine, item.id) : NULL;

  gestures->gesture = gesture;
  gestures->subject = tfsm_selection_copy (gestures->buffer->selection);
  gestures->grabbed.item = item;
  gestures->anchor = gestures->aim = item.id;
  if (edge)
    {
      gestures->anchor = gesture == TFSM_GESTURE_HEAD ? edge->source : edge->target;
      gestures->aim = gesture == TFSM_GESTURE_HEAD ? edge->target : edge->source;
    }
}

gboolean
tfsm_gestures_begin (TfsmGestures *gestures, TfsmGesture gesture)
{
  const TfsmSelection *selection = gestures->buffer->selection;
  gboolean for_edge = gesture == TFSM_GESTURE_HEAD || gesture == TFSM_GESTURE_TAIL;

  tfsm_gestures_sync (gestures);
  if (!gestures->scene)
    return FALSE;

  TfsmItem item = for_edge ? tfsm_selection_first (selection) : tfsm_selection_single (selection);
  if (for_edge ? tfsm_selected_arrow (gestures->scene, selection) == TFSM_NONE
               : item.id == TFSM_NONE || item.kind != TFSM_ITEM_STATE)
    return FALSE;
  end_gesture (gestures);
  gestures->held = FALSE;
  begin_aiming (gestures, gesture, item);
  return TRUE;
}

static void
select_on_press (TfsmGestures *gestures, TfsmHit hit)
{
  const TfsmSelection *current = gestures->buffer->selection;
  gboolean was_selected = tfsm_selection_has (current, hit.item);

  /* What is selected stays so for now, since a drag may be about to move all of it. */
  if (hit.kind == TFSM_HIT_HEAD || hit.kind == TFSM_HIT_TAIL
      || (was_selected && is_on_state (hit) && !gestures->pointer.extend))
    return;

  TfsmSelection *selection =
      gestures->pointer.extend ? tfsm_selection_copy (current) : tfsm_selection_new ();
  tfsm_select_hit (selection, gestures->scene, hit, !(gestures->pointer.extend && was_selected));
  tfsm_buffer_select (gestures->buffer, selection);
}

TfsmPrompt *
tfsm_gestures_press (TfsmGestures *gestures, TfsmPointer pointer, guint count)
{
  tfsm_gestures_move (gestures, pointer);
  if (!gestures->scene)
    return NULL;
  if (tfsm_gestures_is_aiming (gestures))
    return tfsm_gestures_finish (gestures);

  TfsmHit hit = gestures->hover;
  end_gesture (gestures);
  if (hit.kind == TFSM_HIT_NOTHING && (count == 2 || gestures->tool == TFSM_TOOL_STATE))
    return tfsm_prompt_new_state (gestures->buffer, new_state_place (gestures));
  if (count == 2 && !pointer.extend)
    return tfsm_prompt_new (gestures->buffer, hit.item);

  gestures->gesture = TFSM_GESTURE_PRESSED;
  gestures->held = TRUE;
  gestures->origin = pointer.at;
  gestures->grabbed = hit;
  gestures->selected_before = tfsm_selection_copy (gestures->buffer->selection);
  select_on_press (gestures, hit);
  return NULL;
}

static void
begin_preview (TfsmGestures *gestures, TfsmGesture gesture)
{
  gestures->gesture = gesture;
  gestures->subject = tfsm_selection_copy (gestures->buffer->selection);
  gestures->preview = tfsm_scene_copy (gestures->scene);
}

static TfsmGesture
connecting_gesture (const TfsmGestures *gestures)
{
  return gestures->tool == TFSM_TOOL_TIMEOUT ? TFSM_GESTURE_TIMEOUT : TFSM_GESTURE_TRANSITION;
}

static void
begin_drag (TfsmGestures *gestures)
{
  /* A card is held by its lines as well. */
  if (gestures->grabbed.kind == TFSM_HIT_LINE)
    {
      gestures->grabbed = card_of (gestures->scene, gestures->grabbed);
      tfsm_buffer_select (gestures->buffer,
                          tfsm_selection_has (gestures->selected_before, gestures->grabbed.item)
                              ? tfsm_selection_copy (gestures->selected_before)
                              : tfsm_selection_new ());
    }

  TfsmHit hit = gestures->grabbed;
  if (hit.kind == TFSM_HIT_NOTHING)
    gestures->gesture = TFSM_GESTURE_BAND;
  else if (hit.kind == TFSM_HIT_RIM
           || (hit.kind == TFSM_HIT_STATE && gestures->tool >= TFSM_TOOL_TRANSITION))
    begin_aiming (gestures, connecting_gesture (gestures), hit.item);
  else if (hit.kind == TFSM_HIT_START)
    begin_aiming (gestures, TFSM_GESTURE_START, hit.item);
  else if (hit.kind == TFSM_HIT_HEAD || hit.kind == TFSM_HIT_TAIL)
    begin_aiming (gestures, hit.kind == TFSM_HIT_HEAD ? TFSM_GESTURE_HEAD : TFSM_GESTURE_TAIL,
                  hit.item);
  else
    {
      TfsmSelection *selection = tfsm_selection_copy (gestures->buffer->selection);

      tfsm_select_hit (selection, gestures->scene, hit, TRUE);
      tfsm_buffer_select (gestures->buffer, selection);
      begin_preview (gestures, hit.kind == TFSM_HIT_STATE   ? TFSM_GESTURE_MOVE
                               : hit.kind == TFSM_HIT_CURVE ? TFSM_GESTURE_BEND
                                                            : TFSM_GESTURE_LABEL);
    }
}

static void
drag_states (TfsmGestures *gestures, TfsmPoint way)
{
  const TfsmSelection *moving = gestures->subject;
  TfsmScene *preview = gestures->preview;
  TfsmNode lead = gestures->scene->nodes[gestures->grabbed.item.id];
  TfsmPoint start = lead.centre;

  lead.centre = tfsm_point_add (start, way);
  gestures->snap =
      tfsm_snap (gestures->scene, moving, lead, gestures->pointer.zoom, gestures->pointer.loose);
  way = tfsm_point_subtract (gestures->snap.centre, start);
  for (TfsmId state = 0; state < preview->n_nodes; state++)
    if (tfsm_selection_has (moving, tfsm_state_item (state)))
      preview->nodes[state].centre = tfsm_point_add (gestures->scene->nodes[state].centre, way);
  tfsm_reroute (preview, gestures->scene, NULL);
}

static void
drag_arrow (TfsmGestures *gestures, TfsmPoint way)
{
  TfsmId id = gestures->grabbed.arrow;
  TfsmArrow *arrow = &gestures->preview->arrows[id];

  if (gestures->gesture == TFSM_GESTURE_BEND)
    tfsm_bend_through (gestures->preview, arrow, gestures->pointer.at);
  else
    tfsm_move_label (arrow,
                     tfsm_point_add (tfsm_rect_centre (gestures->scene->arrows[id].label), way));

  tfsm_reroute (gestures->preview, gestures->scene, NULL);
}

static void
drag_band (TfsmGestures *gestures)
{
  TfsmSelection *selection = gestures->pointer.extend
                                 ? tfsm_selection_copy (gestures->selected_before)
                                 : tfsm_selection_new ();

  tfsm_select_band (selection, gestures->scene,
                    tfsm_rect_between (gestures->origin, gestures->pointer.at));
  tfsm_buffer_select (gestures->buffer, selection);
}

void
tfsm_gestures_move (TfsmGestures *gestures, TfsmPointer pointer)
{
  TfsmPoint way = tfsm_point_subtract (pointer.at, gestures->origin);

  tfsm_gestures_sync (gestures);
  gestures->pointer = pointer;
  if (!gestures->scene)
    return;
  if (gestures->gesture == TFSM_GESTURE_PRESSED
      && hypot (way.x, way.y) * pointer.zoom > DRAG_THRESHOLD)
    begin_drag (gestures);

  if (gestures->gesture == TFSM_GESTURE_NONE)
    {
      gestures->hover =
          tfsm_hit_test (gestures->scene, gestures->buffer->selection, pointer.at, pointer.zoom);
      if (gestures->hover.kind == TFSM_HIT_LINE && gestures->tool >= TFSM_TOOL_TRANSITION)
        gestures->hover = card_of (gestures->scene, gestures->hover);
    }
  else if (tfsm_gestures_is_aiming (gestures))
    tfsm_gestures_aim (gestures, tfsm_state_at (gestures->scene, pointer.at, pointer.zoom),
                       pointer.at);
  else if (gestures->gesture == TFSM_GESTURE_BAND)
    drag_band (gestures);
  else if (gestures->gesture == TFSM_GESTURE_MOVE)
    drag_states (gestures, way);
  else if (gestures->preview)
    drag_arrow (gestures, way);
}

void
tfsm_gestures_leave (TfsmGestures *gestures)
{
  gestures->hover = TFSM_NO_HIT;
}

static void
reconnect (TfsmGestures *gestures, TfsmGesture gesture, const TfsmSelection *edges)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (gestures->buffer);
  TfsmId end =
      gestures->aim == TFSM_NONE ? tfsm_add_state (machine, gestures->snap.centre) : gestures->aim;

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_selection_has (edges, tfsm_edge_item (edge)))
      tfsm_reconnect (machine, edge, gesture == TFSM_GESTURE_HEAD ? gestures->anchor : end,
                      gesture == TFSM_GESTURE_HEAD ? end : gestures->anchor);
  tfsm_buffer_commit (gestures->buffer, machine, NULL, 0);
}

TfsmPrompt *
tfsm_gestures_finish (TfsmGestures *gestures)
{
  TfsmGesture gesture = gestures->gesture;
  g_autoptr (TfsmSelection) subject = g_steal_pointer (&gestures->subject);

  end_gesture (gestures);
  if (gesture == TFSM_GESTURE_TRANSITION || gesture == TFSM_GESTURE_TIMEOUT)
    return tfsm_prompt_new_edge (gestures->buffer, gestures->anchor, gestures->aim,
                                 gestures->snap.centre, gesture == TFSM_GESTURE_TIMEOUT);
  if (gesture != TFSM_GESTURE_START)
    reconnect (gestures, gesture, subject);
  else if (gestures->aim != TFSM_NONE)
    tfsm_set_initial (gestures->buffer, gestures->aim);
  return NULL;
}

static void
drop (TfsmGestures *gestures)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (gestures->buffer);
  const TfsmScene *preview = gestures->preview;
  g_autoptr (GBytes) routes = tfsm_scene_routes (preview);

  for (TfsmId state = 0; state < preview->n_nodes; state++)
    tfsm_place_state (machine, state, preview->nodes[state].centre);
  if (gestures->gesture != TFSM_GESTURE_MOVE)
    tfsm_store_arrow_drawing (machine, preview, &preview->arrows[gestures->grabbed.arrow]);
  end_gesture (gestures);
  tfsm_buffer_commit_routed (gestures->buffer, machine, routes);
}

TfsmPrompt *
tfsm_gestures_release (TfsmGestures *gestures)
{
  tfsm_gestures_sync (gestures);
  if (gestures->gesture == TFSM_GESTURE_NONE || !gestures->held)
    return NULL;
  if (tfsm_gestures_is_aiming (gestures))
    return tfsm_gestures_finish (gestures);
  if (gestures->preview)
    {
      drop (gestures);
      return NULL;
    }

  gboolean clicked_state = gestures->gesture == TFSM_GESTURE_PRESSED
                           && is_on_state (gestures->grabbed) && !gestures->pointer.extend;
  end_gesture (gestures);
  if (clicked_state)
    tfsm_buffer_select (gestures->buffer, tfsm_selection_new_for (gestures->grabbed.item));
  if (clicked_state && gestures->tool >= TFSM_TOOL_TRANSITION)
    tfsm_gestures_begin (gestures, connecting_gesture (gestures));
  return NULL;
}

gboolean
tfsm_gestures_cancel (TfsmGestures *gestures)
{
  tfsm_gestures_sync (gestures);
  if (gestures->gesture == TFSM_GESTURE_NONE)
    return FALSE;

  TfsmSelection *before = g_steal_pointer (&gestures->selected_before);
  end_gesture (gestures);
  if (before)
    tfsm_buffer_select (gestures->buffer, before);
  return TRUE;
}

const char *
tfsm_gestures_cursor (const TfsmGestures *gestures)
{
  static const char *const cursors[] = {
    [TFSM_HIT_NOTHING] = "default", [TFSM_HIT_STATE] = "move",     [TFSM_HIT_RIM] = "crosshair",
    [TFSM_HIT_CAPTION] = "pointer", [TFSM_HIT_CURVE] = "grab",     [TFSM_HIT_START] = "grab",
    [TFSM_HIT_TAIL] = "crosshair",  [TFSM_HIT_HEAD] = "crosshair", [TFSM_HIT_LINE] = "pointer",
  };

  if (tfsm_gestures_is_aiming (gestures)
      || (is_on_state (gestures->hover) && gestures->tool >= TFSM_TOOL_TRANSITION))
    return "crosshair";
  if (gestures->preview)
    return "grabbing";
  return gestures->hover.kind == TFSM_HIT_NOTHING && gestures->tool == TFSM_TOOL_STATE
             ? "copy"
             : cursors[gestures->hover.kind];
}

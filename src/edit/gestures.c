#include "edit/gestures.h"

#include "diagram/layout/router.h"
#include "diagram/scene/arrow-shape.h"
#include "edit/commands.h"
#include "edit/operations.h"

#define DRAG_THRESHOLD 4.0 /* in pixels of the screen */

/* Up to this size, the whole scene gives way to what is dragged; beyond it, only its own arrows
 * follow until it is dropped. */
#define MOST_LIVE_ARROWS 32

TfsmEditor *
tfsm_editor_new (TfsmBuffer *buffer)
{
  TfsmEditor *editor = g_new0 (TfsmEditor, 1);

  editor->buffer = buffer;
  editor->pointer.zoom = 1;
  editor->hover = TFSM_NO_HIT;
  tfsm_editor_sync (editor);
  return editor;
}

static void
end_gesture (TfsmEditor *editor)
{
  editor->gesture = TFSM_GESTURE_NONE;
  g_clear_pointer (&editor->clutter, tfsm_clutter_free);
  g_clear_pointer (&editor->backdrop, tfsm_backdrop_free);
  g_clear_pointer (&editor->preview, tfsm_scene_unref);
  g_clear_pointer (&editor->selected_before, tfsm_selection_free);
}

void
tfsm_editor_free (TfsmEditor *editor)
{
  end_gesture (editor);
  g_clear_pointer (&editor->scene, tfsm_scene_unref);
  g_free (editor);
}

void
tfsm_editor_sync (TfsmEditor *editor)
{
  TfsmScene *scene = tfsm_buffer_is_drawable (editor->buffer) ? editor->buffer->scene : NULL;

  if (scene == editor->scene)
    return;
  end_gesture (editor);
  g_clear_pointer (&editor->scene, tfsm_scene_unref);
  editor->scene = scene ? tfsm_scene_ref (scene) : NULL;
  editor->hover = TFSM_NO_HIT;
}

static gboolean
is_on_state (TfsmHit hit)
{
  return hit.kind == TFSM_HIT_STATE || hit.kind == TFSM_HIT_RIM;
}

static TfsmPoint
new_state_place (const TfsmEditor *editor)
{
  return tfsm_snap (editor->scene, NULL, tfsm_new_node (editor->pointer.at), editor->pointer.zoom,
                    editor->pointer.loose)
      .centre;
}

void
tfsm_editor_aim (TfsmEditor *editor, TfsmId state, TfsmPoint point)
{
  editor->aim = state;
  editor->snap = tfsm_snap (editor->scene, NULL, tfsm_new_node (point), editor->pointer.zoom,
                            editor->pointer.loose);
}

static void
begin_aiming (TfsmEditor *editor, TfsmGesture gesture, TfsmItem item)
{
  const TfsmEdge *edge =
      item.kind == TFSM_ITEM_EDGE ? tfsm_machine_edge (editor->scene->machine, item.id) : NULL;

  editor->gesture = gesture;
  editor->grabbed.item = item;
  editor->anchor = editor->aim = item.id;
  if (edge)
    {
      editor->anchor = gesture == TFSM_GESTURE_HEAD ? edge->source : edge->target;
      editor->aim = gesture == TFSM_GESTURE_HEAD ? edge->target : edge->source;
    }
}

gboolean
tfsm_editor_begin (TfsmEditor *editor, TfsmGesture gesture)
{
  const TfsmSelection *selection = editor->buffer->selection;
  gboolean for_edge = gesture == TFSM_GESTURE_HEAD || gesture == TFSM_GESTURE_TAIL;

  tfsm_editor_sync (editor);
  if (!editor->scene)
    return FALSE;

  TfsmItem item = for_edge ? tfsm_selection_first (selection) : tfsm_selection_single (selection);
  if (for_edge ? tfsm_selected_arrow (editor->scene, selection) == TFSM_NONE
               : item.id == TFSM_NONE || item.kind != TFSM_ITEM_STATE)
    return FALSE;
  end_gesture (editor);
  editor->held = FALSE;
  begin_aiming (editor, gesture, item);
  return TRUE;
}

static void
select_on_press (TfsmEditor *editor, TfsmHit hit)
{
  const TfsmSelection *current = editor->buffer->selection;
  gboolean was_selected = tfsm_selection_has (current, hit.item);

  /* What is selected stays so for now, since a drag may be about to move all of it. */
  if (hit.kind == TFSM_HIT_HEAD || hit.kind == TFSM_HIT_TAIL
      || (was_selected && is_on_state (hit) && !editor->pointer.extend))
    return;

  TfsmSelection *selection =
      editor->pointer.extend ? tfsm_selection_copy (current) : tfsm_selection_new ();
  tfsm_select_hit (selection, editor->scene, hit, !(editor->pointer.extend && was_selected));
  tfsm_buffer_select (editor->buffer, selection);
}

TfsmPrompt *
tfsm_editor_press (TfsmEditor *editor, TfsmPointer pointer, guint count)
{
  tfsm_editor_move (editor, pointer);
  if (!editor->scene)
    return NULL;
  if (tfsm_editor_is_aiming (editor))
    return tfsm_editor_finish (editor);

  TfsmHit hit = editor->hover;
  end_gesture (editor);
  if (hit.kind == TFSM_HIT_NOTHING && (count == 2 || editor->tool == TFSM_TOOL_STATE))
    return tfsm_prompt_new_state (editor->buffer, new_state_place (editor));
  if (count == 2 && !pointer.extend)
    return tfsm_prompt_new (editor->buffer, hit.item);

  editor->gesture = TFSM_GESTURE_PRESSED;
  editor->held = TRUE;
  editor->origin = pointer.at;
  editor->grabbed = hit;
  editor->selected_before = tfsm_selection_copy (editor->buffer->selection);
  select_on_press (editor, hit);
  return NULL;
}

static void
begin_preview (TfsmEditor *editor, TfsmGesture gesture)
{
  editor->gesture = gesture;
  editor->preview = tfsm_scene_copy (editor->scene);
  if (editor->preview->n_arrows <= MOST_LIVE_ARROWS)
    return;

  editor->clutter = tfsm_clutter_new (editor->preview);
  editor->backdrop = tfsm_backdrop_new ();
  for (TfsmId arrow = 0; arrow < editor->preview->n_arrows; arrow++)
    {
      tfsm_clutter_put_curve (editor->clutter, arrow);
      tfsm_clutter_put_label (editor->clutter, arrow);
    }
}

static TfsmGesture
connecting_gesture (const TfsmEditor *editor)
{
  return editor->tool == TFSM_TOOL_TIMEOUT ? TFSM_GESTURE_TIMEOUT : TFSM_GESTURE_TRANSITION;
}

static void
begin_drag (TfsmEditor *editor)
{
  TfsmHit hit = editor->grabbed;

  if (hit.kind == TFSM_HIT_NOTHING)
    editor->gesture = TFSM_GESTURE_BAND;
  else if (hit.kind == TFSM_HIT_RIM
           || (hit.kind == TFSM_HIT_STATE && editor->tool >= TFSM_TOOL_TRANSITION))
    begin_aiming (editor, connecting_gesture (editor), hit.item);
  else if (hit.kind == TFSM_HIT_START)
    begin_aiming (editor, TFSM_GESTURE_START, hit.item);
  else if (hit.kind == TFSM_HIT_HEAD || hit.kind == TFSM_HIT_TAIL)
    begin_aiming (editor, hit.kind == TFSM_HIT_HEAD ? TFSM_GESTURE_HEAD : TFSM_GESTURE_TAIL,
                  hit.item);
  else
    {
      TfsmSelection *selection = tfsm_selection_copy (editor->buffer->selection);

      tfsm_select_hit (selection, editor->scene, hit, TRUE);
      tfsm_buffer_select (editor->buffer, selection);
      begin_preview (editor, hit.kind == TFSM_HIT_STATE   ? TFSM_GESTURE_MOVE
                             : hit.kind == TFSM_HIT_CURVE ? TFSM_GESTURE_BEND
                                                          : TFSM_GESTURE_LABEL);
    }
}

static void
drag_states (TfsmEditor *editor, TfsmPoint way)
{
  const TfsmSelection *moving = editor->buffer->selection;
  TfsmScene *preview = editor->preview;
  TfsmNode lead = editor->scene->nodes[editor->grabbed.item.id];
  TfsmPoint start = lead.centre;

  lead.centre = tfsm_point_add (start, way);
  editor->snap =
      tfsm_snap (editor->scene, moving, lead, editor->pointer.zoom, editor->pointer.loose);
  way = tfsm_point_subtract (editor->snap.centre, start);
  for (TfsmId state = 0; state < preview->n_nodes; state++)
    if (tfsm_selection_has (moving, tfsm_state_item (state)))
      {
        preview->nodes[state].centre = tfsm_point_add (editor->scene->nodes[state].centre, way);
        if (editor->clutter)
          tfsm_clutter_put_node (editor->clutter, state);
      }
  if (!editor->clutter)
    {
      tfsm_route (preview);
      return;
    }

  /* An arrow with both ends in the hand keeps its shape. The others are routed again. */
  for (int ends = 2; ends >= 1; ends--)
    for (TfsmId id = 0; id < preview->n_arrows; id++)
      {
        TfsmArrow *arrow = &preview->arrows[id];

        if (tfsm_selection_has (moving, tfsm_state_item (arrow->source))
                + tfsm_selection_has (moving, tfsm_state_item (arrow->target))
            != ends)
          continue;
        if (ends == 1)
          tfsm_route_arrow (preview, editor->clutter, id);
        else
          {
            *arrow = tfsm_arrow_moved (editor->scene->arrows[id], way);
            tfsm_clutter_put_curve (editor->clutter, id);
            tfsm_clutter_put_label (editor->clutter, id);
          }
      }
}

static void
drag_arrow (TfsmEditor *editor, TfsmPoint way)
{
  TfsmId id = editor->grabbed.arrow;
  TfsmArrow *arrow = &editor->preview->arrows[id];

  if (editor->gesture == TFSM_GESTURE_BEND)
    tfsm_wish_curve (editor->preview, arrow, editor->pointer.at);
  else
    tfsm_wish_label (arrow,
                     tfsm_point_add (tfsm_rect_centre (editor->scene->arrows[id].label), way));

  if (editor->clutter)
    tfsm_route_arrow (editor->preview, editor->clutter, id);
  else
    tfsm_route (editor->preview);
}

static void
drag_band (TfsmEditor *editor)
{
  TfsmSelection *selection = editor->pointer.extend ? tfsm_selection_copy (editor->selected_before)
                                                    : tfsm_selection_new ();

  tfsm_select_band (selection, editor->scene,
                    tfsm_rect_between (editor->origin, editor->pointer.at));
  tfsm_buffer_select (editor->buffer, selection);
}

void
tfsm_editor_move (TfsmEditor *editor, TfsmPointer pointer)
{
  TfsmPoint way = tfsm_point_subtract (pointer.at, editor->origin);

  tfsm_editor_sync (editor);
  editor->pointer = pointer;
  if (!editor->scene)
    return;
  if (editor->gesture == TFSM_GESTURE_PRESSED
      && hypot (way.x, way.y) * pointer.zoom > DRAG_THRESHOLD)
    begin_drag (editor);

  if (editor->gesture == TFSM_GESTURE_NONE)
    editor->hover =
        tfsm_hit_test (editor->scene, editor->buffer->selection, pointer.at, pointer.zoom);
  else if (tfsm_editor_is_aiming (editor))
    tfsm_editor_aim (editor, tfsm_state_at (editor->scene, pointer.at, pointer.zoom), pointer.at);
  else if (editor->gesture == TFSM_GESTURE_BAND)
    drag_band (editor);
  else if (editor->gesture == TFSM_GESTURE_MOVE)
    drag_states (editor, way);
  else if (editor->preview)
    drag_arrow (editor, way);
}

void
tfsm_editor_leave (TfsmEditor *editor)
{
  editor->hover = TFSM_NO_HIT;
}

static void
reconnect_selection (TfsmEditor *editor, TfsmGesture gesture)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (editor->buffer);
  TfsmId end =
      editor->aim == TFSM_NONE ? tfsm_add_state (machine, editor->snap.centre) : editor->aim;

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_selection_has (editor->buffer->selection, tfsm_edge_item (edge)))
      tfsm_reconnect (machine, edge, gesture == TFSM_GESTURE_HEAD ? editor->anchor : end,
                      gesture == TFSM_GESTURE_HEAD ? end : editor->anchor);
  tfsm_buffer_commit (editor->buffer, machine, NULL, 0);
}

TfsmPrompt *
tfsm_editor_finish (TfsmEditor *editor)
{
  TfsmGesture gesture = editor->gesture;

  end_gesture (editor);
  if (gesture == TFSM_GESTURE_TRANSITION || gesture == TFSM_GESTURE_TIMEOUT)
    return tfsm_prompt_new_edge (editor->buffer, editor->anchor, editor->aim, editor->snap.centre,
                                 gesture == TFSM_GESTURE_TIMEOUT);
  if (gesture != TFSM_GESTURE_START)
    reconnect_selection (editor, gesture);
  else if (editor->aim != TFSM_NONE)
    tfsm_set_initial (editor->buffer, editor->aim);
  return NULL;
}

static void
drop (TfsmEditor *editor)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (editor->buffer);
  const TfsmScene *preview = editor->preview;

  for (TfsmId state = 0; state < preview->n_nodes; state++)
    tfsm_place_state (machine, state, preview->nodes[state].centre);
  if (editor->gesture != TFSM_GESTURE_MOVE)
    tfsm_store_wishes (machine, preview, &preview->arrows[editor->grabbed.arrow]);
  end_gesture (editor);
  tfsm_buffer_commit (editor->buffer, machine, NULL, 0);
}

TfsmPrompt *
tfsm_editor_release (TfsmEditor *editor)
{
  tfsm_editor_sync (editor);
  if (editor->gesture == TFSM_GESTURE_NONE || !editor->held)
    return NULL;
  if (tfsm_editor_is_aiming (editor))
    return tfsm_editor_finish (editor);
  if (editor->preview)
    {
      drop (editor);
      return NULL;
    }

  gboolean clicked_state = editor->gesture == TFSM_GESTURE_PRESSED && is_on_state (editor->grabbed)
                           && !editor->pointer.extend;
  end_gesture (editor);
  if (clicked_state)
    tfsm_buffer_select (editor->buffer, tfsm_selection_new_for (editor->grabbed.item));
  if (clicked_state && editor->tool >= TFSM_TOOL_TRANSITION)
    tfsm_editor_begin (editor, connecting_gesture (editor));
  return NULL;
}

gboolean
tfsm_editor_cancel (TfsmEditor *editor)
{
  tfsm_editor_sync (editor);
  if (editor->gesture == TFSM_GESTURE_NONE)
    return FALSE;

  TfsmSelection *before = g_steal_pointer (&editor->selected_before);
  end_gesture (editor);
  if (before)
    tfsm_buffer_select (editor->buffer, before);
  return TRUE;
}

const char *
tfsm_editor_cursor (const TfsmEditor *editor)
{
  static const char *const cursors[] = {
    [TFSM_HIT_NOTHING] = "default", [TFSM_HIT_STATE] = "move",     [TFSM_HIT_RIM] = "crosshair",
    [TFSM_HIT_CAPTION] = "pointer", [TFSM_HIT_CURVE] = "grab",     [TFSM_HIT_START] = "grab",
    [TFSM_HIT_TAIL] = "crosshair",  [TFSM_HIT_HEAD] = "crosshair",
  };

  if (tfsm_editor_is_aiming (editor)
      || (is_on_state (editor->hover) && editor->tool >= TFSM_TOOL_TRANSITION))
    return "crosshair";
  if (editor->preview)
    return "grabbing";
  return editor->hover.kind == TFSM_HIT_NOTHING && editor->tool == TFSM_TOOL_STATE
             ? "copy"
             : cursors[editor->hover.kind];
}

#include "edit/commands.h"

#include "core/model/behaviour.h"
#include "diagram/layout/reroute.h"
#include "diagram/scene/arrow-shape.h"
#include "edit/operations.h"
#include "formats/expand-labels.h"

/* A bend within this many degrees of straight is straight, and a loop this near an eighth of the
 * circle stands there. */
#define STRAIGHT_REACH 4.0
#define ANGLE_REACH 5.0

void
tfsm_select_all (TfsmBuffer *buffer)
{
  TfsmSelection *all = tfsm_selection_new ();

  for (TfsmId state = 0; state < buffer->machine->states->len; state++)
    tfsm_selection_set (all, tfsm_state_item (state), TRUE);
  for (TfsmId edge = 0; edge < buffer->machine->edges->len; edge++)
    tfsm_selection_set (all, tfsm_edge_item (edge), TRUE);
  tfsm_buffer_select (buffer, all);
}

void
tfsm_delete_selection (TfsmBuffer *buffer)
{
  g_autoptr (TfsmMachine) placed = tfsm_buffer_begin (buffer);
  g_autoptr (TfsmMachine) machine = tfsm_machine_copy (placed, buffer->selection);

  tfsm_buffer_commit (buffer, machine, tfsm_selection_new (), 0);
}

static void
forget_start_route (TfsmMachine *machine)
{
  if (machine->notes[TFSM_PART_INITIAL])
    machine->notes[TFSM_PART_INITIAL]->drawing.has_route = FALSE;
}

void
tfsm_set_initial (TfsmBuffer *buffer, TfsmId state)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);

  machine->initial = state;
  if (state != buffer->machine->initial)
    forget_start_route (machine);
  tfsm_buffer_commit (buffer, machine, NULL, 0);
}

void
tfsm_store_arrow_drawing (TfsmMachine *machine, const TfsmScene *scene, const TfsmArrow *arrow)
{
  for (guint i = 0; i < arrow->n_captions; i++)
    {
      TfsmEdge *edge = tfsm_machine_edge (machine, scene->captions[arrow->first_caption + i].edge);

      tfsm_notes_ensure (&edge->notes)->drawing = arrow->drawing;
      edge->notes->drawing.has_route = FALSE;
    }
}

void
tfsm_bend_through (const TfsmScene *scene, TfsmArrow *arrow, TfsmPoint point)
{
  TfsmPoint from = scene->nodes[arrow->source].centre;

  if (tfsm_arrow_is_loop (arrow))
    {
      double angle = tfsm_angle (tfsm_point_subtract (point, from));
      double off = remainder (angle, 45);

      tfsm_drawing_set (&arrow->drawing, TFSM_DRAWING_ANGLE,
                        fmod (round (fabs (off) < ANGLE_REACH ? angle - off : angle) + 360, 360));
      return;
    }

  double bend = round (tfsm_arc_bend_through (from, scene->nodes[arrow->target].centre, point));
  tfsm_drawing_set (
      &arrow->drawing, TFSM_DRAWING_BEND,
      fabs (bend) < STRAIGHT_REACH ? 0 : CLAMP (bend, -TFSM_LARGEST_BEND, TFSM_LARGEST_BEND));
}

/* The curve is fixed too, or it could move and take the label with it. */
void
tfsm_move_label (TfsmArrow *arrow, TfsmPoint point)
{
  TfsmPoint offset = tfsm_point_subtract (point, tfsm_arrow_middle (arrow));

  if (!arrow->on_spline)
    tfsm_drawing_set (&arrow->drawing,
                      tfsm_arrow_is_loop (arrow) ? TFSM_DRAWING_ANGLE : TFSM_DRAWING_BEND,
                      arrow->turn);
  tfsm_drawing_set (&arrow->drawing, TFSM_DRAWING_LABEL_X, round (offset.x));
  tfsm_drawing_set (&arrow->drawing, TFSM_DRAWING_LABEL_Y, round (offset.y));
}

static void
change_arrows (TfsmBuffer *buffer,
               void (*change) (TfsmArrow *arrow, TfsmPoint way),
               TfsmPoint way,
               guint series)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_selection_has (buffer->selection, tfsm_edge_item (edge)))
      {
        TfsmArrow arrow = buffer->scene->arrows[buffer->scene->arrow_of_edge[edge]];

        if (arrow.inside)
          continue;
        change (&arrow, way);
        tfsm_store_arrow_drawing (machine, buffer->scene, &arrow);
      }
  tfsm_buffer_commit (buffer, machine, NULL, series);
}

/* Turns by a degree for each pixel, in the sense that takes the middle of the curve along @way. */
static void
turn_arrow (TfsmArrow *arrow, TfsmPoint way)
{
  TfsmPoint along = tfsm_curve_direction (&arrow->curve, 0.5);
  double amount = fabs (way.x + way.y);

  if (tfsm_arrow_is_loop (arrow))
    {
      double wanted = tfsm_angle_difference (tfsm_angle (way), arrow->turn);

      tfsm_drawing_set (
          &arrow->drawing, TFSM_DRAWING_ANGLE,
          fmod (round (arrow->turn + CLAMP (wanted, -1.5 * amount, 1.5 * amount)) + 360, 360));
      return;
    }

  double bend = arrow->turn + (way.x * along.y - way.y * along.x >= 0 ? amount : -amount);
  tfsm_drawing_set (&arrow->drawing, TFSM_DRAWING_BEND,
                    CLAMP (bend, -TFSM_LARGEST_BEND, TFSM_LARGEST_BEND));
}

static void
shift_label (TfsmArrow *arrow, TfsmPoint way)
{
  tfsm_move_label (arrow, tfsm_point_add (tfsm_rect_centre (arrow->label), way));
}

void
tfsm_nudge (TfsmBuffer *buffer, TfsmPoint way, guint series)
{
  if (tfsm_selection_count (buffer->selection, TFSM_ITEM_STATE) == 0)
    {
      change_arrows (buffer, turn_arrow, way, series);
      return;
    }

  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_selection_has (buffer->selection, tfsm_state_item (state)))
      tfsm_place_state (machine, state, tfsm_point_add (buffer->scene->nodes[state].centre, way));
  tfsm_buffer_commit (buffer, machine, NULL, series);
}

void
tfsm_nudge_labels (TfsmBuffer *buffer, TfsmPoint way, guint series)
{
  change_arrows (buffer, shift_label, way, series);
}

void
tfsm_reset_edges (TfsmBuffer *buffer)
{
  const TfsmScene *scene = buffer->scene;
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  gsize size = 0;
  TfsmRoute *routes = g_bytes_unref_to_data (tfsm_scene_routes (scene), &size);

  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_selection_has (buffer->selection, tfsm_edge_item (edge)))
      {
        TfsmArrow arrow = scene->arrows[scene->arrow_of_edge[edge]];

        arrow.drawing = (TfsmDrawing){ 0 };
        tfsm_store_arrow_drawing (machine, scene, &arrow);
        routes[scene->arrow_of_edge[edge]] = TFSM_NO_ROUTE;
      }

  g_autoptr (GBytes) bytes = g_bytes_new_take (routes, size);
  tfsm_buffer_commit_routed (buffer, machine, bytes);
}

TfsmMachine *
tfsm_without_drawing (const TfsmMachine *machine)
{
  TfsmMachine *copy = tfsm_machine_copy (machine, NULL);

  for (TfsmId state = 0; state < copy->states->len; state++)
    tfsm_notes_ensure (&tfsm_machine_state (copy, state)->notes)->drawing = (TfsmDrawing){ 0 };
  for (TfsmId edge = 0; edge < copy->edges->len; edge++)
    tfsm_notes_clear_drawing (tfsm_machine_edge (copy, edge)->notes);
  forget_start_route (copy);
  return copy;
}

void
tfsm_adopt_layout (TfsmBuffer *buffer, const TfsmScene *scene)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_copy (scene->machine, NULL);
  g_autoptr (GBytes) routes = tfsm_scene_routes (scene);

  if (buffer->scene && tfsm_scene_is_compact (buffer->scene) != tfsm_scene_is_compact (scene))
    {
      g_clear_pointer (&buffer->other_style, tfsm_scene_unref);
      buffer->other_style = tfsm_scene_ref (buffer->scene);
    }
  tfsm_store_layout (machine, scene);
  tfsm_buffer_commit_routed (buffer, machine, routes);
}

/* Gives the states and the edges of @machine the drawing data that they had in @scene. */
static void
restore_drawing (TfsmMachine *machine, const TfsmScene *scene)
{
  g_autoptr (TfsmMachine) old = tfsm_machine_copy (scene->machine, NULL);

  tfsm_store_layout (old, scene);
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      TfsmId now = tfsm_names_find (machine->state_names, tfsm_machine_state_name (old, state));

      if (now != TFSM_NONE)
        tfsm_place_state (machine, now, scene->nodes[state].centre);
    }
  if (!tfsm_same_behaviour (old, machine))
    return;
  for (TfsmId edge = 0; edge < old->edges->len; edge++)
    {
      TfsmNotes *from = tfsm_notes_ensure (&tfsm_machine_edge (old, edge)->notes);
      TfsmNotes *to = tfsm_notes_ensure (&tfsm_machine_edge (machine, edge)->notes);

      to->drawing = from->drawing;
      to->spline = g_steal_pointer (&from->spline);
    }
}

TfsmMachine *
tfsm_restyle (const TfsmBuffer *buffer, TfsmStyle style)
{
  TfsmMachine *machine = tfsm_without_drawing (buffer->machine);
  const TfsmScene *other = buffer->other_style;

  tfsm_set_style (machine, style);

  /* Cards are laid out well enough afresh, unless they come back just as they were. */
  if (other
      && (style == TFSM_STYLE_PLAIN ? !tfsm_scene_is_compact (other)
                                    : tfsm_scene_is_compact (other)
                                          && (style == TFSM_STYLE_COMPACT || style == other->style)
                                          && tfsm_same_behaviour (other->machine, machine)))
    {
      tfsm_set_style (machine, other->style);
      restore_drawing (machine, other);
    }
  return machine;
}

gboolean
tfsm_expand_buffer (TfsmBuffer *buffer, GError **error)
{
  g_autoptr (TfsmMachine) expanded =
      tfsm_expand_labels (buffer->machine, &(TfsmBudget){ TFSM_MAX_FILE_STATES }, error);

  if (expanded)
    tfsm_buffer_commit (buffer, expanded, tfsm_selection_new (), 0);
  return expanded != NULL;
}

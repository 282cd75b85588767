#include "diagram/layout/reroute.h"

#include "core/util/tuples.h"
#include "diagram/layout/router.h"
#include "diagram/scene/arrow-shape.h"

/* If an edit touches more arrows than this, they follow their states as they are. */
#define MOST_REROUTED 48
#define MOST_NEW_ARROWS 400
#define MOST_STATES_GIVEN_WAY 16

/* What the start arrow puts up with before it moves. */
#define COST_TOLERATED 10.0

/* What has to be done for an arrow. */
typedef enum
{
  WORK_NONE,
  WORK_LABEL, /* the curve keeps its turn */
  WORK_ALL,
} Work;

typedef struct
{
  TfsmScene *scene;
  const TfsmScene *previous;
  TfsmId *old_states; /* for each state its number in @previous, or TFSM_NONE */
  TfsmId *old_arrows;
  guint8 *work; /* for each arrow */
} Edit;

GBytes *
tfsm_scene_routes (const TfsmScene *scene)
{
  TfsmRoute *routes = g_new (TfsmRoute, scene->n_arrows);

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    routes[id] = tfsm_arrow_route (&scene->arrows[id]);
  return g_bytes_new_take (routes, scene->n_arrows * sizeof *routes);
}

/* A state is known by its name, or by its number if it was renamed. */
static void
match_states (Edit *edit)
{
  const TfsmMachine *now = edit->scene->machine;
  const TfsmMachine *then = edit->previous->machine;

  for (TfsmId state = 0; state < now->states->len; state++)
    {
      TfsmId old = now == then
                       ? state
                       : tfsm_names_find (then->state_names, tfsm_machine_state_name (now, state));

      if (old == TFSM_NONE && now->states->len == then->states->len
          && tfsm_names_find (now->state_names, tfsm_machine_state_name (then, state)) == TFSM_NONE)
        old = state;
      edit->old_states[state] = old;
    }
}

static gboolean
is_same_arrow (const Edit *edit, TfsmId id, TfsmId old_id)
{
  const TfsmArrow *arrow = &edit->scene->arrows[id];
  const TfsmArrow *old = &edit->previous->arrows[old_id];

  return edit->old_states[arrow->source] == old->source
         && edit->old_states[arrow->target] == old->target && arrow->stroke == old->stroke;
}

/* An arrow is known by its ends and its stroke. Only those between the first and the last that
 * are out of step need looking up. */
static void
match_arrows (Edit *edit)
{
  g_autoptr (TfsmTuples) keys = tfsm_tuples_new ();
  guint end = edit->scene->n_arrows;
  guint old_end = edit->previous->n_arrows;
  guint first = 0;

  for (; first < MIN (end, old_end) && is_same_arrow (edit, first, first); first++)
    edit->old_arrows[first] = first;
  while (first < MIN (end, old_end) && is_same_arrow (edit, end - 1, old_end - 1))
    edit->old_arrows[--end] = --old_end;

  for (const TfsmArrow *old = edit->previous->arrows + first;
       old < edit->previous->arrows + old_end; old++)
    tfsm_tuples_add_pair (keys, tfsm_pack (old->source, old->target), old->stroke);
  for (TfsmId id = first; id < end; id++)
    {
      const TfsmArrow *arrow = &edit->scene->arrows[id];
      TfsmId old =
          first
          + tfsm_tuples_add_pair (
              keys, tfsm_pack (edit->old_states[arrow->source], edit->old_states[arrow->target]),
              arrow->stroke);

      edit->old_arrows[id] = old < old_end ? old : TFSM_NONE;
    }
}

/* These two are for states that were there before. */
static TfsmPoint
movement (const Edit *edit, TfsmId state)
{
  return tfsm_point_subtract (edit->scene->nodes[state].centre,
                              edit->previous->nodes[edit->old_states[state]].centre);
}

static gboolean
is_resized (const Edit *edit, TfsmId state)
{
  const TfsmNode *node = &edit->scene->nodes[state];
  const TfsmNode *old = &edit->previous->nodes[edit->old_states[state]];

  return node->half_width != old->half_width || node->half_height != old->half_height
         || node->radius != old->radius;
}

static gboolean
same_point (TfsmPoint a, TfsmPoint b)
{
  return fabs (a.x - b.x) + fabs (a.y - b.y) < 1e-6;
}

static gboolean
has_moved (const Edit *edit, TfsmId state)
{
  return edit->old_states[state] == TFSM_NONE
         || !same_point (movement (edit, state), (TfsmPoint){ 0, 0 });
}

static gboolean
is_laid_out (const TfsmArrow *arrow)
{
  return arrow->inside || arrow->on_spline;
}

/* Gives an arrow that needs no work its old shape, moved along with its states. */
static Work
carry_over (const Edit *edit, TfsmId id)
{
  TfsmArrow *arrow = &edit->scene->arrows[id];
  const TfsmArrow *old =
      edit->old_arrows[id] == TFSM_NONE ? NULL : &edit->previous->arrows[edit->old_arrows[id]];

  /* Until the first edit on the canvas, the splines are in no file. After it, one edge of an arrow
   * has the spline, and may be the one that was deleted. */
  if (old && old->spline && !arrow->spline && edit->scene->style == edit->previous->style
      && (arrow->n_captions < old->n_captions
          || !tfsm_state_is_placed (edit->scene->machine, arrow->source)))
    {
      arrow->spline = g_bytes_ref (old->spline);
      g_ptr_array_add (edit->scene->splines, arrow->spline);
    }
  if (tfsm_follow_layout (edit->scene, id))
    return WORK_NONE;
  if (!old || is_laid_out (old))
    return WORK_ALL;

  TfsmPoint way = movement (edit, arrow->source);
  if (!same_point (way, movement (edit, arrow->target)) || arrow->usual != old->usual
      || !tfsm_drawing_equal (&arrow->drawing, &old->drawing))
    return WORK_ALL;
  if (is_resized (edit, arrow->source) || is_resized (edit, arrow->target)
      || !same_point (arrow->label_size, old->label_size))
    return WORK_LABEL;
  tfsm_arrow_copy_shape (arrow, old, way);
  return WORK_NONE;
}

/* Whether the drawing data has brought a route that it did not have before. */
static gboolean
has_new_route (const Edit *edit, TfsmId id)
{
  const TfsmDrawing *drawing = &edit->scene->arrows[id].drawing;
  const TfsmDrawing *old = edit->old_arrows[id] == TFSM_NONE
                               ? NULL
                               : &edit->previous->arrows[edit->old_arrows[id]].drawing;

  return drawing->has_route
         && !(old && old->has_route && tfsm_routes_agree (old->route, drawing->route));
}

static void
follow (Edit *edit, TfsmId id, TfsmRoute route)
{
  if (edit->work[id] != WORK_NONE
      || !tfsm_routes_agree (route, tfsm_arrow_route (&edit->scene->arrows[id])))
    tfsm_follow_route (edit->scene, id, route);
  edit->work[id] = WORK_NONE;
}

/* Labels give way to a state that has come to lie on them. So do curves, unless the scene is so
 * crowded that they cross states anyway; and one that went around the state need not any more. */
static void
give_way (Edit *edit, TfsmId state, gboolean with_curves)
{
  const TfsmScene *scene = edit->scene;
  TfsmRect bounds = tfsm_node_bounds (&scene->nodes[state]);
  TfsmRect vacated = edit->old_states[state] == TFSM_NONE
                         ? TFSM_RECT_NOTHING
                         : tfsm_node_bounds (&edit->previous->nodes[edit->old_states[state]]);

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      const TfsmArrow *arrow = &scene->arrows[id];

      if (edit->work[id] != WORK_NONE || is_laid_out (arrow)
          || (!with_curves && !tfsm_rect_meets (bounds, arrow->label)) || arrow->source == state
          || arrow->target == state)
        continue;
      if (has_moved (edit, arrow->source) && edit->old_states[state] != TFSM_NONE
          && same_point (movement (edit, arrow->source), movement (edit, state)))
        continue;
      if (with_curves
          && (tfsm_arrow_meets (arrow, bounds)
              || (arrow->turn != arrow->usual && edit->old_states[state] != TFSM_NONE
                  && has_moved (edit, state)
                  && tfsm_segment_meets_rect (arrow->curve.points[0], arrow->curve.points[3],
                                              vacated))))
        edit->work[id] = WORK_ALL;
      else if (arrow->n_captions > 0 && tfsm_rect_meets (bounds, arrow->label))
        edit->work[id] = WORK_LABEL;
    }
}

static void
touch_what_is_in_the_way (Edit *edit)
{
  const TfsmScene *scene = edit->scene;
  g_autoptr (GArray) changed = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  g_autofree gboolean *swung = g_new0 (gboolean, scene->n_nodes + 1);

  /* The arrows of a moved state swing around it, so its loops look for room again. */
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (edit->work[id] == WORK_ALL)
      swung[scene->arrows[id].source] = swung[scene->arrows[id].target] = TRUE;
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      TfsmId state = scene->arrows[id].source;

      if (state == scene->arrows[id].target && !scene->arrows[id].inside && swung[state]
          && has_moved (edit, state))
        edit->work[id] = WORK_ALL;
    }

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (has_moved (edit, state) || is_resized (edit, state))
      g_array_append_val (changed, state);
  for (guint i = 0; changed->len <= MOST_STATES_GIVEN_WAY && i < changed->len; i++)
    give_way (edit, g_array_index (changed, TfsmId, i),
              scene->n_arrows <= TFSM_MOST_THOROUGH_ARROWS);
}

/* @given has a route for each arrow, or is NULL. */
static void
take_known_route (Edit *edit, TfsmId id, const TfsmRoute *given)
{
  if (given && isnan (given[id].turn))
    edit->work[id] = WORK_ALL;
  else if (given)
    follow (edit, id, given[id]);
  else if (edit->work[id] != WORK_NONE && has_new_route (edit, id))
    follow (edit, id, edit->scene->arrows[id].drawing.route);
}

static guint
count_work (const Edit *edit)
{
  guint count = 0;

  for (TfsmId id = 0; id < edit->scene->n_arrows; id++)
    count += edit->work[id] != WORK_NONE;
  return count;
}

/* Lets the arrows that were there before keep their routes, as far as their ends allow. */
static void
keep_old_routes (Edit *edit)
{
  for (TfsmId id = 0; id < edit->scene->n_arrows; id++)
    if (edit->work[id] != WORK_NONE && edit->old_arrows[id] != TFSM_NONE)
      follow (edit, id, tfsm_arrow_route (&edit->previous->arrows[edit->old_arrows[id]]));
}

/* The start arrow has no label and no meaning in its angle, so it steps aside for a new curve. */
static void
clear_start_arrow (const Edit *edit, TfsmClutter *clutter, TfsmId start)
{
  tfsm_clutter_remove (clutter, start);
  if (edit->work[start] != WORK_NONE
      || tfsm_clutter_curve_cost (clutter, &edit->scene->arrows[start], COST_TOLERATED)
             > COST_TOLERATED)
    tfsm_route_arrow (edit->scene, clutter, start);
}

static void
choose_routes (const Edit *edit)
{
  TfsmScene *scene = edit->scene;
  g_autoptr (TfsmClutter) clutter = tfsm_clutter_new (scene);
  TfsmId initial = scene->machine->initial;
  guint count = scene->n_arrows - (initial != TFSM_NONE);
  gboolean near_start = initial != TFSM_NONE && edit->work[count] != WORK_NONE;

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (edit->work[id] == WORK_NONE)
      {
        tfsm_clutter_put_curve (clutter, id);
        tfsm_clutter_put_label (clutter, id);
      }

  /* Loops can stand anywhere, so they go last. */
  for (gboolean loops = FALSE; loops <= TRUE; loops++)
    for (TfsmId id = 0; id < count; id++)
      {
        if (edit->work[id] == WORK_NONE || tfsm_arrow_is_loop (&scene->arrows[id]) != loops)
          continue;
        if (edit->work[id] == WORK_ALL)
          tfsm_route_arrow (scene, clutter, id);
        else
          tfsm_route_label (scene, clutter, id, edit->previous->arrows[edit->old_arrows[id]].turn);
        near_start |= scene->arrows[id].source == initial || scene->arrows[id].target == initial;
      }
  if (near_start)
    clear_start_arrow (edit, clutter, count);
}

gboolean
tfsm_reroute (TfsmScene *scene, const TfsmScene *previous, GBytes *routes)
{
  g_autofree TfsmId *old_states = g_new0 (TfsmId, scene->n_nodes + 1);
  g_autofree TfsmId *old_arrows = g_new0 (TfsmId, scene->n_arrows + 1);
  g_autofree guint8 *work = g_new0 (guint8, scene->n_arrows + 1);
  Edit edit = { scene, previous, old_states, old_arrows, work };
  const TfsmRoute *given =
      routes && g_bytes_get_size (routes) == scene->n_arrows * sizeof (TfsmRoute)
          ? g_bytes_get_data (routes, NULL)
          : NULL;

  match_states (&edit);
  match_arrows (&edit);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    work[id] = (guint8) carry_over (&edit, id);
  if (!given)
    touch_what_is_in_the_way (&edit);

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (!is_laid_out (&scene->arrows[id]))
      take_known_route (&edit, id, given);

  if (!given && count_work (&edit) > MOST_REROUTED)
    keep_old_routes (&edit);

  guint left = count_work (&edit);
  if (left > 0 && left <= MOST_NEW_ARROWS)
    choose_routes (&edit);
  tfsm_finish_routing (scene);
  return left <= MOST_NEW_ARROWS;
}

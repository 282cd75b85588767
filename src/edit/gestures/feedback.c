#include "edit/gestures/feedback.h"

#include "core/model/problem.h"
#include "diagram/layout/orient.h"
#include "diagram/paint/overview.h"
#include "diagram/paint/painter.h"
#include "diagram/scene/arrow-shape.h"

/* In pixels of the screen. */
#define HANDLE_RADIUS 4.5
#define CLOSEST_DOTS 24.0

void
tfsm_mark_selection (TfsmMarks *marks,
                     const TfsmScene *scene,
                     const TfsmSelection *selection,
                     TfsmMark mark)
{
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (tfsm_selection_has (selection, tfsm_state_item (state)))
      marks->states[state] |= mark;
  for (TfsmId edge = 0; edge < scene->machine->edges->len; edge++)
    if (tfsm_selection_has (selection, tfsm_edge_item (edge)))
      marks->edges[edge] |= mark;
}

void
tfsm_mark_hit (TfsmMarks *marks, const TfsmScene *scene, TfsmHit hit)
{
  g_autoptr (TfsmSelection) hovered = tfsm_selection_new ();

  tfsm_select_hit (hovered, scene, hit, TRUE);
  tfsm_mark_selection (marks, scene, hovered, TFSM_MARK_HOVERED);
}

static void
mark_problems (TfsmMarks *marks, const GPtrArray *problems)
{
  for (guint i = 0; i < problems->len; i++)
    {
      const TfsmProblem *problem = problems->pdata[i];
      TfsmMark mark =
          problem->severity == TFSM_SEVERITY_ERROR ? TFSM_MARK_ERROR : TFSM_MARK_WARNING;

      if (problem->state != TFSM_NONE)
        marks->states[problem->state] |= mark;
      if (problem->edge != TFSM_NONE)
        marks->edges[problem->edge] |= mark;
      if (problem->other_edge != TFSM_NONE)
        marks->edges[problem->other_edge] |= mark;
    }
}

static double
zoom_of (cairo_t *cr)
{
  cairo_matrix_t matrix;

  cairo_get_matrix (cr, &matrix);
  return matrix.xx;
}

/* The dots lie on whole pixels, which keeps them crisp and quick to paint. */
static void
paint_dots (cairo_t *cr, const TfsmPalette *palette)
{
  double spacing = 2 * TFSM_GRID_STEP;
  TfsmPoint origin = { 0, 0 };
  cairo_matrix_t matrix;
  TfsmRect clip;

  cairo_get_matrix (cr, &matrix);
  while (spacing * matrix.xx < CLOSEST_DOTS)
    spacing *= 2;
  spacing *= matrix.xx;
  cairo_matrix_transform_point (&matrix, &origin.x, &origin.y);

  cairo_save (cr);
  cairo_identity_matrix (cr);
  cairo_clip_extents (cr, &clip.left, &clip.top, &clip.right, &clip.bottom);
  origin = (TfsmPoint){ clip.left + fmod (origin.x - clip.left, spacing),
                        clip.top + fmod (origin.y - clip.top, spacing) };
  for (int row = 0; origin.y + row * spacing < clip.bottom; row++)
    for (int column = 0; origin.x + column * spacing < clip.right; column++)
      cairo_rectangle (cr, round (origin.x + column * spacing), round (origin.y + row * spacing), 1,
                       1);
  tfsm_set_colour (cr, palette->step, 0.45);
  cairo_fill (cr);
  cairo_restore (cr);
}

static void
paint_handle (cairo_t *cr, TfsmPoint at, const TfsmPalette *palette)
{
  cairo_new_path (cr);
  cairo_arc (cr, at.x, at.y, HANDLE_RADIUS / zoom_of (cr), 0, 2 * G_PI);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, palette->accent, 1);
  cairo_set_line_width (cr, 2 / zoom_of (cr));
  cairo_stroke (cr);
}

/* Fills the path faintly, and outlines it. */
static void
paint_outline (cairo_t *cr, const TfsmPalette *palette)
{
  tfsm_set_colour (cr, palette->accent, 0.1);
  cairo_fill_preserve (cr);
  tfsm_set_colour (cr, palette->accent, 0.9);
  cairo_set_line_width (cr, 1 / zoom_of (cr));
  cairo_stroke (cr);
}

static void
paint_guides (cairo_t *cr, const TfsmGestures *gestures, const TfsmPalette *palette)
{
  const TfsmId guides[] = { gestures->snap.column_with, gestures->snap.row_with };

  for (guint i = 0; i < G_N_ELEMENTS (guides); i++)
    if (guides[i] != TFSM_NONE)
      {
        TfsmPoint other = gestures->scene->nodes[guides[i]].centre;
        TfsmRect span = tfsm_rect_grow (tfsm_rect_between (other, gestures->snap.centre),
                                        3 * TFSM_SMALLEST_RADIUS);

        cairo_move_to (cr, i == 0 ? other.x : span.left, i == 0 ? span.top : other.y);
        cairo_line_to (cr, i == 0 ? other.x : span.right, i == 0 ? span.bottom : other.y);
        paint_outline (cr, palette);
      }
}

static gboolean
aims_at_new_state (const TfsmGestures *gestures)
{
  return tfsm_gestures_is_aiming (gestures) && gestures->aim == TFSM_NONE
         && gestures->gesture != TFSM_GESTURE_START;
}

static void
paint_ghost (cairo_t *cr, const TfsmGestures *gestures, const TfsmPalette *palette)
{
  const TfsmScene *scene = gestures->scene;
  TfsmNode newcomer = tfsm_new_node (
      gestures->gesture == TFSM_GESTURE_START ? gestures->pointer.at : gestures->snap.centre);
  const TfsmNode *anchor = &scene->nodes[gestures->anchor];
  const TfsmNode *aim = gestures->aim == TFSM_NONE ? &newcomer : &scene->nodes[gestures->aim];
  TfsmArrow ghost = { .stroke = gestures->gesture == TFSM_GESTURE_TIMEOUT
                                    ? TFSM_STROKE_TIMEOUT
                                    : TFSM_STROKE_TRANSITION };

  if (gestures->grabbed.item.kind == TFSM_ITEM_EDGE)
    ghost.stroke = scene->arrows[scene->arrow_of_edge[gestures->grabbed.item.id]].stroke;
  if (gestures->gesture == TFSM_GESTURE_START)
    {
      newcomer.half_width = newcomer.half_height = newcomer.radius = 0;
      ghost.stroke = TFSM_STROKE_START;
      tfsm_arrow_shape (&ghost, aim, aim, 180);
    }
  else
    tfsm_arrow_shape (&ghost, gestures->gesture == TFSM_GESTURE_TAIL ? aim : anchor,
                      gestures->gesture == TFSM_GESTURE_TAIL ? anchor : aim,
                      aim == anchor ? 90 : 0);

  if (aims_at_new_state (gestures))
    {
      tfsm_trace_round_rect (cr, tfsm_node_bounds (&newcomer), newcomer.radius);
      paint_outline (cr, palette);
    }
  tfsm_paint_loose_arrow (cr, &ghost, palette);
}

/* A handle on the rim, where the pointer is, says that an edge can be drawn from there. */
static void
paint_rim_handle (cairo_t *cr, const TfsmGestures *gestures, const TfsmPalette *palette)
{
  const TfsmNode *node = &gestures->scene->nodes[gestures->hover.item.id];
  TfsmPoint core = tfsm_rect_nearest (tfsm_rect_grow (tfsm_node_bounds (node), -node->radius),
                                      gestures->pointer.at);

  paint_handle (cr,
                tfsm_point_along (
                    core,
                    tfsm_direction (tfsm_angle (tfsm_point_subtract (gestures->pointer.at, core))),
                    node->radius),
                palette);
}

void
tfsm_paint_gestures (cairo_t *cr,
                     TfsmSceneCache *cache,
                     int density,
                     const TfsmGestures *gestures,
                     const TfsmScene *scene,
                     TfsmMarks *marks,
                     const TfsmPalette *palette)
{
  if (gestures->preview && scene == gestures->scene)
    scene = gestures->preview;

  TfsmId selected_arrow = tfsm_selected_arrow (scene, gestures->buffer->selection);

  tfsm_mark_selection (marks, scene, gestures->buffer->selection, TFSM_MARK_SELECTED);
  mark_problems (marks, gestures->buffer->problems);
  if (gestures->gesture == TFSM_GESTURE_NONE && scene == gestures->scene)
    tfsm_mark_hit (marks, scene, gestures->hover);
  else if (tfsm_gestures_is_aiming (gestures) && gestures->aim != TFSM_NONE)
    marks->states[gestures->aim] |= TFSM_MARK_SELECTED;

  /* Whoever draws or drags has to see all of the diagram. */
  for (TfsmId state = 0;
       (gestures->gesture > TFSM_GESTURE_PRESSED || gestures->tool != TFSM_TOOL_SELECT)
       && state < scene->n_nodes;
       state++)
    marks->states[state] &= (guint16) ~TFSM_MARK_FOCUS;

  paint_dots (cr, palette);
  if (gestures->gesture == TFSM_GESTURE_MOVE || aims_at_new_state (gestures))
    paint_guides (cr, gestures, palette);
  tfsm_scene_cache_paint (cache, cr, density, scene, marks, palette);

  if (tfsm_gestures_is_aiming (gestures))
    paint_ghost (cr, gestures, palette);
  else if (selected_arrow != TFSM_NONE && !scene->arrows[selected_arrow].inside)
    {
      paint_handle (cr, scene->arrows[selected_arrow].path[0], palette);
      paint_handle (cr, scene->arrows[selected_arrow].curve.points[3], palette);
    }
  if (gestures->gesture == TFSM_GESTURE_NONE
      && (gestures->hover.kind == TFSM_HIT_RIM || gestures->hover.kind == TFSM_HIT_STATE)
      && !(tfsm_scene_is_compact (scene) && tfsm_is_overview (scene, zoom_of (cr))
           && marks->states[gestures->hover.item.id] & TFSM_MARK_FOCUS))
    paint_rim_handle (cr, gestures, palette);
  if (gestures->gesture == TFSM_GESTURE_BAND)
    {
      tfsm_trace_round_rect (cr, tfsm_rect_between (gestures->origin, gestures->pointer.at), 0);
      paint_outline (cr, palette);
    }
}

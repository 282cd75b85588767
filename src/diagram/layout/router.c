#include "diagram/layout/router.h"

#include "diagram/layout/legend.h"
#include "diagram/scene/arrow-shape.h"
#include "diagram/scene/cards.h"
#include "diagram/scene/spline.h"

#define LABEL_GAP 3.0
#define LEADER_STEP 14.0
#define MOST_LEADER_STEPS 60
#define REFINING_ROUNDS 2
#define WIDEST_CLEAR_LABEL 130.0
#define TALLEST_CLEAR_LABEL 30.0

typedef struct
{
  double value;
  double cost;
} Choice;

/* Each list rises in cost, so a search can stop at the first choice that costs too much. */
static const Choice bends[] = {
  { 0, 0 },    { 12, 2.5 }, { -12, 2.5 }, { 22, 3.5 }, { -22, 3.5 }, { 32, 5 },
  { -32, 5 },  { 44, 7 },   { -44, 7 },   { 56, 11 },  { -56, 11 },  { 70, 17 },
  { -70, 17 }, { 86, 26 },  { -86, 26 },  { 104, 40 }, { -104, 40 },
};
static const Choice loop_angles[] = {
  { 90, 0 }, { 270, 0.5 }, { 0, 1.5 }, { 180, 2 }, { 45, 3 }, { 135, 3 }, { 315, 3 }, { 225, 3 },
  { 68, 4 }, { 112, 4 },   { 292, 4 }, { 248, 4 }, { 22, 5 }, { 158, 5 }, { 338, 5 }, { 202, 5 },
};
static const Choice start_angles[] = {
  { 180, 0 }, { 135, 3 }, { 225, 4 }, { 90, 5 }, { 158, 6 }, { 202, 6 },
  { 270, 7 }, { 112, 8 }, { 248, 8 }, { 45, 9 }, { 315, 9 }, { 0, 10 },
};
static const Choice label_places[] = {
  { 0.5, 0 }, { 0.4, 0.6 }, { 0.6, 0.8 }, { 0.3, 1.6 },
  { 0.7, 2 }, { 0.2, 3.5 }, { 0.8, 4.5 }, { 0.12, 6 },
};

static gboolean
label_is_fixed (const TfsmArrow *arrow)
{
  return tfsm_drawing_has (&arrow->drawing, TFSM_DRAWING_LABEL_X)
         || tfsm_drawing_has (&arrow->drawing, TFSM_DRAWING_LABEL_Y);
}

/* The outside of a curve; above a straight line, or else to its right. */
static double
better_side (const TfsmArrow *arrow)
{
  TfsmPoint along = tfsm_point_subtract (arrow->curve.points[3], arrow->curve.points[0]);

  if (arrow->source == arrow->target)
    return 1;
  if (arrow->turn != 0)
    return arrow->turn > 0 ? 1 : -1;
  return (fabs (along.x) > fabs (along.y) / 8 ? along.x : along.y) > 0 ? 1 : -1;
}

/* Puts the label at the cheapest place that is @gap from the curve, if one costs less than @enough.
 * Returns its cost. */
static double
place_label (TfsmClutter *clutter, TfsmArrow *arrow, double gap, double enough)
{
  double side = better_side (arrow);
  double other_side_cost = arrow->usual != 0 ? 6 : arrow->turn != 0 ? 2 : 0.5;
  double best = enough;

  for (const Choice *place = label_places;
       place < label_places + G_N_ELEMENTS (label_places) && place->cost < best; place++)
    for (guint other = 0; other < (tfsm_arrow_is_loop (arrow) ? 1 : 2); other++)
      {
        TfsmRect label =
            arrow->n_parts > 0 && gap == LABEL_GAP
                ? tfsm_rect_around (tfsm_curve_point (&arrow->curve, place->value),
                                    arrow->label_size.x / 2, arrow->label_size.y / 2)
                : tfsm_arrow_label_beside (arrow, place->value, other ? -side : side, gap);
        double cost = place->cost + other * other_side_cost;

        if (cost < best)
          cost += tfsm_clutter_label_cost (clutter, arrow, label, best - cost);
        if (cost < best)
          {
            best = cost;
            arrow->label = label;
          }
      }
  return best;
}

static void
offset_label (TfsmArrow *arrow, TfsmPoint offset)
{
  if (label_is_fixed (arrow))
    offset = (TfsmPoint){ arrow->drawing.values[TFSM_DRAWING_LABEL_X],
                          arrow->drawing.values[TFSM_DRAWING_LABEL_Y] };
  arrow->label = tfsm_rect_around (tfsm_point_add (tfsm_arrow_middle (arrow), offset),
                                   arrow->label_size.x / 2, arrow->label_size.y / 2);
}

static double
label_cost (TfsmClutter *clutter, TfsmArrow *arrow, double enough)
{
  if (arrow->n_captions == 0)
    return 0;
  if (!label_is_fixed (arrow))
    return place_label (clutter, arrow, LABEL_GAP, enough);
  offset_label (arrow, (TfsmPoint){ 0, 0 });
  return 0;
}

static TfsmDrawingKey
turn_key (const TfsmArrow *arrow)
{
  return arrow->source == arrow->target ? TFSM_DRAWING_ANGLE : TFSM_DRAWING_BEND;
}

static void
decide_leader (TfsmArrow *arrow)
{
  arrow->has_leader = arrow->n_captions > 0
                      && !tfsm_arrow_meets (arrow, tfsm_rect_grow (arrow->label, LEADER_STEP));
}

TfsmRoute
tfsm_arrow_route (const TfsmArrow *arrow)
{
  TfsmPoint offset = { 0, 0 };

  if (arrow->n_captions > 0)
    offset = tfsm_point_subtract (tfsm_rect_centre (arrow->label), tfsm_arrow_middle (arrow));
  return (TfsmRoute){ (float) arrow->turn, (float) offset.x, (float) offset.y };
}

gboolean
tfsm_routes_agree (TfsmRoute a, TfsmRoute b)
{
  const float tolerance = 0.05F;

  return fabsf (a.turn - b.turn) < tolerance && fabsf (a.label_x - b.label_x) < tolerance
         && fabsf (a.label_y - b.label_y) < tolerance;
}

gboolean
tfsm_follow_layout (TfsmScene *scene, TfsmId id)
{
  TfsmArrow *arrow = &scene->arrows[id];

  if (arrow->inside)
    tfsm_follow_card (arrow, &scene->nodes[arrow->source]);
  else if (!tfsm_follow_spline (arrow, &scene->nodes[arrow->source], &scene->nodes[arrow->target]))
    return FALSE;
  else if (label_is_fixed (arrow))
    offset_label (arrow, (TfsmPoint){ 0, 0 });
  arrow->has_leader = FALSE;
  if (!arrow->inside && label_is_fixed (arrow))
    decide_leader (arrow);
  return TRUE;
}

/* Whether its way is given, so that routing leaves it alone. */
static gboolean
is_settled (const TfsmArrow *arrow)
{
  return arrow->inside || arrow->on_spline || arrow->drawing.has_route;
}

void
tfsm_follow_route (TfsmScene *scene, TfsmId id, TfsmRoute route)
{
  TfsmArrow *arrow = &scene->arrows[id];
  gboolean fixed = tfsm_drawing_has (&arrow->drawing, turn_key (arrow));

  tfsm_arrow_shape (arrow, &scene->nodes[arrow->source], &scene->nodes[arrow->target],
                    fixed ? arrow->drawing.values[turn_key (arrow)] : route.turn);
  if (arrow->n_captions > 0)
    offset_label (arrow, (TfsmPoint){ route.label_x, route.label_y });
  decide_leader (arrow);
}

/* The last resort for a label with no room beside its curve. */
static void
move_label_away (TfsmClutter *clutter, TfsmArrow *arrow)
{
  /* A large scene that is this crowded cannot be read anyway, so little time is spent on it. */
  guint most = tfsm_clutter_is_thorough (clutter) ? MOST_LEADER_STEPS : 3;

  for (guint step = 1; step <= most && tfsm_clutter_hides (clutter, arrow->label); step++)
    place_label (clutter, arrow, LABEL_GAP + step * LEADER_STEP, TFSM_COST_HIDDEN);
}

static const Choice *
list_turns (const TfsmArrow *arrow, Choice *fixed, guint *count)
{
  TfsmDrawingKey key = turn_key (arrow);

  if (tfsm_drawing_has (&arrow->drawing, key))
    {
      *fixed = (Choice){ arrow->drawing.values[key] - arrow->usual, 0 };
      *count = 1;
      return fixed;
    }
  if (arrow->stroke == TFSM_STROKE_START)
    {
      *count = G_N_ELEMENTS (start_angles);
      return start_angles;
    }
  *count = key == TFSM_DRAWING_ANGLE ? G_N_ELEMENTS (loop_angles) : G_N_ELEMENTS (bends);
  return key == TFSM_DRAWING_ANGLE ? loop_angles : bends;
}

/* Where curves are not priced against each other, loops at least keep off their state's arrows. */
static double
neighbours_cost (const TfsmScene *scene,
                 const TfsmArrow *loop,
                 const TfsmId *neighbours,
                 guint count)
{
  double cost = 0;

  for (guint i = 0; i < count; i++)
    {
      const TfsmArrow *other = &scene->arrows[neighbours[i]];
      TfsmPoint end = other->path[other->source == loop->source ? TFSM_ARROW_PIECES / 4
                                                                : TFSM_ARROW_PIECES * 3 / 4];
      double apart = fabs (tfsm_angle_difference (
          tfsm_angle (tfsm_point_subtract (end, scene->nodes[loop->source].centre)), loop->turn));

      cost += fmax (0, 50 - apart) / 2;
    }
  return cost;
}

/* Returns the cost of the route it chose. */
static double
choose_route (TfsmScene *scene, TfsmClutter *clutter, TfsmId id, gboolean with_label)
{
  TfsmArrow *arrow = &scene->arrows[id];
  TfsmArrow trial = *arrow;
  g_autoptr (GArray) neighbours = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  Choice fixed;
  guint count = 0;
  const Choice *turns = list_turns (arrow, &fixed, &count);
  double best = G_MAXDOUBLE;

  tfsm_clutter_remove (clutter, id);
  if (arrow->source == arrow->target && !tfsm_clutter_is_thorough (clutter))
    for (TfsmId other = 0; other < scene->n_arrows; other++)
      if ((scene->arrows[other].source == arrow->source
           || scene->arrows[other].target == arrow->source)
          && !scene->arrows[other].inside
          && (other < id || scene->arrows[other].source != scene->arrows[other].target))
        g_array_append_val (neighbours, other);

  for (guint i = 0; i < count && turns[i].cost < best; i++)
    {
      double turn = arrow->usual + turns[i].value;
      double cost = turns[i].cost;

      /* Without curves to compare, only its side keeps an arrow off its opposite. */
      if (count > 1 && arrow->source != arrow->target && !tfsm_clutter_is_thorough (clutter)
          && turns[i].value * arrow->usual < 0)
        continue;
      tfsm_arrow_shape (&trial, &scene->nodes[arrow->source], &scene->nodes[arrow->target], turn);
      cost += neighbours_cost (scene, &trial, (TfsmId *) neighbours->data, neighbours->len);
      cost += tfsm_clutter_curve_cost (clutter, &trial, best - cost);
      if (cost < best && with_label)
        cost += label_cost (clutter, &trial, best - cost);
      if (cost < best - 1e-6)
        {
          best = cost;
          *arrow = trial;
        }
    }

  tfsm_clutter_put_curve (clutter, id);
  return best;
}

double
tfsm_route_arrow (TfsmScene *scene, TfsmClutter *clutter, TfsmId id)
{
  TfsmArrow *arrow = &scene->arrows[id];
  double cost = choose_route (scene, clutter, id, TRUE);

  if (arrow->n_captions > 0 && !label_is_fixed (arrow))
    move_label_away (clutter, arrow);
  decide_leader (arrow);
  tfsm_clutter_put_label (clutter, id);
  return cost;
}

void
tfsm_route_label (TfsmScene *scene, TfsmClutter *clutter, TfsmId id, double turn)
{
  TfsmArrow *arrow = &scene->arrows[id];
  TfsmDrawing drawing = arrow->drawing;

  if (!tfsm_drawing_has (&drawing, turn_key (arrow)))
    tfsm_drawing_set (&arrow->drawing, turn_key (arrow), turn);
  tfsm_route_arrow (scene, clutter, id);
  arrow->drawing = drawing;
  if (arrow->has_leader && !label_is_fixed (arrow))
    tfsm_route_arrow (scene, clutter, id);
}

/* Fixed labels go first, since they cannot give way. Loops can stand anywhere, so they go last. */
static guint
precedence (const TfsmArrow *arrow)
{
  if (label_is_fixed (arrow))
    return 0;
  return arrow->source == arrow->target ? 2 : 1;
}

/* Whether a reader could take the label for that of another arrow: it is a block of text, or
 * another curve is about as near to it as its own. */
static gboolean
is_unclear (const TfsmScene *scene, const TfsmArrow *arrow)
{
  if (arrow->label_size.x > WIDEST_CLEAR_LABEL && arrow->label_size.y > TALLEST_CLEAR_LABEL)
    return TRUE;
  for (guint i = 0; scene->n_arrows <= TFSM_MOST_THOROUGH_ARROWS && i < scene->n_arrows; i++)
    if (&scene->arrows[i] != arrow && scene->arrows[i].stroke != TFSM_STROKE_START
        && tfsm_arrow_meets (&scene->arrows[i], tfsm_rect_grow (arrow->label, LABEL_GAP)))
      return TRUE;
  return FALSE;
}

void
tfsm_finish_routing (TfsmScene *scene)
{
  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    arrow->is_framed = arrow->n_captions > 0 && !arrow->inside
                       && (tfsm_scene_is_compact (scene) || is_unclear (scene, arrow));
  tfsm_place_legend (scene);
}

TfsmFlaws
tfsm_route (TfsmScene *scene)
{
  g_autoptr (TfsmClutter) clutter = tfsm_clutter_new (scene);
  gboolean thorough = tfsm_clutter_is_thorough (clutter);
  TfsmFlaws flaws = { 0, 0 };

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      if (!tfsm_follow_layout (scene, id) && scene->arrows[id].drawing.has_route)
        tfsm_follow_route (scene, id, scene->arrows[id].drawing.route);
      if (!is_settled (&scene->arrows[id]))
        continue;
      tfsm_clutter_put_curve (clutter, id);
      tfsm_clutter_put_label (clutter, id);
    }

  /* Each other arrow in turn takes the best route given the others: first the bare curves, so that
   * labels know where to keep off, then curves and labels together. */
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      TfsmArrow *arrow = &scene->arrows[id];

      if (is_settled (arrow))
        continue;
      tfsm_arrow_shape (arrow, &scene->nodes[arrow->source], &scene->nodes[arrow->target],
                        arrow->usual);
      if (thorough && arrow->source != arrow->target)
        choose_route (scene, clutter, id, FALSE);
    }
  for (guint round = 0; round <= (thorough ? REFINING_ROUNDS : 0); round++)
    {
      flaws = (TfsmFlaws){ 0, 0 };
      for (guint turn = 0; turn <= 2; turn++)
        for (TfsmId id = 0; id < scene->n_arrows; id++)
          if (precedence (&scene->arrows[id]) == turn && !is_settled (&scene->arrows[id]))
            {
              double cost = tfsm_route_arrow (scene, clutter, id);

              flaws.clutter += cost;
              flaws.hidden += cost >= TFSM_COST_HIDDEN;
            }
    }

  tfsm_finish_routing (scene);

  guint touching = tfsm_clutter_count_touching (clutter);
  flaws.hidden += touching;
  flaws.clutter += touching * TFSM_COST_HIDDEN;
  return flaws;
}

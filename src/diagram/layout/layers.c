#include "diagram/layout/layers.h"

#include "diagram/layout/graphviz-protocol.h"
#include "diagram/layout/graphviz.h"
#include "diagram/scene/hubs.h"
#include "diagram/scene/spline.h"
#include "diagram/scene/style.h"

#define SECONDS 8

/* Heavier links are shorter and straighter. */
#define WEIGHT_SPINE 12
#define WEIGHT_TREE 3
#define WEIGHT_TO_LABEL 2
#define WEIGHT_OTHER 1

#define SPINE_GROUP 1

/* dot lets a spline graze what it passes, so it is told that cards are larger by this. */
#define SIDE_CLEARANCE 4.0
#define TOP_CLEARANCE 5.0

/* Among more cards, arrows have to run sideways between the layers. */
#define MOST_CLOSE_CARDS 12
#define WIDE_TOP_CLEARANCE 9.0

/* Between two cards of a layer. */
#define CARD_GAP 12.0

typedef struct
{
  guint sinking;    /* how many layers a card with no arrow onwards may sink */
  gboolean narrow;  /* at the price of straight arrows */
  guint new_layers; /* that they may sink into, under the last */
} Trial;

/* The first two are for every machine. The others look worse, and are for a dense one whose picture
 * is still larger than so many pixels for each edge. */
static const Trial trials[] = { { 0, FALSE },   { 1, FALSE },  { 0, TRUE },  { 1, TRUE },
                                { 2, TRUE },    { 4, TRUE },   { 12, TRUE }, { 2, TRUE, 1 },
                                { 4, TRUE, 2 }, { 6, TRUE, 3 } };
#define USUAL_TRIALS 2
#define AREA_FOR_AN_EDGE 9300.0
#define AREA_OF_A_LEGEND_ENTRY 7000.0
#define MARGINS 20.0
#define HEAD_AND_FOOT 85.0

/* Sinking makes longer arrows, so it has to save this much of the picture. */
#define WORTHWHILE 0.96

typedef struct
{
  TfsmScene *scene;
  TfsmHubs hubs;
  gboolean *on_spine; /* for each state */
  Trial trial;
  guint *layer;
  TfsmRect label_bounds;
  GArray *arrows; /* those that are drawn; each has a node after the states', and two links */
} Plan;

static gboolean
is_tree_arrow (const Plan *plan, const TfsmArrow *arrow)
{
  return plan->hubs.parent[arrow->target] == arrow->source;
}

/* The spine is the shortest way to the state that is furthest from the start. It is drawn straight.
 */
static void
find_spine (Plan *plan)
{
  TfsmId end = 0;

  for (TfsmId state = 1; state < plan->scene->n_nodes; state++)
    if (plan->hubs.depth[state] > plan->hubs.depth[end])
      end = state;
  for (; end != TFSM_NONE; end = plan->hubs.parent[end])
    plan->on_spine[end] = TRUE;
}

/* Links point the way that the search went, which leaves no cycle. */
static gboolean
runs_backwards (const Plan *plan, const TfsmArrow *arrow)
{
  return plan->hubs.order[arrow->source] > plan->hubs.order[arrow->target];
}

static double
room_for (const TfsmNode *card)
{
  return 2 * card->half_width + CARD_GAP;
}

/* Each state goes under those before it that it has an arrow with. Marks the states that have
 * nothing under them in @is_leaf, and returns the number of layers. */
static guint
stack_states (Plan *plan, gboolean *is_leaf)
{
  const TfsmScene *scene = plan->scene;
  guint n_layers = 1;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      plan->layer[state] = 0;
      is_leaf[state] = !plan->on_spine[state] && plan->hubs.parent[state] != TFSM_NONE;
    }
  for (gboolean changed = TRUE; changed;)
    {
      changed = FALSE;
      for (guint i = 0; i < plan->arrows->len; i++)
        {
          const TfsmArrow *arrow = &scene->arrows[g_array_index (plan->arrows, TfsmId, i)];
          TfsmId upper = runs_backwards (plan, arrow) ? arrow->target : arrow->source;
          TfsmId lower = runs_backwards (plan, arrow) ? arrow->source : arrow->target;

          is_leaf[upper] = FALSE;
          changed |= plan->layer[lower] <= plan->layer[upper];
          plan->layer[lower] = MAX (plan->layer[lower], plan->layer[upper] + 1);
          n_layers = MAX (n_layers, plan->layer[lower] + 1);
        }
    }
  return n_layers;
}

/* Left to itself, dot makes a few very wide layers and leaves the page beside the others empty. So
 * leaves sink, as far as @trial lets them, to where there is room. Returns whether any did. */
static gboolean
choose_layers (Plan *plan, Trial trial)
{
  const TfsmScene *scene = plan->scene;
  g_autofree gboolean *is_leaf = g_new0 (gboolean, scene->n_nodes);
  guint n_layers = stack_states (plan, is_leaf) + trial.new_layers;
  g_autofree double *used = g_new0 (double, n_layers);
  gboolean any = FALSE;

  plan->trial = trial;
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    used[plan->layer[state]] += room_for (&scene->nodes[state]);
  for (TfsmId state = scene->n_nodes; state-- > 0;)
    {
      double room = room_for (&scene->nodes[state]);
      guint own = plan->layer[state];
      guint *best = &plan->layer[state];

      used[own] -= room;
      for (guint layer = own + 1; is_leaf[state] && layer < MIN (n_layers, own + trial.sinking + 1);
           layer++)
        if (used[layer] + room / 2 < used[*best])
          *best = layer;
      used[*best] += room;
      any |= *best != own;
    }
  return any;
}

/* The two links of an arrow, whose label is the node @label. That is next to the source, or in a
 * narrow picture sinks with the target. */
static void
add_links (GVariantBuilder *links,
           const Plan *plan,
           const TfsmArrow *arrow,
           guint label,
           gboolean on_spine)
{
  gboolean in_tree = is_tree_arrow (plan, arrow);
  guint near = on_spine ? WEIGHT_SPINE : in_tree ? WEIGHT_TREE : WEIGHT_TO_LABEL;
  guint far = in_tree ? near : WEIGHT_OTHER;
  guint from = plan->layer[arrow->source];
  guint to = plan->layer[arrow->target];
  gboolean sinks = in_tree && plan->trial.narrow;
  guint length = 2 * (MAX (from, to) - MIN (from, to)) - 1;

  if (runs_backwards (plan, arrow))
    {
      g_variant_builder_add (links, "(uuuu)", label, arrow->source, near, 1);
      g_variant_builder_add (links, "(uuuu)", arrow->target, label, far, length);
    }
  else
    {
      g_variant_builder_add (links, "(uuuu)", arrow->source, label, near, sinks ? length : 1);
      g_variant_builder_add (links, "(uuuu)", label, arrow->target, far, sinks ? 1 : length);
    }
}

static GBytes *
encode (const Plan *plan)
{
  const TfsmScene *scene = plan->scene;
  GVariantBuilder nodes = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(ddub)"));
  GVariantBuilder links = G_VARIANT_BUILDER_INIT (G_VARIANT_TYPE ("a(uuuu)"));
  g_autofree gboolean *has_spine_arrow = g_new0 (gboolean, scene->n_nodes + 1);

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    g_variant_builder_add (
        &nodes, "(ddub)", 2 * (scene->nodes[state].half_width + SIDE_CLEARANCE),
        2
            * (scene->nodes[state].half_height
               + (scene->n_nodes > MOST_CLOSE_CARDS ? WIDE_TOP_CLEARANCE : TOP_CLEARANCE)),
        plan->on_spine[state] ? SPINE_GROUP : 0, FALSE);

  for (guint i = 0; i < plan->arrows->len; i++)
    {
      const TfsmArrow *arrow = &scene->arrows[g_array_index (plan->arrows, TfsmId, i)];
      gboolean on_spine = is_tree_arrow (plan, arrow) && plan->on_spine[arrow->target]
                          && !has_spine_arrow[arrow->target];

      has_spine_arrow[arrow->target] |= on_spine;
      g_variant_builder_add (&nodes, "(ddub)", arrow->label_size.x + 2 * SIDE_CLEARANCE,
                             arrow->label_size.y, on_spine ? SPINE_GROUP : 0, TRUE);
      add_links (&links, plan, arrow, scene->n_nodes + i, on_spine);
    }

  g_autoptr (GVariant) request = g_variant_ref_sink (
      g_variant_new (TFSM_LAYERS_REQUEST, SECONDS, plan->trial.narrow, &nodes, &links));
  return g_variant_get_data_as_bytes (request);
}

/* Appends the curves of a link so that they begin at @start, the centre of one of its nodes, and
 * not at @end. Returns FALSE if it has none. */
static gboolean
append_link (GArray *points, GVariant *curves, guint link, TfsmPoint start, TfsmPoint end)
{
  g_autoptr (GVariant) curve = g_variant_get_child_value (curves, link);
  gsize count = 0;
  const TfsmPoint *own = g_variant_get_fixed_array (curve, &count, sizeof (TfsmPoint));

  if (count < 4 || count % 3 != 1)
    return FALSE;

  gboolean reversed = (own[count - 1].y - own[0].y) * (end.y - start.y) < 0;
  for (gsize i = 0; i < count; i++)
    {
      if (!isfinite (own[i].x + own[i].y))
        return FALSE;
      g_array_append_vals (points, &own[reversed ? count - 1 - i : i], 1);
    }
  return TRUE;
}

/* The control point that carries the curve on smoothly from @end, for @reach. */
static TfsmPoint
carry_on (TfsmPoint before, TfsmPoint end, double reach)
{
  return tfsm_point_along (end, tfsm_direction (tfsm_angle (tfsm_point_subtract (end, before))),
                           reach);
}

/* The two links of an arrow, joined by a curve behind its label. */
static void
set_spline (const Plan *plan, guint number, const TfsmPoint *centres, GVariant *curves)
{
  TfsmScene *scene = plan->scene;
  TfsmArrow *arrow = &scene->arrows[g_array_index (plan->arrows, TfsmId, number)];
  TfsmPoint label = centres[scene->n_nodes + number];
  g_autoptr (GArray) points = g_array_new (FALSE, TRUE, sizeof (TfsmPoint));

  if (!append_link (points, curves, 2 * number, centres[arrow->source], label))
    return;

  guint gap = points->len;
  g_array_set_size (points, gap + 2);
  if (!append_link (points, curves, 2 * number + 1, label, centres[arrow->target]))
    return;

  TfsmPoint *join = &g_array_index (points, TfsmPoint, gap);
  double reach = MAX (tfsm_point_distance (join[-1], join[2]) / 3, arrow->label_size.y / 3);
  join[0] = carry_on (join[-2], join[-1], reach);
  join[1] = carry_on (join[3], join[2], reach);
  arrow->spline =
      tfsm_spline_new (scene->nodes[arrow->source].centre, scene->nodes[arrow->target].centre,
                       label, (TfsmPoint *) points->data, points->len);
  g_ptr_array_add (scene->splines, arrow->spline);
}

static gboolean
decode (Plan *plan, GBytes *bytes)
{
  g_autoptr (GVariant) reply = g_variant_ref_sink (
      g_variant_new_from_bytes (G_VARIANT_TYPE (TFSM_LAYERS_REPLY), bytes, FALSE));
  g_autoptr (GVariant) nodes = g_variant_get_child_value (reply, 0);
  g_autoptr (GVariant) curves = g_variant_get_child_value (reply, 1);
  gsize count = 0;
  const TfsmPoint *centres = g_variant_get_fixed_array (nodes, &count, sizeof (TfsmPoint));

  if (count != plan->scene->n_nodes + plan->arrows->len
      || g_variant_n_children (curves) != 2 * (gsize) plan->arrows->len)
    return FALSE;
  for (gsize i = 0; i < count; i++)
    if (!isfinite (centres[i].x + centres[i].y))
      return FALSE;

  for (TfsmId state = 0; state < plan->scene->n_nodes; state++)
    plan->scene->nodes[state].centre =
        (TfsmPoint){ round (centres[state].x), round (centres[state].y) };
  plan->label_bounds = TFSM_RECT_NOTHING;
  for (guint i = 0; i < plan->arrows->len; i++)
    {
      TfsmArrow *arrow = &plan->scene->arrows[g_array_index (plan->arrows, TfsmId, i)];

      plan->label_bounds = tfsm_rect_union (
          plan->label_bounds, tfsm_rect_around (centres[plan->scene->n_nodes + i],
                                                arrow->label_size.x / 2, arrow->label_size.y / 2));
      arrow->spline = NULL;
      set_spline (plan, i, centres, curves);
    }
  return TRUE;
}

/* About that of the whole picture, as the last reply has it. */
static double
measure_area (const Plan *plan)
{
  const TfsmScene *scene = plan->scene;
  TfsmRect bounds = TFSM_RECT_NOTHING;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    bounds = tfsm_rect_union (bounds, tfsm_node_bounds (&scene->nodes[state]));
  bounds = tfsm_rect_union (bounds, plan->label_bounds);
  return (tfsm_rect_width (bounds) + MARGINS) * (tfsm_rect_height (bounds) + HEAD_AND_FOOT)
         + scene->legend->len * AREA_OF_A_LEGEND_ENTRY;
}

gboolean
tfsm_put_in_layers (TfsmScene *scene, GCancellable *cancellable)
{
  g_autofree gboolean *on_spine = g_new0 (gboolean, scene->n_nodes + 1);
  g_autofree guint *layer = g_new0 (guint, scene->n_nodes + 1);
  g_autoptr (GArray) arrows = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  Plan plan = { .scene = scene, .on_spine = on_spine, .layer = layer, .arrows = arrows };
  g_autoptr (GBytes) best = NULL;
  double smallest = G_MAXDOUBLE;
  double enough =
      tfsm_is_dense (scene->machine) ? AREA_FOR_AN_EDGE * scene->machine->edges->len : G_MAXDOUBLE;

  if (scene->n_nodes == 0)
    return TRUE;
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (!scene->arrows[id].inside && scene->arrows[id].stroke != TFSM_STROKE_START)
      g_array_append_val (arrows, id);
  tfsm_hubs_find (&plan.hubs, scene->machine);
  find_spine (&plan);

  for (guint i = 0;
       i < G_N_ELEMENTS (trials) && (i == 0 || best) && (i < USUAL_TRIALS || smallest > enough);
       i++)
    if (choose_layers (&plan, trials[i]) || trials[i].sinking == 0)
      {
        g_autoptr (GBytes) request = encode (&plan);
        g_autoptr (GBytes) reply =
            tfsm_graphviz_ask (TFSM_LAYERS_ARGUMENT, request, SECONDS, cancellable);

        if (reply && decode (&plan, reply)
            && measure_area (&plan) < MAX (WORTHWHILE * smallest, smallest > enough ? enough : 0))
          {
            smallest = measure_area (&plan);
            g_bytes_unref (best);
            best = g_steal_pointer (&reply);
          }
      }

  gboolean done = best && decode (&plan, best);
  tfsm_hubs_clear (&plan.hubs);
  return done;
}

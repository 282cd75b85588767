#include "diagram/layout/layout.h"

#include "core/util/tuples.h"
#include "diagram/layout/graphviz.h"
#include "diagram/layout/layers.h"
#include "diagram/layout/orient.h"
#include "diagram/layout/placement.h"
#include "diagram/layout/router.h"

#define SECONDS_FOR_BEST 3
#define SECONDS_FOR_FALLBACK 10

#define SMALL_SCENE_ARROWS 48
#define MEDIUM_SCENE_ARROWS 160
#define MOST_SPRING_NODES 300
#define MOST_NEWCOMERS 3

#define SHORTEST_ARROW 52.0
#define LARGE_LABEL 120.0
#define LOOP_ROOM 36.0
#define SPREAD_STEP 1.14
#define COST_SLANT 0.6
#define FRAME_THAT_ALWAYS_FITS 220.0

/* A small machine is laid out several ways, and the most readable one is kept. */
static const TfsmAttempt attempts[] = {
  { "neato", 1 }, { "dot-across", 0 }, { "dot-down", 0 }, { "neato", 2 },
  { "neato", 3 }, { "neato", 4 },      { "neato", 5 },    { "neato", 6 },
};
static const TfsmAttempt fallback = { "sfdp", 1 };

/* The room that each node needs. The labels of its loops stand above or below it. */
static TfsmPoint *
measure_nodes (const TfsmScene *scene)
{
  TfsmPoint *sizes = g_new0 (TfsmPoint, scene->n_nodes + 1);

  for (TfsmId id = 0; id < scene->n_nodes; id++)
    sizes[id] = (TfsmPoint){ 2 * scene->nodes[id].half_width, 2 * scene->nodes[id].half_height };
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (tfsm_arrow_is_loop (arrow) && !arrow->inside)
      {
        TfsmPoint *size = &sizes[arrow->source];

        *size = (TfsmPoint){ MAX (size->x, arrow->label_size.x),
                             size->y + MAX (0, arrow->label_size.y - LOOP_ROOM) };
      }
  return sizes;
}

/* One link for each pair of states with arrows between them, whichever way these point. */
static GArray *
collect_links (const TfsmScene *scene)
{
  GArray *links = g_array_new (FALSE, TRUE, sizeof (TfsmLink));
  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();

  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      if (arrow->source == arrow->target || arrow->inside)
        continue;

      TfsmId id = tfsm_tuples_add_pair (pairs, MIN (arrow->source, arrow->target),
                                        MAX (arrow->source, arrow->target));
      if (id == links->len)
        g_array_append_vals (links, &(TfsmLink){ arrow->source, arrow->target }, 1);

      TfsmLink *link = &g_array_index (links, TfsmLink, id);
      double extent = MAX (arrow->label_size.x, arrow->label_size.y);

      /* A large label can stand across its arrow, so it needs less than its own length. */
      double room = MAX (SHORTEST_ARROW, MIN (extent, (extent + 2 * LARGE_LABEL) / 3) + 28);

      /* An input that goes back across several ½ steps should not pull their chain into a knot. */
      if (scene->machine->kind == TFSM_UNTIMED && arrow->stroke != TFSM_STROKE_STEP
          && link->length == 0)
        room *= 1.6;
      room += scene->nodes[arrow->source].half_width + scene->nodes[arrow->target].half_width;
      link->length = arrow->stroke == TFSM_STROKE_STEP ? room : MAX (link->length, room);
      link->label = (TfsmPoint){ MAX (link->label.x, arrow->label_size.x),
                                 link->label.y + arrow->label_size.y };
    }
  return links;
}

static TfsmPoint *
place_in_rows (const TfsmGraph *graph)
{
  TfsmPoint *centres = g_new0 (TfsmPoint, graph->n_nodes + 1);
  guint columns = (guint) ceil (sqrt (graph->n_nodes));
  TfsmPoint cell = { 0, 0 };

  for (guint i = 0; i < graph->n_nodes; i++)
    cell = (TfsmPoint){ MAX (cell.x, graph->sizes[i].x + 3 * SHORTEST_ARROW),
                        MAX (cell.y, graph->sizes[i].y + 2 * SHORTEST_ARROW) };
  for (guint i = 0; i < graph->n_nodes; i++)
    {
      guint row = i / columns;

      centres[i] = (TfsmPoint){ cell.x * (i % columns), cell.y * row };
    }
  return centres;
}

static GPtrArray *
find_candidates (const TfsmScene *scene, const TfsmGraph *graph, GCancellable *cancellable)
{
  guint count = scene->n_arrows <= SMALL_SCENE_ARROWS    ? G_N_ELEMENTS (attempts)
                : scene->n_arrows <= MEDIUM_SCENE_ARROWS ? 3
                                                         : 1;
  guint first = scene->machine->initial == TFSM_NONE ? 0 : scene->machine->initial;
  GPtrArray *candidates = NULL;

  if (graph->n_nodes > 1 && graph->n_nodes <= MOST_SPRING_NODES)
    candidates = tfsm_graphviz_place (graph, attempts, count, SECONDS_FOR_BEST, cancellable);
  if (graph->n_nodes > 1 && !candidates)
    candidates = tfsm_graphviz_place (graph, &fallback, 1, SECONDS_FOR_FALLBACK, cancellable);

  if (!candidates)
    {
      candidates = g_ptr_array_new_with_free_func (g_free);
      g_ptr_array_add (candidates, place_in_rows (graph));
      return candidates;
    }
  for (guint i = 0; i < candidates->len; i++)
    if (!g_str_has_prefix (attempts[i].engine, "dot"))
      tfsm_orient (candidates->pdata[i], graph, first);
  return candidates;
}

static TfsmFlaws
apply (TfsmScene *scene, const TfsmPoint *centres, double spread)
{
  g_autofree TfsmPoint *spread_out = g_new (TfsmPoint, scene->n_nodes + 1);

  for (TfsmId id = 0; id < scene->n_nodes; id++)
    spread_out[id] = (TfsmPoint){ centres[id].x * spread, centres[id].y * spread };
  tfsm_align (spread_out, scene->n_nodes);
  for (TfsmId id = 0; id < scene->n_nodes; id++)
    scene->nodes[id].centre = spread_out[id];
  return tfsm_route (scene);
}

/* Lower is better: a smaller picture is shown larger, but not at the price of clutter, and level
 * or upright arrows look tidier than slanting ones. */
static double
judge (const TfsmScene *scene, TfsmFlaws flaws)
{
  TfsmRect bounds = tfsm_scene_bounds (scene);
  double size = tfsm_frame_size (tfsm_rect_width (bounds), tfsm_rect_height (bounds));
  double cost = flaws.clutter;

  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      TfsmPoint way = tfsm_point_subtract (scene->nodes[arrow->target].centre,
                                           scene->nodes[arrow->source].centre);

      cost += way.x != 0 && way.y != 0 ? COST_SLANT : 0;
    }
  return MAX (size, FRAME_THAT_ALWAYS_FITS + size / 4) * (1 + cost / (4.0 * scene->n_arrows + 1));
}

static gboolean
arrange_by_trials (TfsmScene *scene, GCancellable *cancellable, GError **error)
{
  g_autofree TfsmPoint *sizes = measure_nodes (scene);
  g_autoptr (GArray) links = collect_links (scene);
  TfsmGraph graph = { sizes, scene->n_nodes, links };
  g_autoptr (GPtrArray) candidates = find_candidates (scene, &graph, cancellable);
  const TfsmPoint *best_centres = candidates->pdata[0];
  double best_spread = 1;
  double best = G_MAXDOUBLE;

  if (scene->n_arrows > MEDIUM_SCENE_ARROWS)
    best_spread = 1.5;
  else
    for (guint i = 0; i < candidates->len; i++)
      {
        double previous = G_MAXDOUBLE;
        double spread = 1;

        /* Spreading the states apart makes room, for as long as that pays. */
        for (guint step = 0; step < 8; step++)
          {
            if (g_cancellable_set_error_if_cancelled (cancellable, error))
              return FALSE;

            TfsmFlaws flaws = apply (scene, candidates->pdata[i], spread);
            double score = judge (scene, flaws);
            if (score < best * 0.99)
              {
                best = score;
                best_centres = candidates->pdata[i];
                best_spread = spread;
              }
            if (score > previous && (flaws.hidden == 0 || score > 2 * best))
              break;
            previous = score;
            spread *= flaws.hidden > 2 ? SPREAD_STEP * SPREAD_STEP : SPREAD_STEP;
          }
      }

  apply (scene, best_centres, best_spread);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

gboolean
tfsm_arrange (TfsmScene *scene, GCancellable *cancellable, GError **error)
{
  if (!tfsm_scene_is_compact (scene) || !tfsm_put_in_layers (scene, cancellable))
    return arrange_by_trials (scene, cancellable, error);
  tfsm_route (scene);
  return !g_cancellable_set_error_if_cancelled (cancellable, error);
}

static gboolean
is_fixed (const TfsmScene *scene, TfsmId state)
{
  return scene->uses_drawing && tfsm_state_is_placed (scene->machine, state);
}

gboolean
tfsm_place_quickly (TfsmScene *scene, GHashTable *places)
{
  const TfsmMachine *machine = scene->machine;
  guint n_states = machine->states->len;
  g_autofree gboolean *placed = g_new0 (gboolean, n_states + 1);
  gboolean any_fixed = FALSE;
  guint missing = 0;

  for (TfsmId state = 0; state < n_states; state++)
    {
      gboolean fixed = is_fixed (scene, state);
      const TfsmPoint *place =
          places && !fixed ? g_hash_table_lookup (places, tfsm_machine_state_name (machine, state))
                           : NULL;

      if (place)
        scene->nodes[state].centre = *place;
      any_fixed |= fixed;
      placed[state] = fixed || place;
      missing += !placed[state];
    }
  if (missing > 0 && !any_fixed
      && (missing == n_states || missing > MAX (MOST_NEWCOMERS, n_states / 4)))
    return FALSE;
  if (missing > 0)
    tfsm_place_beside_neighbours (scene, placed);
  if (tfsm_scene_is_compact (scene))
    tfsm_separate_cards (scene);
  return TRUE;
}

TfsmScene *
tfsm_lay_out_quickly (const TfsmMachine *machine, TfsmNotation notation, GHashTable *places)
{
  g_autoptr (TfsmScene) scene =
      tfsm_can_draw (machine, NULL) ? tfsm_scene_new (machine, notation) : NULL;

  if (!scene || !tfsm_place_quickly (scene, places))
    return NULL;
  tfsm_route (scene);
  return g_steal_pointer (&scene);
}

gboolean
tfsm_complete_layout (TfsmScene *scene,
                      GHashTable *places,
                      GCancellable *cancellable,
                      GError **error)
{
  if (!tfsm_place_quickly (scene, places))
    return tfsm_arrange (scene, cancellable, error);
  tfsm_route (scene);
  return TRUE;
}

TfsmScene *
tfsm_lay_out (const TfsmMachine *machine, GCancellable *cancellable, GError **error)
{
  g_autoptr (TfsmScene) scene =
      tfsm_can_draw (machine, error) ? tfsm_scene_new (machine, TFSM_NOTATION_PLAIN) : NULL;

  return scene && tfsm_complete_layout (scene, NULL, cancellable, error) ? g_steal_pointer (&scene)
                                                                         : NULL;
}

GHashTable *
tfsm_places_new (void)
{
  return g_hash_table_new_full (g_str_hash, g_str_equal, g_free, g_free);
}

void
tfsm_places_remember (GHashTable *places, const TfsmScene *scene, gboolean all)
{
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    if (all || !is_fixed (scene, state))
      g_hash_table_insert (places, g_strdup (tfsm_machine_state_name (scene->machine, state)),
                           g_memdup2 (&scene->nodes[state].centre, sizeof (TfsmPoint)));
}

#include "diagram/layout/placement.h"

#include "diagram/layout/orient.h"
#include "diagram/scene/grid.h"
#include "diagram/scene/spline.h"

#define SPACING_ACROSS 200.0
#define SPACING_DOWN 150.0
#define CLEARANCE 50.0

#define CARD_GAP 6.0
#define LABEL_ROOM 24.0
#define MOST_SEPARATED_CARDS 500
#define MOST_SEPARATING_ROUNDS 30

/* Tries the lattice around @near ring by ring, starting each on the right. */
static TfsmPoint
find_free_place (TfsmGrid *taken, const TfsmNode *node, TfsmPoint near)
{
  for (int ring = 1;; ring++)
    for (int i = 0; i < 8 * ring; i++)
      {
        /* The four straight ways come before the slanting ones. */
        int slant = i / 4;
        TfsmPoint way = tfsm_direction (-90.0 * (i % 4) - 45.0 * slant / ring);
        double stretch = ring / fmax (fabs (way.x), fabs (way.y));
        TfsmPoint spot = { tfsm_snap_to_grid (near.x + way.x * stretch * SPACING_ACROSS),
                           tfsm_snap_to_grid (near.y + way.y * stretch * SPACING_DOWN) };
        guint count = 0;

        tfsm_grid_search (
            taken,
            tfsm_rect_around (spot, node->half_width + CLEARANCE, node->half_height + CLEARANCE),
            &count);
        if (count == 0)
          return spot;
      }
}

static void
place (TfsmScene *scene, TfsmGrid *taken, gboolean *placed, TfsmId id, TfsmPoint near)
{
  scene->nodes[id].centre = find_free_place (taken, &scene->nodes[id], near);
  tfsm_grid_put (taken, id, tfsm_node_bounds (&scene->nodes[id]));
  placed[id] = TRUE;
}

/* With NULL for @placed, all the nodes are. */
static TfsmGrid *
map_taken (const TfsmScene *scene, const gboolean *placed)
{
  TfsmRect area = { 0, 0, 0, 0 };

  for (TfsmId id = 0; id < scene->n_nodes; id++)
    area = tfsm_rect_union (area, tfsm_node_bounds (&scene->nodes[id]));

  TfsmGrid *taken =
      tfsm_grid_new (tfsm_rect_grow (area, SPACING_ACROSS * sqrt (scene->n_nodes)), scene->n_nodes);
  for (TfsmId id = 0; id < scene->n_nodes; id++)
    if (!placed || placed[id])
      tfsm_grid_put (taken, id, tfsm_node_bounds (&scene->nodes[id]));
  return taken;
}

TfsmPoint
tfsm_find_free_place (const TfsmScene *scene, TfsmPoint near)
{
  g_autoptr (TfsmGrid) taken = map_taken (scene, NULL);

  return find_free_place (taken, &(TfsmNode){ near, TFSM_SMALLEST_RADIUS, TFSM_SMALLEST_RADIUS },
                          near);
}

void
tfsm_place_beside_neighbours (TfsmScene *scene, gboolean *placed)
{
  g_autoptr (TfsmGrid) taken = map_taken (scene, placed);
  TfsmPoint latest = { 0, 0 };

  for (TfsmId id = 0; id < scene->n_nodes; id++)
    if (placed[id])
      latest = scene->nodes[id].centre;
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (placed[arrow->source] != placed[arrow->target])
      place (scene, taken, placed, placed[arrow->source] ? arrow->target : arrow->source,
             scene->nodes[placed[arrow->source] ? arrow->source : arrow->target].centre);
  for (TfsmId id = 0; id < scene->n_nodes; id++)
    if (!placed[id])
      place (scene, taken, placed, id, latest);
}

/* Returns whether either had to move. */
static gboolean
push_apart (TfsmNode *card, TfsmNode *other)
{
  TfsmPoint way = tfsm_point_subtract (other->centre, card->centre);
  TfsmPoint overlap = { card->half_width + other->half_width + CARD_GAP - fabs (way.x),
                        card->half_height + other->half_height + CARD_GAP - fabs (way.y) };

  if (overlap.x <= 0 || overlap.y <= 0)
    return FALSE;
  if (overlap.x < overlap.y)
    (way.x >= 0 ? other : card)->centre.x += ceil (overlap.x);
  else
    (way.y >= 0 ? other : card)->centre.y += ceil (overlap.y);
  return TRUE;
}

/* Where cards have grown into the room of the label between them, the layers below move down. */
static void
make_room_for_label (TfsmScene *scene, const TfsmArrow *arrow)
{
  double span = tfsm_spline_span (arrow->spline).y;
  const TfsmNode *upper = &scene->nodes[span > 0 ? arrow->source : arrow->target];
  const TfsmNode *lower = &scene->nodes[span > 0 ? arrow->target : arrow->source];
  double distance = lower->centre.y - upper->centre.y;
  double lack =
      ceil (arrow->label_size.y + LABEL_ROOM + upper->half_height + lower->half_height - distance);
  double divide = upper->centre.y + distance / 2;

  /* Cards that the user has moved closer stay so. */
  for (TfsmId state = 0; lack > 0 && distance >= fabs (span) - 1 && state < scene->n_nodes; state++)
    if (scene->nodes[state].centre.y > divide)
      scene->nodes[state].centre.y += lack;
}

void
tfsm_separate_cards (TfsmScene *scene)
{
  gboolean moved = scene->n_nodes <= MOST_SEPARATED_CARDS;

  for (const TfsmArrow *arrow = scene->arrows; moved && arrow < scene->arrows + scene->n_arrows;
       arrow++)
    if (arrow->spline && !arrow->inside)
      make_room_for_label (scene, arrow);
  for (guint round = 0; moved && round < MOST_SEPARATING_ROUNDS; round++)
    {
      moved = FALSE;
      for (TfsmId first = 0; first < scene->n_nodes; first++)
        for (TfsmId second = first + 1; second < scene->n_nodes; second++)
          moved |= push_apart (&scene->nodes[first], &scene->nodes[second]);
    }
}

#include "diagram/paint/overview.h"

/* In pixels of the screen. */
#define SMALLEST_LABEL 7.5
#define SMALLEST_NAME 10.0
#define OVERVIEW_NAME 11.5
#define OVERVIEW_LABEL 10.0
#define SMALLEST_HEAD 6.0
#define NAME_PADDING 3.0
#define CLEARANCE 2.0
#define MOST_OVERHANG 12.0

/* The sizes of the fonts. Of the two for names, the smaller. */
#define NAME_SIZE 14.0
#define PLAIN_LABEL_SIZE 15.0
#define COMPACT_LABEL_SIZE 13.0
#define HEAD_SIZE 10.0

/* Where there are more, a label would not tell which line it belongs to, and names are spread out
 * so as to leave the diagram in sight. */
#define MOST_LABELLED_ARROWS 400
#define MOST_CLOSE_NAMES 200
#define WIDE_CLEARANCE 22.0

#define FEWEST_ARROWS_OF_A_JUNCTION 6

static double
label_size (const TfsmScene *scene)
{
  return tfsm_scene_is_compact (scene) ? COMPACT_LABEL_SIZE : PLAIN_LABEL_SIZE;
}

gboolean
tfsm_is_overview (const TfsmScene *scene, double zoom)
{
  return label_size (scene) * zoom < SMALLEST_LABEL;
}

double
tfsm_name_scale (double zoom, gboolean overview)
{
  return MAX (1, (overview ? OVERVIEW_NAME : SMALLEST_NAME) / NAME_SIZE / zoom);
}

double
tfsm_head_scale (double zoom)
{
  return MAX (1, SMALLEST_HEAD / HEAD_SIZE / zoom);
}

double
tfsm_label_scale (const TfsmScene *scene, double zoom, double pixels)
{
  return MAX (1, pixels / label_size (scene) / zoom);
}

TfsmRect
tfsm_name_place (const TfsmNode *node, double zoom)
{
  TfsmPoint size = tfsm_name_size (node);
  double scale = tfsm_name_scale (zoom, TRUE);

  return tfsm_rect_around (node->centre, size.x * scale / 2 + NAME_PADDING / zoom,
                           size.y * scale / 2);
}

/* A label grows away from the point at which it touches its curve. */
TfsmRect
tfsm_label_place (const TfsmArrow *arrow, double scale)
{
  TfsmRect label = arrow->label;
  TfsmPoint fixed = arrow->n_parts > 0 ? tfsm_rect_centre (label)
                                       : tfsm_rect_nearest (label, tfsm_leader_start (arrow));

  return (TfsmRect){ fixed.x + (label.left - fixed.x) * scale,
                     fixed.y + (label.top - fixed.y) * scale,
                     fixed.x + (label.right - fixed.x) * scale,
                     fixed.y + (label.bottom - fixed.y) * scale };
}

/* Puts @thing in @place, unless that is within @clearance of another. */
static gboolean
take_room (TfsmGrid *taken, TfsmId thing, TfsmRect place, double clearance)
{
  guint count = 0;

  tfsm_grid_search (taken, tfsm_rect_grow (place, clearance), &count);
  if (count == 0)
    tfsm_grid_put (taken, thing, place);
  return count == 0;
}

/* The initial state comes first, and then those that many arrows lead to. */
static void
choose_names (const TfsmScene *scene, double zoom, TfsmGrid *taken, GArray *shapes)
{
  g_autofree guint *n_arrows = g_new0 (guint, scene->n_nodes + 1);
  double clearance = (scene->n_nodes > MOST_CLOSE_NAMES ? WIDE_CLEARANCE : CLEARANCE) / zoom;

  for (TfsmId id = 0; scene->n_nodes <= MOST_CLOSE_NAMES && id < scene->n_arrows; id++)
    n_arrows[scene->arrows[id].target]++;
  for (guint rank = 0; rank <= 2; rank++)
    for (TfsmId state = 0; state < scene->n_nodes; state++)
      {
        const TfsmNode *node = &scene->nodes[state];
        guint own = state == scene->machine->initial                 ? 0
                    : n_arrows[state] >= FEWEST_ARROWS_OF_A_JUNCTION ? 1
                                                                     : 2;
        guint count = 0;

        /* Most names of a crowded diagram are ruled out before they are measured. */
        if (own == rank)
          tfsm_grid_search (taken, tfsm_rect_around (node->centre, clearance, clearance), &count);
        if (own == rank && count == 0
            && take_room (taken, state, tfsm_name_place (node, zoom), clearance))
          g_array_append_vals (
              shapes, &(TfsmShape){ TFSM_SHAPE_NAME, state, tfsm_name_place (node, zoom) }, 1);
      }
}

void
tfsm_choose_overview_text (const TfsmScene *scene, double zoom, GArray *shapes)
{
  gboolean with_labels = scene->n_arrows <= MOST_LABELLED_ARROWS;
  TfsmRect area = { 0, 0, 0, 0 };

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    area = tfsm_rect_union (area, tfsm_node_bounds (&scene->nodes[state]));

  /* The things in it are the names, the states and the labels. */
  g_autoptr (TfsmGrid) taken = tfsm_grid_new_with_cells (
      area, with_labels ? 2 * scene->n_nodes + scene->n_arrows : scene->n_nodes,
      2 * WIDE_CLEARANCE / zoom);
  choose_names (scene, zoom, taken, shapes);
  for (TfsmId state = 0; with_labels && state < scene->n_nodes; state++)
    tfsm_grid_put (taken, scene->n_nodes + state, tfsm_node_bounds (&scene->nodes[state]));

  for (TfsmId id = 0; with_labels && id < scene->n_arrows; id++)
    {
      const TfsmArrow *arrow = &scene->arrows[id];

      if (arrow->n_captions == 0 || arrow->inside || arrow->has_leader)
        continue;

      TfsmRect place = tfsm_label_place (arrow, tfsm_label_scale (scene, zoom, OVERVIEW_LABEL));
      double length = tfsm_rect_width (arrow->path_bounds) + tfsm_rect_height (arrow->path_bounds);

      /* It must not hide its own arrow, or stick out of a diagram that has been fitted. */
      if (place.left >= MIN (area.left, arrow->label.left) - MOST_OVERHANG / zoom
          && place.right <= MAX (area.right, arrow->label.right) + MOST_OVERHANG / zoom
          && (arrow->n_parts == 0 || length > 1.5 * tfsm_rect_height (place))
          && take_room (taken, 2 * scene->n_nodes + id, place, CLEARANCE / zoom))
        g_array_append_vals (shapes, &(TfsmShape){ TFSM_SHAPE_LABEL, id, place }, 1);
    }
}

#include "diagram/layout/lanes.h"

#include "core/model/extensions.h"
#include "core/model/notation.h"
#include "core/util/tuples.h"
#include "diagram/scene/arrow-shape.h"
#include "diagram/scene/captions.h"

#include <glib/gi18n.h>

#define PADDING 10.0
#define LANE_GAP 8.0
#define STEP_LENGTH 50.0
#define TRACK_GAP 4.0
#define LABEL_GAP 6.0
#define TRUNK_GAP 10.0
#define STEP_STEM_OFFSET 10.0
#define LOOP_ROOM 84.0
#define START_ANGLE 158.0
#define START_ROOM 34.0
#define WIDEST_CENTRED_LABEL 140.0

/* A picture of several lanes is stretched until neither side is longer than this times the other.
 */
#define LARGEST_ASPECT 2.6
#define FEWEST_LANES_STRETCHED 6
#define TALLEST_PICTURE 1600.0

typedef struct
{
  TfsmId first; /* node */
  guint n_nodes;
  const char *title;
  GArray *tracks;
  double middle; /* of its row of nodes */
  double trunk_top;
  double trunk_bottom;
  guint trunk_column;
  const char *heading; /* the title, with any deadline */
} Lane;

typedef struct
{
  TfsmId target;
  gboolean is_step;
  double height; /* of its labels */
  double y;
} Track;

typedef struct
{
  TfsmScene *scene;
  GArray *lanes;
  TfsmId *lane_of; /* node */
  guint *track_of; /* arrow */
  double *columns; /* the centres of the nodes */
  double width;
  gboolean is_list; /* too long to be seen whole, so tracks end at their names, with no trunks */
} Plan;

static Lane *
lane_of (const Plan *plan, TfsmId node)
{
  return &g_array_index (plan->lanes, Lane, plan->lane_of[node]);
}

static Track *
track_of (const Plan *plan, TfsmId arrow)
{
  return &g_array_index (lane_of (plan, plan->scene->arrows[arrow].source)->tracks, Track,
                         plan->track_of[arrow]);
}

static gboolean
takes_track (const Plan *plan, const TfsmArrow *arrow)
{
  return arrow->stroke != TFSM_STROKE_START
         && lane_of (plan, arrow->target)->first == arrow->target;
}

static void
lane_clear (gpointer lane)
{
  g_array_unref (((Lane *) lane)->tracks);
}

static void
add_lane (Plan *plan, TfsmId node, const TfsmMachine *timed, TfsmId state)
{
  const char *name = tfsm_machine_state_name (timed, state);
  g_autofree char *deadline = tfsm_deadline_to_string (timed, state);
  g_autofree char *heading = g_strjoin (", ", name, deadline, NULL);
  Lane lane = { node,
                0,
                g_string_chunk_insert (plan->scene->strings, name),
                g_array_new (FALSE, FALSE, sizeof (Track)),
                0,
                G_MAXDOUBLE,
                -G_MAXDOUBLE,
                .heading = g_string_chunk_insert (plan->scene->strings, heading) };

  g_array_append_val (plan->lanes, lane);
}

static void
find_lanes (Plan *plan, const TfsmMachine *timed)
{
  g_autoptr (TfsmMachine) expanded = tfsm_expand_delays (timed);

  for (TfsmId node = 0; node < plan->scene->n_nodes; node++)
    {
      TfsmAnchor anchor = tfsm_machine_origin (plan->scene->machine, node).anchors[0];

      if (anchor.clock == 0)
        add_lane (plan, node, expanded, anchor.state);
      plan->lane_of[node] = plan->lanes->len - 1;
      lane_of (plan, node)->n_nodes++;
    }
}

/* The timeout is the last edge of its lane, so its track is the lowest. */
static void
find_tracks (Plan *plan)
{
  g_autoptr (TfsmTuples) keys = tfsm_tuples_new ();
  g_autofree guint *tracks = g_new0 (guint, plan->scene->n_arrows + 1);

  for (TfsmId id = 0; id < plan->scene->n_arrows; id++)
    {
      const TfsmArrow *arrow = &plan->scene->arrows[id];
      GArray *own = lane_of (plan, arrow->source)->tracks;
      guint known = tfsm_tuples_count (keys);

      if (!takes_track (plan, arrow))
        continue;

      TfsmId key = tfsm_tuples_add_pair (
          keys, tfsm_pack (plan->lane_of[arrow->source], arrow->target), arrow->stroke);
      if (key == known)
        {
          tracks[key] = own->len;
          g_array_append_vals (
              own, &(Track){ arrow->target, arrow->stroke != TFSM_STROKE_TRANSITION }, 1);
        }
      plan->track_of[id] = tracks[key];
      track_of (plan, id)->height = MAX (track_of (plan, id)->height, arrow->label_size.y);
    }
}

static char *
name_track (const Plan *plan, const Track *track)
{
  return g_strdup_printf (track->is_step ? _ ("timeout to %s") : _ ("to %s"),
                          lane_of (plan, track->target)->title);
}

static double
measure_margin (const Plan *plan)
{
  double margin = 0;

  for (const Lane *lane = (Lane *) plan->lanes->data;
       lane < (Lane *) plan->lanes->data + plan->lanes->len; lane++)
    for (guint i = 0; i < lane->tracks->len; i++)
      {
        g_autofree char *name = name_track (plan, &g_array_index (lane->tracks, Track, i));

        margin = fmax (margin, tfsm_text_measure (TFSM_FONT_SMALL, name).x);
      }
  return margin + 2 * PADDING + STEP_STEM_OFFSET;
}

static void
find_columns (Plan *plan)
{
  const TfsmScene *scene = plan->scene;
  g_autofree double *halves = g_new0 (double, scene->n_nodes + 1);
  g_autofree double *labels = g_new0 (double, scene->n_nodes + 1);

  for (TfsmId node = 0; node < scene->n_nodes; node++)
    halves[node - lane_of (plan, node)->first] =
        fmax (halves[node - lane_of (plan, node)->first], scene->nodes[node].half_width);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (takes_track (plan, arrow))
      labels[arrow->source - lane_of (plan, arrow->source)->first] =
          fmax (labels[arrow->source - lane_of (plan, arrow->source)->first],
                arrow->label_size.x + LABEL_GAP);

  plan->columns[0] = fmax (measure_margin (plan), halves[0] + 4 * PADDING);
  for (guint column = 0; halves[column] > 0; column++)
    {
      plan->columns[column + 1] = plan->columns[column]
                                  + fmax (halves[column] + STEP_LENGTH + halves[column + 1],
                                          labels[column] + STEP_STEM_OFFSET + 2 * PADDING);
      plan->width = plan->columns[column] + fmax (halves[column], labels[column]) + PADDING;
    }
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (tfsm_arrow_is_loop (arrow) && !takes_track (plan, arrow))
      plan->width =
          fmax (plan->width, plan->columns[arrow->source - lane_of (plan, arrow->source)->first]
                                 + scene->nodes[arrow->source].half_width + LOOP_ROOM);
}

static void
add_heading (TfsmScene *scene, const char *text, TfsmFont font, double top)
{
  g_array_append_vals (
      scene->headings,
      &(TfsmHeading){ g_string_chunk_insert_const (scene->strings, text), font, { PADDING, top } },
      1);
}

static void
reach_trunk (Lane *lane, double y)
{
  lane->trunk_top = fmin (lane->trunk_top, y);
  lane->trunk_bottom = fmax (lane->trunk_bottom, y);
}

/* Places the nodes, the tracks and the headings of @lane. Returns its bottom. */
static double
place_lane (Plan *plan, Lane *lane, double top, double slack)
{
  TfsmScene *scene = plan->scene;
  double half_height = 0;

  for (guint i = 0; i < lane->n_nodes; i++)
    half_height = fmax (half_height, scene->nodes[lane->first + i].half_height);

  /* A short title fits into the corner beside the first node. */
  TfsmPoint title = tfsm_text_measure (TFSM_FONT_NAME, lane->heading);
  gboolean beside = PADDING + title.x + (lane->first == scene->machine->initial ? START_ROOM : 0)
                        < plan->columns[0] - scene->nodes[lane->first].half_width
                    && title.y < half_height;
  add_heading (scene, lane->heading, TFSM_FONT_NAME, top + TRACK_GAP);
  lane->middle = top + slack + PADDING + half_height + (beside ? 0 : title.y);
  reach_trunk (lane, lane->middle);
  for (guint i = 0; i < lane->n_nodes; i++)
    scene->nodes[lane->first + i].centre = (TfsmPoint){ plan->columns[i], lane->middle };

  double y = lane->middle + half_height;
  for (Track *track = (Track *) lane->tracks->data;
       track < (Track *) lane->tracks->data + lane->tracks->len; track++)
    {
      g_autofree char *name = name_track (plan, track);
      double name_height = tfsm_text_measure (TFSM_FONT_SMALL, name).y;

      track->y = y = y + TRACK_GAP + fmax (track->height, name_height);
      add_heading (scene, name, TFSM_FONT_SMALL, y - name_height - 1);
      reach_trunk (lane_of (plan, track->target), y);
    }
  g_array_append_vals (scene->lanes, &(TfsmRect){ 0, top, plan->width, y + PADDING + slack }, 1);
  return y + PADDING + slack;
}

static double
place_lanes (Plan *plan, double slack)
{
  double bottom = -LANE_GAP;

  g_array_set_size (plan->scene->lanes, 0);
  g_array_set_size (plan->scene->headings, 0);
  for (Lane *lane = (Lane *) plan->lanes->data;
       lane < (Lane *) plan->lanes->data + plan->lanes->len; lane++)
    {
      lane->trunk_top = G_MAXDOUBLE;
      lane->trunk_bottom = -G_MAXDOUBLE;
    }
  for (guint i = 0; i < plan->lanes->len; i++)
    bottom = place_lane (plan, &g_array_index (plan->lanes, Lane, i), bottom + LANE_GAP, slack);
  return bottom;
}

static void
keep_in_proportion (Plan *plan, double height)
{
  double stretch = height / LARGEST_ASPECT / plan->width;

  if (plan->lanes->len < FEWEST_LANES_STRETCHED
      || (stretch <= 1 && plan->width <= height * LARGEST_ASPECT))
    return;
  for (guint column = 0; stretch > 1 && column <= plan->scene->n_nodes; column++)
    plan->columns[column] *= stretch;
  plan->width *= fmax (stretch, 1);
  place_lanes (plan, fmax (0, plan->width / LARGEST_ASPECT - height) / plan->lanes->len / 2);
}

static int
compare_trunks (gconstpointer left, gconstpointer right)
{
  const Lane *a = *(Lane *const *) left;
  const Lane *b = *(Lane *const *) right;

  return (a->trunk_top > b->trunk_top) - (a->trunk_top < b->trunk_top);
}

/* Trunks that do not reach each other share a column. */
static void
place_trunks (Plan *plan)
{
  g_autoptr (GPtrArray) order = g_ptr_array_new ();
  g_autofree double *taken_to = g_new0 (double, plan->lanes->len + 1);

  for (guint i = 0; i < plan->lanes->len; i++)
    g_ptr_array_add (order, &g_array_index (plan->lanes, Lane, i));
  g_ptr_array_sort (order, compare_trunks);
  for (guint i = 0; i < order->len; i++)
    {
      Lane *lane = order->pdata[i];

      while (taken_to[lane->trunk_column] > lane->trunk_top)
        lane->trunk_column++;
      taken_to[lane->trunk_column] = lane->trunk_bottom + TRUNK_GAP;
    }
}

static void
route_on_track (const Plan *plan, TfsmId id)
{
  TfsmArrow *arrow = &plan->scene->arrows[id];
  const Track *track = track_of (plan, id);
  const TfsmNode *source = &plan->scene->nodes[arrow->source];
  const TfsmNode *target = &plan->scene->nodes[arrow->target];
  double stem = source->centre.x - (track->is_step ? STEP_STEM_OFFSET : 0);
  double trunk =
      plan->is_list ? -TRUNK_GAP : -TRUNK_GAP * (1 + lane_of (plan, arrow->target)->trunk_column);
  const TfsmPoint points[] = { { stem, source->centre.y },
                               { stem, track->y },
                               { trunk, track->y },
                               { trunk, target->centre.y },
                               { target->centre.x - target->half_width, target->centre.y } };
  guint last = plan->is_list ? 2 : G_N_ELEMENTS (points) - 1;

  arrow->n_corners = last - 1;
  arrow->curve = tfsm_curve_arc (points[last - 1], points[last], 0);
  arrow->path_bounds = tfsm_rect_union (tfsm_rect_between (points[0], points[2]),
                                        tfsm_rect_between (points[last - 1], points[last]));
  for (guint i = 0; i <= TFSM_ARROW_PIECES; i++)
    arrow->path[i] = points[MIN (i, last)];
  arrow->label = (TfsmRect){ stem + LABEL_GAP, track->y - 1 - arrow->label_size.y,
                             stem + LABEL_GAP + arrow->label_size.x, track->y - 1 };
}

void
tfsm_lay_out_lanes (TfsmScene *scene, const TfsmMachine *timed, gboolean can_scroll)
{
  g_autoptr (GArray) lanes = g_array_new (FALSE, FALSE, sizeof (Lane));
  g_autofree TfsmId *lane_numbers = g_new0 (TfsmId, scene->n_nodes + 1);
  g_autofree guint *track_numbers = g_new0 (guint, scene->n_arrows + 1);
  g_autofree double *columns = g_new0 (double, scene->n_nodes + 1);
  Plan plan = { scene, lanes, lane_numbers, track_numbers, columns, 0 };

  g_array_set_clear_func (lanes, lane_clear);
  find_lanes (&plan, timed);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    if (scene->arrows[id].label_size.x > WIDEST_CENTRED_LABEL)
      tfsm_captions_align_left (scene, &scene->arrows[id]);
  find_tracks (&plan);
  find_columns (&plan);

  double height = place_lanes (&plan, 0);
  plan.is_list = can_scroll && height > TALLEST_PICTURE;
  if (!plan.is_list)
    keep_in_proportion (&plan, height);
  scene->n_lane_headings = scene->headings->len;
  place_trunks (&plan);

  for (TfsmId id = 0; id < scene->n_arrows; id++)
    {
      TfsmArrow *arrow = &scene->arrows[id];

      if (takes_track (&plan, arrow))
        {
          route_on_track (&plan, id);
          continue;
        }
      tfsm_arrow_shape (arrow, &scene->nodes[arrow->source], &scene->nodes[arrow->target],
                        arrow->stroke == TFSM_STROKE_START ? START_ANGLE : 0);
      arrow->label = tfsm_arrow_label_beside (arrow, 0.5, 1, 3);
    }
}

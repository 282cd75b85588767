#include "diagram/scene/scene.h"

#include "core/explicit/product.h"
#include "core/model/automaton.h"
#include "core/model/notation.h"
#include "core/model/summary.h"
#include "core/util/error.h"
#include "core/util/tuples.h"
#include "diagram/scene/captions.h"
#include "diagram/scene/cards.h"
#include "diagram/scene/insides.h"
#include "diagram/scene/style.h"

#include <glib/gi18n.h>
#include <string.h>

#define LARGEST_RADIUS 36
#define NODE_PADDING 5

/* The first bend and the further ones, for several arrows between two states. */
#define BEND_APART 20
#define BEND_FURTHER 35

/* Takes @text. */
static const char *
keep (TfsmScene *scene, char *text)
{
  g_autofree char *owned = text;

  return g_string_chunk_insert_const (scene->strings, text);
}

/* Returns where the region begins in a name such as "s0 (0,1)", or NULL. */
static const char *
find_region (const char *name)
{
  const char *space = strrchr (name, ' ');

  if (!space || space == name || (space[1] != '[' && space[1] != '(')
      || !g_ascii_isdigit (space[2]))
    return NULL;
  return g_str_has_suffix (name, ")") || g_str_has_suffix (name, "]") ? space : NULL;
}

/* Generated names take two lines, as in the paper. The name decides, not the origin, so that a
 * result looks the same once it has been saved. */
static void
split_name (TfsmScene *scene, TfsmNode *node, const char *name)
{
  const char *pair = strstr (name, TFSM_PAIR_SEPARATOR);
  const char *cut = pair ? pair : find_region (name);

  node->name = *name ? name : "\"\"";
  if (!cut)
    return;
  node->is_pair = pair != NULL;
  node->name = g_string_chunk_insert_len (scene->strings, name, cut - name);
  node->detail = cut + (pair ? strlen (TFSM_PAIR_SEPARATOR) : 1);
}

static void
measure_node (TfsmNode *node)
{
  TfsmPoint size =
      tfsm_text_measure (node->is_pair ? TFSM_FONT_DETAIL : TFSM_FONT_NAME, node->name);

  if (node->detail)
    {
      TfsmPoint detail = tfsm_text_measure (TFSM_FONT_DETAIL, node->detail);

      size = (TfsmPoint){ MAX (size.x, detail.x), size.y + detail.y };
    }

  if (node->note)
    {
      TfsmPoint note = tfsm_text_measure (TFSM_FONT_SMALL, node->note);

      node->radius = 2 * NODE_PADDING;
      node->half_width = ceil (MAX (size.x, note.x) / 2 + 2 * NODE_PADDING);
      node->half_height = ceil ((size.y + note.y) / 2 + NODE_PADDING);
      return;
    }

  /* The corners of a line of text are empty, so the circle may cut them. */
  double radius = ceil (hypot (size.x, size.y * 0.7) / 2 + NODE_PADDING);
  if (radius <= LARGEST_RADIUS)
    {
      node->half_width = node->half_height = node->radius = MAX (radius, TFSM_SMALLEST_RADIUS);
      return;
    }
  node->half_height = MAX (ceil (size.y / 2 + NODE_PADDING + 2), TFSM_SMALLEST_RADIUS);
  node->radius = MIN (node->half_height, TFSM_SMALLEST_RADIUS + NODE_PADDING);
  node->half_width = MAX (ceil (size.x / 2 + node->radius / 2 + 2), node->radius);
}

static const char *
count_folded (TfsmScene *scene, TfsmId state)
{
  guint64 span = (guint64) tfsm_machine_origin (scene->machine, state).span;

  if (scene->machine->kind == TFSM_TIMED || span < 2)
    return NULL;

  GString *text = g_string_new (NULL);
  tfsm_append_count (text, ngettext ("%s state", "%s states", MIN (span, G_MAXUINT)), span);
  return keep (scene, g_string_free (text, FALSE));
}

static void
add_nodes (TfsmScene *scene, const TfsmOutgoing *automaton)
{
  double common_radius = 0;

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      TfsmNode *node = &scene->nodes[state];
      TfsmDrawing drawing = tfsm_notes_drawing (tfsm_machine_state (scene->machine, state)->notes);

      node->centre = (TfsmPoint){ drawing.values[TFSM_DRAWING_X], drawing.values[TFSM_DRAWING_Y] };
      split_name (scene, node, tfsm_machine_state_name (scene->machine, state));
      node->note = count_folded (scene, state);
      node->is_folded = node->note != NULL;
      if (tfsm_machine_state (scene->machine, state)->deadline)
        node->note = keep (scene, tfsm_deadline_to_string (scene->machine, state));
      if (automaton)
        *node = (TfsmNode){ .name = tfsm_machine_state_name (scene->machine, state),
                            .detail = keep (scene, tfsm_automaton_invariant (automaton, state)) };
      measure_node (node);
      if (node->detail && node->half_width == node->radius)
        common_radius = MAX (common_radius, node->radius);
    }

  /* Regions differ by a pixel or two in width, which would look like carelessness. */
  for (TfsmNode *node = scene->nodes; node < scene->nodes + scene->n_nodes; node++)
    if (node->detail && node->half_width == node->radius && node->half_height == node->radius)
      node->half_width = node->half_height = node->radius = common_radius;
}

static TfsmStroke
stroke_of (const TfsmEdge *edge)
{
  if (tfsm_edge_is_timeout (edge) || tfsm_edge_speaks (edge))
    return TFSM_STROKE_TIMEOUT;
  return edge->input == TFSM_HALF ? TFSM_STROKE_STEP : TFSM_STROKE_TRANSITION;
}

/* Of the edges of an arrow, the first that fixes anything decides, and so does the first route. */
static void
take_drawing (TfsmArrow *arrow, const TfsmDrawing *drawing)
{
  if (!arrow->drawing.set)
    {
      arrow->drawing.set = drawing->set;
      memcpy (arrow->drawing.values, drawing->values, sizeof drawing->values);
    }
  if (!arrow->drawing.has_route)
    {
      arrow->drawing.has_route = drawing->has_route;
      arrow->drawing.route = drawing->route;
    }
}

static void
add_start_arrow (TfsmScene *scene)
{
  const TfsmMachine *machine = scene->machine;
  TfsmArrow *arrow = &scene->arrows[scene->n_arrows++];

  *arrow = (TfsmArrow){ .source = machine->initial,
                        .target = machine->initial,
                        .stroke = TFSM_STROKE_START };
  if (scene->uses_drawing)
    arrow->drawing = tfsm_notes_drawing (machine->notes[TFSM_PART_INITIAL]);
  arrow->drawing.set = 0;

  /* Cards are read from the top down, and circles from the left. */
  arrow->usual = tfsm_scene_is_compact (scene) ? -90 : 0;
}

/* Opposite arrows curve apart, and so do two in one direction. */
static void
choose_usual_bends (TfsmScene *scene, const TfsmId *pair_of_arrow, guint n_pairs)
{
  g_autofree guint8 *count = g_new0 (guint8, 2 * n_pairs + 1);
  g_autofree guint8 *seen = g_new0 (guint8, 2 * n_pairs + 1);

  /* Each pair of states has two ways, which differ in the last bit. */
  for (guint i = 0; i < scene->n_arrows; i++)
    count[2 * pair_of_arrow[i] + (scene->arrows[i].source < scene->arrows[i].target)]++;

  for (guint i = 0; i < scene->n_arrows; i++)
    {
      TfsmArrow *arrow = &scene->arrows[i];
      TfsmId way = 2 * pair_of_arrow[i] + (arrow->source < arrow->target);
      guint rank = seen[way]++;

      if (arrow->source == arrow->target)
        continue;
      if (count[way ^ 1] > 0)
        arrow->usual = BEND_APART + BEND_FURTHER * rank;
      else if (count[way] > 1)
        arrow->usual = rank == 0 ? BEND_APART : -BEND_APART;
    }
}

static void
add_arrows (TfsmScene *scene)
{
  const TfsmMachine *machine = scene->machine;
  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();
  g_autofree TfsmId *pair_of_arrow = g_new0 (TfsmId, machine->edges->len + 1);

  /* For each pair of states, way and stroke: 1 + the number of its arrow, or 0. */
  g_autofree TfsmId *slots =
      g_new0 (TfsmId, (gsize) machine->edges->len * 2 * TFSM_STROKE_START + 1);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      guint64 ends = tfsm_pack (MIN (edge->source, edge->target), MAX (edge->source, edge->target));
      TfsmId pair = tfsm_tuples_add (pairs, &ends, 1);
      TfsmId *slot =
          &slots[(2 * pair + (edge->source < edge->target)) * TFSM_STROKE_START + stroke_of (edge)];

      if (!*slot)
        *slot = ++scene->n_arrows;

      TfsmArrow *arrow = &scene->arrows[*slot - 1];
      scene->arrow_of_edge[id] = *slot - 1;
      pair_of_arrow[*slot - 1] = pair;
      arrow->source = edge->source;
      arrow->target = edge->target;
      arrow->stroke = stroke_of (edge);
      arrow->n_captions++;
      if (edge->notes && scene->uses_drawing)
        take_drawing (arrow, &edge->notes->drawing);
      if (edge->notes && scene->uses_drawing && !arrow->spline && tfsm_scene_is_compact (scene))
        arrow->spline = edge->notes->spline;
    }
  choose_usual_bends (scene, pair_of_arrow, tfsm_tuples_count (pairs));
}

static void
add_captions (TfsmScene *scene, const TfsmOutgoing *automaton)
{
  guint total = 0;

  for (guint i = 0; i < scene->n_arrows; i++)
    {
      scene->arrows[i].first_caption = total;
      total += scene->arrows[i].n_captions;
      scene->arrows[i].n_captions = 0;
    }
  for (TfsmId edge = 0; edge < total; edge++)
    {
      TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[edge]];

      scene->caption_of_edge[edge] = arrow->first_caption + arrow->n_captions++;
      scene->captions[scene->caption_of_edge[edge]].edge = edge;
    }
  if (tfsm_scene_is_compact (scene))
    tfsm_make_cards (scene, automaton);
  else
    tfsm_captions_set (scene, automaton);
}

/* @model may be NULL. */
static TfsmScene *
make_scene (const TfsmMachine *machine,
            TfsmNotation notation,
            TfsmStyle style,
            const TfsmScene *model,
            const TfsmId *counterparts)
{
  TfsmScene *scene = g_atomic_rc_box_new0 (TfsmScene);
  guint n_edges = machine->edges->len;

  scene->machine = tfsm_machine_ref (machine);
  scene->n_nodes = machine->states->len;
  scene->nodes = g_new0 (TfsmNode, scene->n_nodes + 1);
  scene->arrows = g_new0 (TfsmArrow, n_edges + 1);
  scene->captions = g_new0 (TfsmCaption, n_edges + 1);
  scene->arrow_of_edge = g_new0 (TfsmId, n_edges + 1);
  scene->caption_of_edge = g_new0 (TfsmId, n_edges + 1);
  scene->strings = g_string_chunk_new (1024);

  scene->notation = notation;
  scene->style = tfsm_resolve_style (machine, notation, style, &scene->uses_drawing);
  scene->parts = g_array_new (FALSE, FALSE, sizeof (TfsmLabelPart));
  scene->legend = g_array_new (FALSE, FALSE, sizeof (TfsmLegendEntry));
  scene->remarks = g_ptr_array_new_with_free_func (g_free);
  scene->legend_bounds = TFSM_RECT_NOTHING;
  scene->splines = g_ptr_array_new_with_free_func ((GDestroyNotify) g_bytes_unref);
  scene->lanes = g_array_new (FALSE, FALSE, sizeof (TfsmRect));
  scene->headings = g_array_new (FALSE, FALSE, sizeof (TfsmHeading));

  /* Only the automaton needs to know the timeouts. */
  g_autoptr (TfsmOutgoing) automaton =
      notation == TFSM_NOTATION_AUTOMATON ? tfsm_outgoing_new (machine) : NULL;
  add_nodes (scene, automaton);
  add_arrows (scene);
  if (tfsm_scene_is_compact (scene))
    tfsm_choose_insides (scene);
  if (tfsm_scene_is_compact (scene) && model)
    tfsm_copy_insides (scene, model, counterparts);
  add_captions (scene, automaton);
  if (machine->initial != TFSM_NONE)
    add_start_arrow (scene);
  return scene;
}

TfsmScene *
tfsm_scene_new_styled (const TfsmMachine *machine, TfsmNotation notation, TfsmStyle style)
{
  return make_scene (machine, notation, style, NULL, NULL);
}

TfsmScene *
tfsm_scene_new_like (const TfsmMachine *machine, const TfsmScene *model, const TfsmId *counterparts)
{
  return make_scene (machine, model->notation, model->style, model, counterparts);
}

TfsmScene *
tfsm_scene_new (const TfsmMachine *machine, TfsmNotation notation)
{
  return tfsm_scene_new_styled (machine, notation, TFSM_STYLE_AUTOMATIC);
}

TfsmScene *
tfsm_scene_copy (TfsmScene *scene)
{
  TfsmScene *copy = g_atomic_rc_box_dup (sizeof *scene, scene);

  copy->original = tfsm_scene_ref (scene);
  copy->nodes = g_memdup2 (scene->nodes, (scene->n_nodes + 1) * sizeof (TfsmNode));
  copy->arrows = g_memdup2 (scene->arrows, MAX (scene->n_arrows, 1) * sizeof (TfsmArrow));
  return copy;
}

TfsmScene *
tfsm_scene_ref (TfsmScene *scene)
{
  return g_atomic_rc_box_acquire (scene);
}

static void
scene_clear (gpointer data)
{
  TfsmScene *scene = data;

  g_free (scene->nodes);
  g_free (scene->arrows);
  if (scene->original)
    {
      tfsm_scene_unref (scene->original);
      return;
    }
  tfsm_machine_unref (scene->machine);
  g_free (scene->captions);
  g_free (scene->arrow_of_edge);
  g_free (scene->caption_of_edge);
  g_string_chunk_free (scene->strings);
  g_array_unref (scene->parts);
  g_array_unref (scene->legend);
  g_ptr_array_unref (scene->remarks);
  g_ptr_array_unref (scene->splines);
  g_array_unref (scene->lanes);
  g_array_unref (scene->headings);
}

void
tfsm_scene_unref (TfsmScene *scene)
{
  g_atomic_rc_box_release_full (scene, scene_clear);
}

gboolean
tfsm_can_draw (const TfsmMachine *machine, GError **error)
{
  if (machine->states->len <= TFSM_MOST_DRAWN_STATES
      && machine->edges->len <= TFSM_MOST_DRAWN_EDGES)
    return TRUE;
  g_set_error_literal (
      error, TFSM_ERROR, TFSM_ERROR_LIMIT,
      _ ("the machine is too large to draw: the limit is 5,000 states and 20,000 edges"));
  return FALSE;
}

gboolean
tfsm_state_is_placed (const TfsmMachine *machine, TfsmId state)
{
  TfsmDrawing drawing = tfsm_notes_drawing (tfsm_machine_state (machine, state)->notes);

  return tfsm_drawing_has (&drawing, TFSM_DRAWING_X) && tfsm_drawing_has (&drawing, TFSM_DRAWING_Y);
}

TfsmRect
tfsm_diagram_bounds (const TfsmScene *scene)
{
  TfsmRect bounds = scene->n_nodes > 0 ? TFSM_RECT_NOTHING : (TfsmRect){ 0, 0, 0, 0 };

  for (guint i = 0; i < scene->lanes->len; i++)
    bounds = tfsm_rect_union (bounds, g_array_index (scene->lanes, TfsmRect, i));
  for (guint i = 0; i < scene->n_nodes; i++)
    bounds = tfsm_rect_union (bounds, tfsm_node_bounds (&scene->nodes[i]));
  for (guint i = 0; i < scene->n_arrows; i++)
    bounds = tfsm_rect_union (bounds, tfsm_arrow_bounds (&scene->arrows[i]));
  return bounds;
}

TfsmRect
tfsm_scene_bounds (const TfsmScene *scene)
{
  return tfsm_rect_union (tfsm_diagram_bounds (scene), scene->legend_bounds);
}

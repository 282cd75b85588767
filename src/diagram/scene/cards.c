#include "config.h"

#include "diagram/scene/cards.h"

#include "diagram/scene/captions.h"
#include "diagram/scene/card-lines.h"
#include "diagram/scene/display-names.h"
#include "diagram/scene/short-names.h"
#include "diagram/scene/style.h"

#include <glib/gi18n.h>

#define CARD_RADIUS 7.0
#define HEAD_PADDING 2.5
#define NARROWEST_CARD 44.0
#define FEWEST_OTHERS 3

/* For each input, whether "other" leaves it out. In a saved drawing these are the inputs that few
 * states answer, or a new input would make every card list all the rest and outgrow its place. */
static gboolean *
find_rare_inputs (const TfsmScene *scene)
{
  const TfsmMachine *machine = scene->machine;
  guint n_inputs = tfsm_names_count (machine->inputs);
  gboolean *is_rare = g_new0 (gboolean, n_inputs + 1);
  g_autofree guint *uses = g_new0 (guint, n_inputs + 1);
  guint n_rare = 0;

  if (!scene->uses_drawing || !tfsm_has_places (machine))
    return is_rare;
  for (TfsmId id = 0; id < machine->edges->len; id++)
    uses[MIN (tfsm_machine_edge (machine, id)->input, n_inputs)]++;
  for (TfsmId input = 0; input < n_inputs; input++)
    n_rare += 2 * uses[input] < scene->n_nodes;
  for (TfsmId input = 0; 3 * n_rare <= n_inputs && input < n_inputs; input++)
    is_rare[input] = 2 * uses[input] < scene->n_nodes;
  return is_rare;
}

/* Sets @alone for each edge that is the only one of its state with its input, unless that is rare.
 * Returns, for each state, whether it has some edge for every input but the rare ones. */
static gboolean *
survey_inputs (const TfsmMachine *machine, const gboolean *is_rare, gboolean *alone)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  gboolean *answers_all = g_new0 (gboolean, machine->states->len + 1);
  guint n_common = 0;

  for (TfsmId input = 0; input < tfsm_names_count (machine->inputs); input++)
    n_common += !is_rare[input];
  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      guint first = outgoing->start[state];
      guint end = outgoing->start[state + 1];
      guint n_inputs = 0;

      for (guint at = first; at < end; at++)
        {
          TfsmId input = tfsm_outgoing_edge (outgoing, at)->input;
          gboolean is_first = at == first || tfsm_outgoing_edge (outgoing, at - 1)->input != input;

          if (input < TFSM_HALF && is_rare[input])
            continue;
          n_inputs += is_first && input < TFSM_HALF;
          alone[outgoing->edges[at]] =
              is_first && (at + 1 == end || tfsm_outgoing_edge (outgoing, at + 1)->input != input);
        }
      answers_all[state] = n_inputs == n_common;
    }
  return answers_all;
}

/* The largest line of a state reads "other", if the inputs that the state does not list elsewhere
 * are just those of that line. So "other" never hides that an input has no answer. */
static void
choose_others (const TfsmScene *scene, const gboolean *is_rare, TfsmId *other, gboolean *is_all)
{
  g_autofree gboolean *alone = g_new0 (gboolean, scene->machine->edges->len + 1);
  g_autofree gboolean *answers_all = survey_inputs (scene->machine, is_rare, alone);
  g_autofree guint *largest = g_new0 (guint, scene->n_nodes + 1);

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    other[state] = TFSM_NONE;
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    for (guint first = arrow->first_caption, end; first < arrow->first_caption + arrow->n_captions;
         first = end)
      {
        gboolean suits = answers_all[arrow->source];

        end = tfsm_line_end (scene, arrow, first);
        for (guint i = first; i < end; i++)
          suits &= alone[scene->captions[i].edge];
        if (!suits || end - first < MAX (FEWEST_OTHERS, largest[arrow->source] + 1))
          continue;
        largest[arrow->source] = end - first;
        other[arrow->source] = first;
        is_all[arrow->source] = end - first == tfsm_names_count (scene->machine->inputs);
      }
}

static TfsmPoint
measure_head (const TfsmNode *node)
{
  const char *const lines[] = { node->name, node->detail, node->note };
  TfsmPoint size = { 0, 0 };

  for (guint i = 0; i < G_N_ELEMENTS (lines); i++)
    {
      TfsmPoint line =
          lines[i] ? tfsm_text_measure (tfsm_head_font (node, i), lines[i]) : (TfsmPoint){ 0, 0 };

      size = (TfsmPoint){ MAX (size.x, line.x), size.y + line.y };
    }
  return size;
}

TfsmFont
tfsm_head_font (const TfsmNode *node, guint line)
{
  if (line == 2)
    return TFSM_FONT_SMALL;
  return line == 0 || node->is_pair ? TFSM_FONT_TITLE : TFSM_FONT_LINE;
}

/* Loops come first in a card, then the exits, and last what has the "other" line. */
static guint
rank_in_card (const TfsmArrow *arrow, const TfsmId *other)
{
  if (other[arrow->source] - arrow->first_caption < arrow->n_captions)
    return 2;
  return tfsm_arrow_is_loop (arrow) ? 0 : 1;
}

static void
size_cards (TfsmScene *scene, const TfsmId *other)
{
  g_autofree TfsmPoint *bodies = g_new0 (TfsmPoint, scene->n_nodes + 1);

  for (guint rank = 0; rank <= 2; rank++)
    for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
      if (arrow->inside && rank_in_card (arrow, other) == rank)
        {
          TfsmPoint *body = &bodies[arrow->source];

          arrow->row.y = body->y;
          *body = (TfsmPoint){ MAX (body->x, arrow->label_size.x), body->y + arrow->label_size.y };
        }

  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      TfsmNode *node = &scene->nodes[state];
      TfsmPoint head = measure_head (node);

      node->radius = CARD_RADIUS;
      node->head_height = 2 * ceil (head.y / 2 + HEAD_PADDING);
      node->half_width =
          ceil (MAX (NARROWEST_CARD / 2, MAX (head.x, bodies[state].x) / 2 + TFSM_CARD_PADDING));
      node->half_height = node->head_height / 2
                          + (bodies[state].y > 0 ? ceil (bodies[state].y / 2 + HEAD_PADDING) : 0);
    }

  for (TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    {
      const TfsmNode *card = &scene->nodes[arrow->source];

      arrow->row =
          (TfsmPoint){ TFSM_CARD_PADDING - card->half_width,
                       arrow->row.y + card->head_height + HEAD_PADDING - card->half_height };
    }
}

static void
list_short_names (TfsmScene *scene, const TfsmLineStyle *style)
{
  const TfsmMachine *machine = scene->machine;
  guint n_inputs = tfsm_names_count (machine->inputs);
  g_autofree gboolean *used = g_new0 (gboolean, n_inputs + tfsm_names_count (machine->outputs) + 1);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->input < TFSM_HALF)
        used[edge->input] = TRUE;
      if (edge->output < TFSM_HALF)
        used[n_inputs + edge->output] = TRUE;
    }
  for (guint i = 0; style->short_names[i]; i++)
    {
      const char *name = i < n_inputs ? tfsm_names_get (machine->inputs, i)
                                      : tfsm_names_get (machine->outputs, i - n_inputs);
      g_autoptr (GString) shown = g_string_new (NULL);

      tfsm_display_symbol (shown, name, FALSE);
      if (used[i] && !g_str_equal (name, style->short_names[i]))
        g_array_append_vals (
            scene->legend,
            &(TfsmLegendEntry){ g_string_chunk_insert (scene->strings, style->short_names[i]),
                                g_string_chunk_insert (scene->strings, shown->str), i >= n_inputs },
            1);
    }
}

/* With the inputs that no line names, the picture has all that "other" can stand for. */
static void
explain_other (TfsmScene *scene, const TfsmLineStyle *style, const gboolean *is_rare)
{
  const TfsmMachine *machine = scene->machine;
  g_autofree gboolean *named = g_new0 (gboolean, tfsm_names_count (machine->inputs) + 1);
  g_autoptr (GString) unnamed = g_string_new (NULL);
  g_autoptr (GString) rare = g_string_new (NULL);
  gboolean any = FALSE;

  for (guint i = 0; i < scene->parts->len; i++)
    {
      const TfsmLabelPart *part = &g_array_index (scene->parts, TfsmLabelPart, i);
      TfsmId input = tfsm_machine_edge (machine, scene->captions[part->first_caption].edge)->input;

      any |= part->role == TFSM_ROLE_OTHER;
      if (part->role == TFSM_ROLE_INPUT && input < TFSM_HALF)
        named[input] = TRUE;
    }
  for (TfsmId input = 0; any && input < tfsm_names_count (machine->inputs); input++)
    {
      g_autofree char *name = tfsm_line_symbol (style, input, TRUE);
      GString *list = is_rare[input] ? rare : unnamed;

      if (is_rare[input] || !named[input])
        g_string_append_printf (list, "%s%s", list->len > 0 ? ", " : "", name);
    }
  if (any)
    g_ptr_array_add (
        scene->remarks,
        unnamed->len == 0
            ? g_strdup_printf (_ ("“%s” is each input that its state does not list."),
                               tfsm_other_word ())
            : g_strdup_printf (
                _ ("“%s” is each input that its state does not list. No state lists %s."),
                tfsm_other_word (), unnamed->str));
  if (rare->len > 0)
    g_ptr_array_add (
        scene->remarks,
        g_strdup_printf (_ ("It leaves out %s: no answer, except where listed."), rare->str));
}

void
tfsm_make_cards (TfsmScene *scene, const TfsmOutgoing *automaton)
{
  g_auto (GStrv) short_names =
      scene->style == TFSM_STYLE_COMPACT_SHORT ? tfsm_shorten_symbols (scene->machine) : NULL;
  g_autofree TfsmId *other = g_new0 (TfsmId, scene->n_nodes + 1);
  g_autofree gboolean *is_all = g_new0 (gboolean, scene->n_nodes + 1);
  g_autofree gboolean *is_rare = find_rare_inputs (scene);
  TfsmLineStyle style = { scene, automaton, short_names, other, is_all };

  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    if (arrow->stroke == TFSM_STROKE_TRANSITION)
      tfsm_captions_group (scene, scene->captions + arrow->first_caption, arrow->n_captions);
  choose_others (scene, is_rare, other, is_all);
  for (TfsmId id = 0; id < scene->n_arrows; id++)
    tfsm_set_lines (&style, &scene->arrows[id]);
  size_cards (scene, other);
  if (short_names)
    list_short_names (scene, &style);
  explain_other (scene, &style, is_rare);
}

void
tfsm_follow_card (TfsmArrow *arrow, const TfsmNode *card)
{
  TfsmPoint corner = tfsm_point_add (card->centre, arrow->row);

  arrow->label = arrow->path_bounds =
      tfsm_rect_between (corner, tfsm_point_add (corner, arrow->label_size));
  for (guint i = 0; i <= TFSM_ARROW_PIECES; i++)
    arrow->path[i] = tfsm_rect_centre (arrow->label);
  arrow->curve = (TfsmCurve){ { arrow->path[0], arrow->path[0], arrow->path[0], arrow->path[0] } };
}

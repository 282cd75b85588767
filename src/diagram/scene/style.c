#include "diagram/scene/style.h"

#include "core/util/tuples.h"
#include "diagram/scene/hubs.h"

/* Circles read as long as the edges are few and their labels short. */
#define MOST_EDGES_ALWAYS_PLAIN 3
#define MOST_CHARACTERS 200
#define LONG_LABEL 24
#define MOST_EDGES_OF_ANY_DENSITY 36
#define MOST_EDGES_FOR_A_STATE 3
#define FEWEST_STATES_AROUND_A_HUB 8
#define MOST_COMPACT_EDGES 3000

/* Symbols keep their names while their text, in characters, would about fit on a screen. */
#define MOST_FULL_CHARACTERS 3600

/* Or while short names, with their legend, would save less than this for each edge. */
#define SAVING_FOR_AN_EDGE 3
#define SHORT_NAME_LENGTH 12

/* Or, in a dense machine, while there are fewer characters than this for each edge. */
#define SHOWN_FOR_AN_EDGE 19
#define FEWEST_DENSE_INPUTS 5

/* The characters of the inputs and outputs of all the edges. */
static guint64
count_characters (const TfsmMachine *machine)
{
  guint64 count = 0;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->output < TFSM_HALF)
        count +=
            (guint64) ((tfsm_edge_speaks (edge)
                            ? 0
                            : g_utf8_strlen (tfsm_machine_input_name (machine, edge->input), -1))
                       + g_utf8_strlen (tfsm_machine_output_name (machine, edge->output), -1));
    }
  return count;
}

static gboolean
circles_would_read (const TfsmMachine *machine)
{
  guint n_states = machine->states->len;
  guint n_edges = machine->edges->len;

  if (n_edges <= MOST_EDGES_ALWAYS_PLAIN || n_states > TFSM_MOST_COMPACT_STATES
      || n_edges > MOST_COMPACT_EDGES)
    return TRUE;

  guint64 characters = count_characters (machine);
  if (characters
          > MIN (MAX (MOST_CHARACTERS, (guint64) n_edges * 6), (guint64) n_edges * LONG_LABEL)
      || (n_edges > MOST_EDGES_OF_ANY_DENSITY && n_edges > MOST_EDGES_FOR_A_STATE * n_states))
    return FALSE;

  /* In a small abstraction every input leads to one of a few regions, as the paper draws it. */
  if (n_states < FEWEST_STATES_AROUND_A_HUB
      || (machine->kind == TFSM_UNTIMED && n_edges <= MOST_EDGES_OF_ANY_DENSITY))
    return TRUE;

  g_auto (TfsmHubs) hubs;
  tfsm_hubs_find (&hubs, machine);
  return hubs.n_hubs == 0;
}

gboolean
tfsm_has_places (const TfsmMachine *machine)
{
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_state_is_placed (machine, state))
      return TRUE;
  return FALSE;
}

gboolean
tfsm_is_dense (const TfsmMachine *machine)
{
  guint64 n_inputs = tfsm_names_count (machine->inputs);

  return n_inputs >= FEWEST_DENSE_INPUTS
         && machine->edges->len * G_GUINT64_CONSTANT (5) >= 4 * n_inputs * machine->states->len;
}

/* About the characters of all lines: an output for each, and the inputs of all but a state's
 * largest. */
static guint64
count_shown (const TfsmMachine *machine)
{
  g_autoptr (TfsmTuples) lines = tfsm_tuples_new ();
  g_autofree guint *inputs = g_new0 (guint, machine->edges->len + 1);
  g_autofree guint *largest = g_new0 (guint, machine->states->len + 1);
  guint64 count = 0;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      TfsmId line =
          tfsm_tuples_add_pair (lines, tfsm_pack (edge->source, edge->target), edge->output);

      if (edge->input >= TFSM_HALF || edge->output >= TFSM_HALF)
        continue;

      guint length = (guint) g_utf8_strlen (tfsm_machine_input_name (machine, edge->input), -1);
      count +=
          length
          + (inputs[line] > 0
                 ? 0
                 : (guint64) g_utf8_strlen (tfsm_machine_output_name (machine, edge->output), -1));
      inputs[line] += length;
      largest[edge->source] = MAX (largest[edge->source], inputs[line]);
    }
  for (TfsmId state = 0; state < machine->states->len; state++)
    count -= largest[state];
  return count;
}

/* The characters that short names for the outputs would save, less those of their legend. */
static gint64
count_savings (const TfsmMachine *machine)
{
  g_autoptr (TfsmTuples) lines = tfsm_tuples_new ();
  g_autofree gboolean *listed = g_new0 (gboolean, tfsm_names_count (machine->outputs) + 1);
  gint64 saved = 0;
  guint n_lines = 0;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      glong length = edge->input < TFSM_HALF && edge->output < TFSM_HALF
                         ? g_utf8_strlen (tfsm_machine_output_name (machine, edge->output), -1)
                         : 0;

      if (length <= SHORT_NAME_LENGTH
          || tfsm_tuples_add_pair (lines, edge->source, edge->output) < n_lines)
        continue;
      n_lines++;
      saved += length - SHORT_NAME_LENGTH - (listed[edge->output] ? 0 : length);
      listed[edge->output] = TRUE;
    }
  return saved;
}

static TfsmStyle
choose_names (const TfsmMachine *machine, TfsmStyle style)
{
  if (style != TFSM_STYLE_COMPACT)
    return style;
  return count_characters (machine) > MOST_FULL_CHARACTERS
                 || (tfsm_is_dense (machine)
                     && count_shown (machine) > (guint64) machine->edges->len * SHOWN_FOR_AN_EDGE)
                 || count_savings (machine) > (gint64) machine->edges->len * SAVING_FOR_AN_EDGE
             ? TFSM_STYLE_COMPACT_SHORT
             : TFSM_STYLE_COMPACT_FULL;
}

TfsmStyle
tfsm_resolve_style (const TfsmMachine *machine,
                    TfsmNotation notation,
                    TfsmStyle wanted,
                    gboolean *uses_drawing)
{
  TfsmStyle own = tfsm_notes_drawing (machine->notes[TFSM_PART_HEADER]).style;

  /* The labels of an automaton are too long for the room that the user left. */
  if (notation == TFSM_NOTATION_AUTOMATON)
    {
      *uses_drawing = FALSE;
      return wanted == TFSM_STYLE_PLAIN
                     || (wanted == TFSM_STYLE_AUTOMATIC && circles_would_read (machine))
                 ? TFSM_STYLE_PLAIN
                 : TFSM_STYLE_COMPACT_FULL;
    }

  if (own == TFSM_STYLE_AUTOMATIC)
    own = tfsm_has_places (machine) || circles_would_read (machine) ? TFSM_STYLE_PLAIN
                                                                    : TFSM_STYLE_COMPACT;
  own = choose_names (machine, own);
  if (wanted == TFSM_STYLE_AUTOMATIC || (wanted == TFSM_STYLE_COMPACT && own != TFSM_STYLE_PLAIN))
    wanted = own;
  wanted = choose_names (machine, wanted);
  *uses_drawing = wanted == own;
  return wanted;
}

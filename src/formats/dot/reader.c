#include "formats/dot/reader.h"

#include "core/model/notation.h"
#include "core/util/budget.h"
#include "formats/dot/other-automata.h"
#include "formats/dot/positions.h"
#include "formats/dot/strings.h"
#include "formats/dot/timers.h"
#include "formats/suspicious-names.h"
#include "formats/text/notes.h"

#include <glib/gi18n.h>
#include <string.h>

#define MOST_ERRORS 1000
#define MOST_WARNINGS 100

typedef struct
{
  const TfsmDotGraph *dot;
  TfsmMachine *machine;
  GHashTable *states; /* from a node to its state + 1; markers are not in it */
  GPtrArray *problems;
  guint n_errors;
  guint n_warnings;
  gboolean is_ours; /* the file has the attribute tfsm_kind, which only this program writes */
  guint version;    /* of the text format, for its labels */
  TfsmTimerEdges *timer_edges; /* in place of the machine's, if the graph has a timer */
} Reader;

static void
report_error (Reader *reader, guint line, const char *message)
{
  if (reader->n_errors++ < MOST_ERRORS)
    tfsm_problems_add (reader->problems, TFSM_SEVERITY_ERROR, MAX (line, 1), "%s", message);
}

static void
check_name (Reader *reader, guint line, const char *name)
{
  g_autofree char *reason = tfsm_name_objection (name);

  if (reason)
    report_error (reader, line, reason);
}

/* The first attribute of @edge that is drawn as a label, or with @other the second; or NULL. */
static const char *
find_label (Agedge_t *edge, gboolean other)
{
  static const char *const keys[] = { "label", "xlabel", "taillabel", "headlabel" };

  for (guint i = 0, n_found = 0; i < G_N_ELEMENTS (keys); i++)
    if (*tfsm_dot_get (edge, keys[i]) && n_found++ == (other ? 1 : 0))
      return keys[i];
  return NULL;
}

static gboolean
is_invisible (void *object)
{
  return strstr (tfsm_dot_get (object, "style"), "invis") != NULL;
}

static GArray *
pieces_of (const Reader *reader, Agedge_t *edge)
{
  const char *key = find_label (edge, FALSE);
  gboolean is_html = FALSE;
  g_autofree char *text =
      key && !is_invisible (edge) ? tfsm_dot_text (edge, key, &is_html) : g_strdup ("");

  return tfsm_dot_label_split (reader->is_ours ? text : tfsm_dot_unify_spaces (text), is_html);
}

/* A node that only serves to point at the initial state. */
static gboolean
is_marker (Agnode_t *node)
{
  static const char *const shapes[] = { "none", "point", "plaintext", "plain", NULL };
  Agraph_t *graph = agraphof (node);
  Agedge_t *edge = agfstout (graph, node);

  if (agfstin (graph, node))
    return FALSE;
  return g_str_has_prefix (agnameof (node), "__start")
         || (edge && !find_label (edge, FALSE)
             && (g_strv_contains (shapes, tfsm_dot_get (node, "shape")) || is_invisible (node)));
}

static TfsmId
state_of (const Reader *reader, Agnode_t *node)
{
  return GPOINTER_TO_UINT (g_hash_table_lookup (reader->states, node)) - 1;
}

static char *
label_of (Agnode_t *node, gboolean is_ours)
{
  const char *key = is_ours || *tfsm_dot_get (node, "label") ? "label" : "xlabel";
  gboolean is_html = FALSE;

  if (!agget (node, (char *) key) || (!*tfsm_dot_get (node, key) && !is_ours))
    return g_strdup (agnameof (node));

  char *text = tfsm_dot_text (node, key, &is_html);
  if (is_html)
    g_strdelimit (text, "\n\t\f", ' ');
  return is_ours && !is_html ? text : g_strstrip (tfsm_dot_unify_spaces (text));
}

static gboolean
labels_are_distinct (Agraph_t *graph, gboolean is_ours)
{
  g_autoptr (GHashTable) seen = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);

  for (Agnode_t *node = agfstnode (graph); node; node = agnxtnode (graph, node))
    if (!is_marker (node) && !g_hash_table_add (seen, label_of (node, is_ours)))
      return FALSE;
  return TRUE;
}

/* Drawing data never affects behaviour, so what cannot be read of it is left out. */
static TfsmNotes *
read_notes (const char *text)
{
  g_auto (TfsmScanner) scanner = { text, text, text + strcspn (text, "\r\n"), NULL };
  g_autoptr (TfsmNotes) notes = NULL;

  return tfsm_scan_is_done (&scanner) && tfsm_scan_notes (&scanner, &notes)
             ? g_steal_pointer (&notes)
             : NULL;
}

/* From the attribute @key of a graph or an edge. */
static TfsmNotes *
notes_of (void *object, const char *key)
{
  g_autofree char *text = tfsm_dot_text (object, key, NULL);

  return read_notes (text);
}

static TfsmNotes *
read_position (Agnode_t *node, double unit)
{
  double x = 0;
  double y = 0;

  if (!tfsm_dot_position (node, &x, &y))
    return NULL;

  char buffers[2][G_ASCII_DTOSTR_BUF_SIZE];
  g_autofree char *text = g_strdup_printf (
      "@ x=%s y=%s", g_ascii_formatd (buffers[0], sizeof buffers[0], "%.2f", unit * x),
      g_ascii_formatd (buffers[1], sizeof buffers[1], "%.2f", 0 - unit * y));
  return read_notes (text);
}

static void
read_deadline (Reader *reader, Agnode_t *node, TfsmState *state)
{
  const char *text = tfsm_dot_get (node, "tfsm_deadline");
  g_autoptr (GError) error = NULL;

  if (*text && reader->machine->kind == TFSM_UNTIMED)
    report_error (reader, state->line,
                  _ ("an untimed machine (fsm) has no deadlines; leave out the ½ step instead"));
  else if (*text && !tfsm_deadline_read (text, &state->deadline, &error))
    report_error (reader, state->line, error->message);
}

static void
add_states (Reader *reader)
{
  gboolean is_ours = reader->is_ours;
  Agraph_t *graph = reader->dot->graph;
  gboolean by_label = labels_are_distinct (graph, is_ours);
  double unit = tfsm_dot_position_unit (graph);
  guint number = 0;

  for (Agnode_t *node = agfstnode (graph); node; node = agnxtnode (graph, node), number++)
    {
      if (is_marker (node))
        continue;

      guint line = g_array_index (reader->dot->node_lines, guint, number);
      g_autofree char *name = by_label ? label_of (node, is_ours) : g_strdup (agnameof (node));
      g_autoptr (GString) unique = g_string_new (name);

      check_name (reader, line, name);
      if (!is_ours)
        tfsm_warn_of_name (reader->problems, line, name, TFSM_NAME_OF_STATE);
      if (g_str_equal (name, TFSM_HALF_NAME))
        report_error (reader, line,
                      _ ("½ is reserved for the time step of an untimed machine (fsm)"));
      else if (reader->machine->states->len == TFSM_MAX_FILE_STATES)
        report_error (reader, line, _ ("the file passes the limit of 1,000,000 states"));
      tfsm_names_make_unique (reader->machine->state_names, unique);

      TfsmId state = tfsm_machine_add_state (reader->machine, unique->str);
      *tfsm_machine_state (reader->machine, state) =
          (TfsmState){ .line = line, .notes = read_position (node, unit) };
      read_deadline (reader, node, tfsm_machine_state (reader->machine, state));
      g_hash_table_insert (reader->states, node, GUINT_TO_POINTER (state + 1));
    }
}

/* Our own files name the alphabets, for their order and their unused symbols. */
static void
add_alphabet (Reader *reader, TfsmNames *alphabet, const char *key)
{
  g_autofree char *text = tfsm_dot_text (reader->dot->graph, key, NULL);
  g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };
  g_autoptr (GString) name = g_string_new (NULL);

  while (tfsm_scan_peek (&scanner) && tfsm_scan_name (&scanner, name, N_ ("a name")))
    if (!g_str_equal (name->str, TFSM_HALF_NAME))
      tfsm_names_add (alphabet, name->str);
  if (scanner.error)
    report_error (reader, 1, scanner.error);
}

/* One label can stand for many transitions, and be the default for many edges. */
static gboolean
has_too_many_transitions (const Reader *reader)
{
  const TfsmDotGraph *dot = reader->dot;
  guint64 count = 0;

  for (guint i = 0; i < dot->edges->len && count <= TFSM_MOST_DOT_EDGES; i++)
    {
      g_autoptr (GArray) pieces = pieces_of (reader, dot->edges->pdata[i]);

      count += pieces->len;
    }
  return count > TFSM_MOST_DOT_EDGES;
}

/* Checks the size of the graph and what kind of automaton it is, and notes whether it has ½
 * steps. Returns whether it can be read as a machine. */
static gboolean
check_graph (Reader *reader)
{
  gboolean is_ours = reader->is_ours;
  Agraph_t *graph = reader->dot->graph;
  TfsmDotTraits traits = { 0 };

  if (!agisdirected (graph))
    report_error (reader, 1, _ ("this is an undirected graph; a machine is a “digraph”"));
  else if (has_too_many_transitions (reader))
    report_error (reader, 1, tfsm_dot_too_many_edges ());
  if (reader->n_errors > 0)
    return FALSE;
  for (Agnode_t *node = agfstnode (graph); node && !is_ours; node = agnxtnode (graph, node))
    tfsm_dot_traits_add_node (&traits, node);
  for (guint i = 0; i < reader->dot->edges->len && !is_ours; i++)
    {
      Agedge_t *edge = reader->dot->edges->pdata[i];
      g_autoptr (GArray) pieces = pieces_of (reader, edge);

      for (guint j = 0; j < pieces->len && !is_marker (agtail (edge)); j++)
        {
          const TfsmDotPiece *piece = &g_array_index (pieces, TfsmDotPiece, j);

          tfsm_dot_traits_add_label (&traits, edge, piece,
                                     g_array_index (reader->dot->edge_lines, guint, i));
          if (g_str_has_prefix (piece->text, TFSM_HALF_NAME)
              && (g_str_has_suffix (piece->text, TFSM_HALF_NAME)
                  || g_str_has_prefix (piece->text, TFSM_HALF_NAME "/")))
            reader->machine->kind = TFSM_UNTIMED;
        }
    }
  if (tfsm_dot_traits_use_timers (&traits))
    reader->timer_edges = tfsm_timer_edges_new (reader->machine);
  else if (tfsm_dot_traits_objection (&traits))
    report_error (reader, traits.line, tfsm_dot_traits_objection (&traits));
  return reader->n_errors == 0;
}

/* Whether an arrowhead is drawn at the head of @edge, or at its tail. */
static gboolean
has_arrowhead (Agedge_t *edge, gboolean at_head)
{
  const char *dir = tfsm_dot_get (edge, "dir");

  if (g_str_equal (tfsm_dot_get (edge, at_head ? "arrowhead" : "arrowtail"), "none"))
    return FALSE;
  return at_head ? !g_str_equal (dir, "back") && !g_str_equal (dir, "none")
                 : g_str_equal (dir, "back") || g_str_equal (dir, "both");
}

static gboolean
runs_backwards (Agedge_t *edge)
{
  return has_arrowhead (edge, FALSE) && !has_arrowhead (edge, TRUE);
}

/* What would not be read as it is drawn, or as it is written. */
static const char *
examine_edge (Agedge_t *edge)
{
  if (is_invisible (edge))
    return find_label (edge, FALSE) ? _ ("this edge is invisible, so it is left out") : NULL;
  if (find_label (edge, TRUE))
    return _ ("this edge has several kinds of label, and only the first of label, xlabel, "
              "taillabel and headlabel is read");
  if (aghead (edge) == agtail (edge))
    return NULL;
  if (runs_backwards (edge))
    return _ ("the arrow of this edge is drawn against its “->”, and it is read as it is drawn");
  if (has_arrowhead (edge, TRUE) == has_arrowhead (edge, FALSE))
    return _ ("this edge is drawn with two arrowheads or none, and is read as one transition along "
              "its “->”");
  return NULL;
}

static void
warn_of_edge (Reader *reader, Agedge_t *edge, guint line)
{
  const char *message = examine_edge (edge);

  if (message && reader->n_warnings++ < MOST_WARNINGS)
    tfsm_problems_add (reader->problems, TFSM_SEVERITY_WARNING, MAX (line, 1), "%s -> %s: %s",
                       agnameof (agtail (edge)), agnameof (aghead (edge)), message);
}

static void
report_label (Reader *reader, guint line, const char *label, const char *reason)
{
  g_autofree char *start = g_utf8_substring (label, 0, MIN (g_utf8_strlen (label, -1), 60));
  g_autofree char *message =
      g_strdup_printf (_ ("in the label “%s”: %s"), g_strdelimit (start, "\n", ' '), reason);

  report_error (reader, line, message);
}

static void
add_timer_edge (Reader *reader, Agedge_t *from, const GArray *pieces, guint line)
{
  TfsmId ends[] = { state_of (reader, agtail (from)), state_of (reader, aghead (from)) };
  gboolean backwards = runs_backwards (from);
  g_autoptr (GString) label = g_string_new (NULL);
  g_autoptr (GError) error = NULL;

  for (guint i = 0; i < pieces->len; i++)
    {
      const TfsmDotPiece *piece = &g_array_index (pieces, TfsmDotPiece, i);
      g_autofree char *text = g_strjoin ("/", piece->text, piece->output, NULL);

      g_string_append_printf (label, "%s%s", i > 0 ? "\n" : "", text);
    }
  if (!tfsm_timer_edges_add (reader->timer_edges, ends[backwards], ends[!backwards], label->str,
                             line, &error))
    {
      g_prefix_error (&error,
                      "%s -> %s: ", tfsm_machine_state_name (reader->machine, ends[backwards]),
                      tfsm_machine_state_name (reader->machine, ends[!backwards]));
      report_label (reader, line, label->str, error->message);
    }
}

static void
add_piece (Reader *reader, Agedge_t *from, const TfsmDotPiece *piece, guint line)
{
  g_auto (TfsmLabel) label;
  g_autoptr (GError) error = NULL;

  tfsm_label_init (&label);
  label.version = reader->version;
  gboolean read =
      (reader->is_ours ? tfsm_dot_label_read_own : tfsm_dot_label_read) (piece, &label, &error);
  const char *reason =
      read ? tfsm_label_check_kind (&label, reader->machine->kind) : error->message;
  if (reason)
    {
      report_label (reader, line, piece->text, reason);
      return;
    }
  if (label.is_timeout && label.delay == TFSM_FOREVER)
    return;

  guint n_inputs = tfsm_names_count (reader->machine->inputs);
  guint n_outputs = tfsm_names_count (reader->machine->outputs);
  TfsmId ends[] = { state_of (reader, agtail (from)), state_of (reader, aghead (from)) };
  gboolean backwards = runs_backwards (from);
  TfsmEdge edge = tfsm_label_to_edge (&label, reader->machine, ends[backwards], ends[!backwards]);
  edge.line = line;
  edge.notes = notes_of (from, "tfsm_notes");
  tfsm_machine_add_edge (reader->machine, edge);
  if (edge.input == n_inputs)
    tfsm_warn_of_name (reader->problems, line, label.input->str, TFSM_NAME_OF_INPUT);
  if (edge.output == n_outputs)
    tfsm_warn_of_name (reader->problems, line, label.output->str, TFSM_NAME_OF_OUTPUT);
}

static void
add_edge (Reader *reader, Agedge_t *edge, guint line)
{
  TfsmMachine *machine = reader->machine;
  TfsmId target = state_of (reader, aghead (edge));

  if (state_of (reader, agtail (edge)) == TFSM_NONE)
    {
      if (machine->initial != TFSM_NONE && machine->initial != target)
        report_error (reader, line, _ ("this marks a second initial state; a machine has one"));
      machine->initial = target;
      if (!machine->notes[TFSM_PART_INITIAL])
        machine->notes[TFSM_PART_INITIAL] = notes_of (edge, "tfsm_notes");
      return;
    }

  g_autoptr (GArray) pieces = pieces_of (reader, edge);
  warn_of_edge (reader, edge, line);
  if (pieces->len == 0 && !is_invisible (edge))
    report_error (reader, line, _ ("this edge has no label; a transition needs one like “in/out”"));
  if (reader->timer_edges)
    add_timer_edge (reader, edge, pieces, line);
  for (guint i = 0; i < pieces->len && !reader->timer_edges; i++)
    add_piece (reader, edge, &g_array_index (pieces, TfsmDotPiece, i), line);
}

static void
add_warnings (Reader *reader)
{
  TfsmMachine *machine = reader->machine;

  if (agisstrict (reader->dot->graph))
    tfsm_problems_add (reader->problems, TFSM_SEVERITY_WARNING, 1, "%s",
                       _ ("a strict graph keeps only one edge from a state to another"));
  if (machine->initial != TFSM_NONE || machine->states->len == 0)
    return;
  machine->initial = 0;
  tfsm_problems_add (reader->problems, TFSM_SEVERITY_WARNING, tfsm_machine_state (machine, 0)->line,
                     _ ("no initial state is marked, so the first state, “%s”, is taken"),
                     tfsm_machine_state_name (machine, 0));
}

/* Files of ours say their version from 2 on. Those of other tools are read in the latest. */
static gboolean
read_version (Reader *reader)
{
  const char *text = tfsm_dot_get (reader->dot->graph, "tfsm_version");
  guint64 version = reader->is_ours ? 1 : TFSM_LATEST_VERSION;

  if (*text && !g_ascii_string_to_unsigned (text, 10, 1, TFSM_LATEST_VERSION, &version, NULL))
    {
      g_autofree char *message =
          g_strdup_printf (_ ("this file has a later format version, %s; this program reads "
                              "up to version %d, so a newer one is needed"),
                           text, TFSM_LATEST_VERSION);

      report_error (reader, 1, message);
    }
  reader->version = (guint) version;
  reader->machine->has_free_steps = *text && version > 1;
  return reader->n_errors == 0;
}

static TfsmMachine *
remove_timer (Reader *reader)
{
  g_autoptr (GError) error = NULL;
  guint line = 1;
  TfsmMachine *machine = tfsm_timer_edges_to_machine (reader->timer_edges, &line, &error);

  if (!machine)
    report_error (reader, line, error->message);
  for (TfsmId input = 0; machine && input < tfsm_names_count (machine->inputs); input++)
    tfsm_warn_of_name (reader->problems, 1, tfsm_names_get (machine->inputs, input),
                       TFSM_NAME_OF_INPUT);
  return machine;
}

TfsmMachine *
tfsm_dot_read (const char *text, GPtrArray *problems)
{
  g_autoptr (TfsmDotGraph) dot = tfsm_dot_graph_parse (text, problems);

  if (!dot)
    return NULL;

  const char *kind = tfsm_dot_get (dot->graph, "tfsm_kind");
  gboolean is_ours = *kind != '\0';
  g_autoptr (TfsmMachine) machine =
      tfsm_machine_new (g_str_equal (kind, "fsm") ? TFSM_UNTIMED : TFSM_TIMED);
  g_autoptr (GHashTable) states = g_hash_table_new (NULL, NULL);
  Reader reader = { dot, machine, states, problems, .is_ours = is_ours };

  if (!read_version (&reader) || !check_graph (&reader))
    return NULL;

  g_autoptr (TfsmTimerEdges) timer_edges = reader.timer_edges;
  if (agget (dot->graph, (char *) "tfsm_name"))
    machine->name = tfsm_dot_text (dot->graph, "tfsm_name", NULL);
  if (machine->name)
    check_name (&reader, 1, machine->name);
  machine->notes[TFSM_PART_HEADER] = notes_of (dot->graph, "tfsm_header");
  add_alphabet (&reader, machine->inputs, "tfsm_inputs");
  add_alphabet (&reader, machine->outputs, "tfsm_outputs");
  add_states (&reader);
  for (guint i = 0; i < dot->edges->len; i++)
    add_edge (&reader, dot->edges->pdata[i], g_array_index (dot->edge_lines, guint, i));
  if (reader.n_errors > 0)
    return NULL;

  /* A machine of ours without an initial state says so with a marker that points nowhere. */
  if (!is_ours || !agnode (dot->graph, (char *) "__start0", FALSE))
    add_warnings (&reader);
  return timer_edges ? remove_timer (&reader) : g_steal_pointer (&machine);
}

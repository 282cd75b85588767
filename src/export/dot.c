#include "export/dot.h"

#include "core/model/extensions.h"
#include "core/model/notation.h"
#include "core/util/tuples.h"
#include "formats/dot/label.h"
#include "formats/dot/strings.h"
#include "formats/text/notes.h"

#include <glib/gi18n.h>

#define MOST_LOSSES 20

/* AALpy goes by lines, and takes one with any of these for a node, an edge or the start. */
static const char *const words_of_any_line[] = { "label", "->", "__start0", NULL };
static const char *const words_of_a_node[] = { "->", "__start0", NULL };
static const char *const words_of_an_edge[] = { "__start0 ->", NULL };

static void
append_attribute (GString *dot, const char *before, const char *value, const char *after)
{
  g_string_append (dot, before);
  tfsm_dot_append_string (dot, value, words_of_any_line);
  g_string_append (dot, after);
}

/* Appends nothing if there are no notes. */
static void
append_notes (GString *dot, const char *before, const TfsmNotes *notes, const char *after)
{
  g_autoptr (GString) text = g_string_new (NULL);

  tfsm_notes_append (text, notes);
  if (text->len > 0)
    append_attribute (dot, before, g_strchug (text->str), after);
}

static void
append_alphabet (GString *dot, const char *before, const TfsmNames *alphabet)
{
  g_autoptr (GString) names = g_string_new (NULL);

  for (TfsmId id = 0; id < tfsm_names_count (alphabet); id++)
    {
      g_string_append (names, id > 0 ? " " : "");
      tfsm_names_append (names, alphabet, id);
    }
  append_attribute (dot, before, names->str, ";\n");
}

/* The plain in/out of LearnLib wherever that reads back the same; otherwise our notation. */
static char *
label_of (const TfsmMachine *machine, const TfsmEdge *edge, guint version)
{
  const char *input = edge->guarded ? "" : tfsm_machine_input_name (machine, edge->input);
  const char *output = tfsm_machine_output_name (machine, edge->output);
  g_autofree char *plain = g_strstrip (g_strconcat (input, "/", output, NULL));
  g_auto (TfsmLabel) label;

  tfsm_label_init (&label);
  label.version = version;
  if (!edge->guarded && !edge->after && !strchr (plain, '\n')
      && tfsm_dot_label_read_own (&(TfsmDotPiece){ plain, NULL }, &label, NULL) && !label.guarded
      && !label.is_timeout && !label.after && g_str_equal (label.input->str, input)
      && g_str_equal (label.output->str, output))
    return g_steal_pointer (&plain);

  GString *text = g_string_new (NULL);
  tfsm_label_append (text, machine, edge, version);
  return g_string_free (text, FALSE);
}

static void
append_state (GString *dot, const TfsmMachine *machine, TfsmId state)
{
  TfsmDrawing drawing = tfsm_notes_drawing (tfsm_machine_state (machine, state)->notes);
  g_autofree char *deadline = tfsm_deadline_to_string (machine, state);

  g_string_append_printf (dot, "  s%u", state);
  tfsm_dot_append_string (g_string_append (dot, " [label="),
                          tfsm_machine_state_name (machine, state), words_of_a_node);
  if (deadline)
    g_string_append_printf (dot, ", xlabel=\"%s\", tfsm_deadline=\"%" G_GINT64_FORMAT "\"",
                            deadline, tfsm_machine_state (machine, state)->deadline);
  if (tfsm_drawing_has (&drawing, TFSM_DRAWING_X) && tfsm_drawing_has (&drawing, TFSM_DRAWING_Y))
    {
      g_string_append (dot, ", pos=\"");
      tfsm_coordinate_append (dot, drawing.values[TFSM_DRAWING_X]);
      g_string_append_c (dot, ',');
      tfsm_coordinate_append (dot, 0 - drawing.values[TFSM_DRAWING_Y]);
      g_string_append (dot, "!\"");
    }
  g_string_append (dot, "];\n");
}

static void
append_edge (GString *dot, const TfsmMachine *machine, const TfsmEdge *edge, guint version)
{
  g_autofree char *label = label_of (machine, edge, version);

  g_string_append_printf (dot, "  s%u -> s%u", edge->source, edge->target);
  tfsm_dot_append_string (g_string_append (dot, " [label="), label, words_of_an_edge);
  g_string_append (dot, tfsm_edge_is_timeout (edge) ? ", style=dashed" : "");
  append_notes (dot, ", tfsm_notes=", edge->notes, "");
  g_string_append (dot, "];\n");
}

GString *
tfsm_dot_write (const TfsmMachine *machine)
{
  GString *dot = g_string_new ("digraph g {\n");
  guint version = tfsm_needed_version (machine);

  append_attribute (dot, "  tfsm_kind=", machine->kind == TFSM_TIMED ? "tfsm" : "fsm", ";\n");
  if (version > 1)
    g_string_append_printf (dot, "  tfsm_version=\"%u\";\n", version);
  if (machine->name)
    append_attribute (dot, "  tfsm_name=", machine->name, ";\n");
  append_notes (dot, "  tfsm_header=", machine->notes[TFSM_PART_HEADER], ";\n");
  append_alphabet (dot, "  tfsm_inputs=", machine->inputs);
  append_alphabet (dot, "  tfsm_outputs=", machine->outputs);
  g_string_append (dot, "  rankdir=LR;\n  inputscale=\"72\";\n\n");
  for (TfsmId state = 0; state < machine->states->len; state++)
    append_state (dot, machine, state);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    append_edge (dot, machine, tfsm_machine_edge (machine, edge), version);
  g_string_append (dot, "\n  __start0 [label=\"\", shape=none, width=\"0\", height=\"0\"];\n");
  if (machine->initial != TFSM_NONE)
    {
      g_string_append_printf (dot, "  __start0 -> s%u", machine->initial);
      append_notes (dot, " [tfsm_notes=", machine->notes[TFSM_PART_INITIAL], "]");
      g_string_append (dot, ";\n");
    }
  g_string_append (dot, "}\n");
  return dot;
}

/* Why AutomataLib or AALpy would read the symbol @name as another, or NULL. */
static const char *
find_obstacle (const char *name, gboolean is_input)
{
  g_autoptr (GString) written = g_string_new (NULL);
  gsize length = strlen (name);

  tfsm_dot_append_string (written, name, words_of_an_edge);
  if (strchr (name, '/'))
    return is_input ? _ ("both split a label at its slash")
                    : _ ("AutomataLib allows one slash in a label");
  if (length == 0 || g_ascii_isspace (name[0]) || g_ascii_isspace (name[length - 1]))
    return _ ("AutomataLib trims symbols, and has no empty ones");
  if (written->len != length + 2)
    return _ (
        "neither undoes the escapes that quotes, backslashes and characters beyond Latin-1 need");
  if (name[0] == '0' && length > 1 && strspn (name, "0123456789") == length)
    return _ ("AALpy reads it as a number");
  return NULL;
}

GPtrArray *
tfsm_dot_find_losses (const TfsmMachine *machine)
{
  GPtrArray *losses = tfsm_problems_new ();
  g_autoptr (TfsmTuples) seen = tfsm_tuples_new ();
  guint version = tfsm_needed_version (machine);
  gboolean is_timed = version > 1 && machine->kind == TFSM_TIMED;

  if (is_timed)
    tfsm_problems_add (
        losses, TFSM_SEVERITY_WARNING, 1, "%s",
        _ ("AutomataLib and AALpy know no timeouts, output delays or deadlines; give "
           "them the ½-abstraction instead"));
  for (TfsmId id = 0; id < machine->edges->len && losses->len < MOST_LOSSES; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);
      guint n_seen = tfsm_tuples_count (seen);

      if (edge->guarded && !is_timed)
        tfsm_problems_add (losses, TFSM_SEVERITY_WARNING, MAX (edge->line, 1), "%s",
                           _ ("AutomataLib and AALpy know no guards or timeouts; give them the "
                              "½-abstraction instead"));
      is_timed |= edge->guarded;
      if (edge->guarded || edge->after
          || tfsm_tuples_add_pair (seen, edge->input, edge->output) < n_seen)
        continue;

      const char *input = tfsm_machine_input_name (machine, edge->input);
      const char *output = tfsm_machine_output_name (machine, edge->output);
      g_autofree char *label = label_of (machine, edge, version);
      const char *obstacle =
          find_obstacle (input, TRUE) ? find_obstacle (input, TRUE) : find_obstacle (output, FALSE);
      if (!obstacle && strchr (label, '"'))
        obstacle = _ ("it needs quotes, or it would read as a guard");
      if (!obstacle && *input == '{' && g_str_has_suffix (output, "}"))
        obstacle = _ ("AALpy drops the braces around a label");
      if (obstacle)
        tfsm_problems_add (losses, TFSM_SEVERITY_WARNING, MAX (edge->line, 1),
                           _ ("the label “%s” will not survive AutomataLib or AALpy: %s"), label,
                           obstacle);
    }

  TfsmId nameless = tfsm_names_find (machine->state_names, "");
  if (nameless != TFSM_NONE)
    tfsm_problems_add (losses, TFSM_SEVERITY_WARNING,
                       MAX (tfsm_machine_state (machine, nameless)->line, 1), "%s",
                       _ ("AALpy fails on a state whose name is empty"));
  return losses;
}

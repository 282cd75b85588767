#include "export/dot.h"

#include "core/model/notation.h"
#include "formats/dot/label.h"
#include "formats/dot/strings.h"
#include "formats/text/notes.h"

static void
append_attribute (GString *dot, const char *before, const char *value, const char *after)
{
  g_string_append (dot, before);
  tfsm_dot_append_string (dot, value);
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
label_of (const TfsmMachine *machine, const TfsmEdge *edge)
{
  if (edge->guarded)
    return tfsm_label_to_string (machine, edge);

  const char *input = tfsm_machine_input_name (machine, edge->input);
  const char *output = tfsm_machine_output_name (machine, edge->output);
  g_autofree char *plain = g_strstrip (g_strconcat (input, "/", output, NULL));
  g_auto (TfsmLabel) label;

  tfsm_label_init (&label);
  if (!strchr (plain, '\n') && tfsm_dot_label_read (&(TfsmDotPiece){ plain, NULL }, &label, NULL)
      && !label.guarded && !label.is_timeout && g_str_equal (label.input->str, input)
      && g_str_equal (label.output->str, output))
    return g_steal_pointer (&plain);
  return tfsm_label_to_string (machine, edge);
}

static void
append_state (GString *dot, const TfsmMachine *machine, TfsmId state)
{
  TfsmDrawing drawing = tfsm_notes_drawing (tfsm_machine_state (machine, state)->notes);

  g_string_append_printf (dot, "  s%u", state);
  append_attribute (dot, " [label=", tfsm_machine_state_name (machine, state), "");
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
append_edge (GString *dot, const TfsmMachine *machine, const TfsmEdge *edge)
{
  g_autofree char *label = label_of (machine, edge);

  g_string_append_printf (dot, "  s%u -> s%u", edge->source, edge->target);
  append_attribute (dot, " [label=", label, tfsm_edge_is_timeout (edge) ? ", style=dashed" : "");
  append_notes (dot, ", tfsm_notes=", edge->notes, "");
  g_string_append (dot, "];\n");
}

GString *
tfsm_dot_write (const TfsmMachine *machine)
{
  GString *dot = g_string_new ("digraph g {\n");

  append_attribute (dot, "  tfsm_kind=", machine->kind == TFSM_TIMED ? "tfsm" : "fsm", ";\n");
  if (machine->name)
    append_attribute (dot, "  tfsm_name=", machine->name, ";\n");
  append_notes (dot, "  tfsm_header=", machine->notes[TFSM_PART_HEADER], ";\n");
  append_alphabet (dot, "  tfsm_inputs=", machine->inputs);
  append_alphabet (dot, "  tfsm_outputs=", machine->outputs);
  g_string_append (dot, "  rankdir=LR;\n  inputscale=72;\n\n");
  for (TfsmId state = 0; state < machine->states->len; state++)
    append_state (dot, machine, state);
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    append_edge (dot, machine, tfsm_machine_edge (machine, edge));
  g_string_append (dot, "\n  __start0 [label=\"\", shape=none, width=0, height=0];\n");
  if (machine->initial != TFSM_NONE)
    {
      g_string_append_printf (dot, "  __start0 -> s%u", machine->initial);
      append_notes (dot, " [tfsm_notes=", machine->notes[TFSM_PART_INITIAL], "]");
      g_string_append (dot, ";\n");
    }
  g_string_append (dot, "}\n");
  return dot;
}

#include "formats/text/writer.h"

#include "core/model/extensions.h"
#include "core/model/notation.h"
#include "formats/text/notes.h"

#define TYPICAL_LINE 32

static void
begin_statement (GString *text, const TfsmNotes *notes, const char *start)
{
  if (notes && notes->above)
    g_string_append (text, notes->above);
  tfsm_append (text, start);
}

static void
end_statement (GString *text, const TfsmNotes *notes)
{
  tfsm_notes_append (text, notes);
  g_string_append_c (text, '\n');
}

/* Keeps the comments of a statement that is not written. */
static void
write_comments (GString *text, const TfsmNotes *notes)
{
  begin_statement (text, notes, "");
  if (notes && notes->beside)
    g_string_append_printf (text, "%s\n", notes->beside);
}

static void
write_named (GString *text,
             const TfsmNotes *notes,
             const char *keyword,
             const char *name,
             void (*append) (GString *, const char *))
{
  if (!name)
    {
      write_comments (text, notes);
      return;
    }
  begin_statement (text, notes, keyword);
  append (text, name);
  end_statement (text, notes);
}

static void
write_state (GString *text, const TfsmMachine *machine, TfsmId state)
{
  const TfsmNotes *notes = tfsm_machine_state (machine, state)->notes;
  g_autofree char *deadline = tfsm_deadline_to_string (machine, state);

  begin_statement (text, notes, "state ");
  tfsm_name_append (text, tfsm_machine_state_name (machine, state));
  if (deadline)
    g_string_append_printf (text, " %s", deadline);
  end_statement (text, notes);
}

static void
write_alphabet (GString *text,
                const TfsmNotes *notes,
                const char *keyword,
                const TfsmNames *symbols)
{
  if (tfsm_names_count (symbols) == 0 && !notes)
    return;

  begin_statement (text, notes, keyword);
  for (TfsmId id = 0; id < tfsm_names_count (symbols); id++)
    {
      g_string_append_c (text, ' ');
      tfsm_name_append (text, tfsm_names_get (symbols, id));
    }
  end_statement (text, notes);
}

/* State lines can be left out if they would say nothing, and the edges bring up all the states in
 * their order. */
static gboolean
needs_state_lines (const TfsmMachine *machine)
{
  TfsmId unseen = 0;

  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_machine_state (machine, state)->notes || tfsm_machine_state (machine, state)->deadline)
      return TRUE;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->source == unseen)
        unseen++;
      if (edge->source >= unseen || edge->target > unseen)
        return TRUE;
      if (edge->target == unseen)
        unseen++;
    }
  return unseen < machine->states->len;
}

/* Counts the lines of a text as it grows. */
typedef struct
{
  const GString *text;
  gsize counted;
  guint lines;
} LineCount;

/* The number of the last whole line. */
static guint
last_line (LineCount *count)
{
  for (const char *end; (end = strchr (count->text->str + count->counted, '\n')); count->lines++)
    count->counted = (gsize) (end + 1 - count->text->str);
  return count->lines;
}

/* A state with no line of its own is on that of the first edge that names it. */
static void
number_edge (const TfsmMachine *machine, TfsmEdge *edge, guint line)
{
  TfsmState *ends[] = { tfsm_machine_state (machine, edge->source),
                        tfsm_machine_state (machine, edge->target) };

  edge->line = line;
  for (guint i = 0; i < G_N_ELEMENTS (ends); i++)
    if (!ends[i]->line)
      ends[i]->line = line;
}

static GString *
write_machine (const TfsmMachine *machine, guint version, gboolean renumber)
{
  GString *text = g_string_sized_new (TYPICAL_LINE * (gsize) machine->edges->len);
  LineCount count = { text, 0, 0 };
  TfsmNotes *const *notes = machine->notes;
  gboolean with_states = needs_state_lines (machine);
  const char *initial =
      machine->initial == TFSM_NONE ? NULL : tfsm_machine_state_name (machine, machine->initial);

  begin_statement (text, notes[TFSM_PART_HEADER], machine->kind == TFSM_TIMED ? "tfsm " : "fsm ");
  tfsm_number_append (text, version);
  end_statement (text, notes[TFSM_PART_HEADER]);
  write_named (text, notes[TFSM_PART_NAME], "name ", machine->name, tfsm_name_append_quoted);
  write_alphabet (text, notes[TFSM_PART_INPUTS], "inputs", machine->inputs);
  write_alphabet (text, notes[TFSM_PART_OUTPUTS], "outputs", machine->outputs);
  write_named (text, notes[TFSM_PART_INITIAL], "initial ", initial, tfsm_name_append);

  for (TfsmId id = 0; id < machine->states->len; id++)
    {
      TfsmState *state = tfsm_machine_state (machine, id);

      if (with_states)
        write_state (text, machine, id);
      if (renumber)
        state->line = with_states ? last_line (&count) : 0;
    }

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge *edge = tfsm_machine_edge (machine, id);

      begin_statement (text, edge->notes, "");
      tfsm_edge_append (text, machine, edge, version);
      end_statement (text, edge->notes);
      if (renumber)
        number_edge (machine, edge, last_line (&count));
    }

  write_comments (text, notes[TFSM_PART_END]);
  return text;
}

GString *
tfsm_text_write (const TfsmMachine *machine)
{
  return write_machine (machine, tfsm_needed_version (machine), FALSE);
}

GString *
tfsm_text_write_and_number (TfsmMachine *machine)
{
  guint version = tfsm_needed_version (machine);

  machine->has_free_steps = version > 1;
  return write_machine (machine, version, TRUE);
}

guint64
tfsm_text_estimate (const TfsmMachine *machine)
{
  guint64 names = 0;

  for (TfsmId state = 0; state < machine->states->len; state++)
    names += strlen (tfsm_machine_state_name (machine, state));
  return machine->edges->len * (2 * names / MAX (machine->states->len, 1) + sizeof " ->  i/o");
}

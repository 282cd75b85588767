#include "formats/text/reader.h"

#include "core/model/notation.h"
#include "core/util/budget.h"
#include "formats/other-formats.h"
#include "formats/suspicious-names.h"
#include "formats/text/label.h"
#include "formats/text/notes.h"

#include <glib/gi18n.h>
#include <string.h>

/* A file with more errors than this is some other kind of file. */
#define MOST_ERRORS 1000

/* For a guess at the number of edges. */
#define TYPICAL_LINE 32
#define MOST_EDGES_RESERVED 4000000

/* A bare name that looks like something else. A symbol is above suspicion if it is declared. */
typedef struct
{
  TfsmNameKind kind;
  TfsmId id;
  guint line;
} Suspect;

typedef struct
{
  TfsmMachine *machine;
  TfsmScanner scanner;
  guint line;
  gboolean started;    /* a statement has been read */
  gboolean kind_known; /* from the header, or from the first label that only one kind can have */
  gboolean give_up;
  GString *above; /* the comments that wait for the next statement */
  GString *source;
  GString *target;
  TfsmLabel label;

  /* These take effect at the end, so that their place in the file does not decide any order. */
  char *initial;
  guint initial_line;
  TfsmNames *declared_inputs;
  TfsmNames *declared_outputs;
  GArray *suspects;
  GHashTable *earlier; /* from the notes of a repeated statement to its EarlierText */
} Reader;

/* The comments and foreign drawing data of a statement that comes again and again. They wait here,
 * since adding to the notes each time would take quadratic time. */
typedef struct
{
  GString *parts[3];
} EarlierText;

static void
set_aside (TfsmNotes *notes, EarlierText *earlier)
{
  char **const texts[] = { &notes->above, &notes->beside, &notes->foreign };
  static const char *const separators[] = { "", "  ", " " };

  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    {
      g_autofree char *text = g_steal_pointer (texts[i]);

      if (text && earlier->parts[i])
        g_string_append (g_string_append (earlier->parts[i], separators[i]), text);
      else if (text)
        earlier->parts[i] = g_string_new (text);
    }
}

static void
put_back (gpointer key, gpointer value, gpointer unused)
{
  TfsmNotes *notes = key;
  EarlierText *earlier = value;
  char **const texts[] = { &notes->above, &notes->beside, &notes->foreign };

  set_aside (notes, earlier);
  for (guint i = 0; i < G_N_ELEMENTS (texts); i++)
    *texts[i] = earlier->parts[i] ? g_string_free (earlier->parts[i], FALSE) : NULL;
}

/* Reads the end of the line, and gives the statement its comments. */
static gboolean
finish_statement (Reader *reader, TfsmNotes **notes)
{
  if (*notes && !g_hash_table_contains (reader->earlier, *notes))
    g_hash_table_insert (reader->earlier, *notes, g_new0 (EarlierText, 1));
  if (*notes)
    set_aside (*notes, g_hash_table_lookup (reader->earlier, *notes));
  if (reader->above->len > 0)
    {
      tfsm_notes_ensure (notes)->above = g_strdup (reader->above->str);
      g_string_truncate (reader->above, 0);
    }
  return reader->scanner.at == reader->scanner.end || tfsm_scan_notes (&reader->scanner, notes);
}

static gboolean
finish_part (Reader *reader, TfsmPart part)
{
  return finish_statement (reader, &reader->machine->notes[part]);
}

static gboolean
scan_own_name (TfsmScanner *scanner, GString *name, const char *what)
{
  tfsm_scan_peek (scanner);

  const char *start = scanner->at;
  if (!tfsm_scan_name (scanner, name, what))
    return FALSE;
  if (name->str[0] != TFSM_HALF_NAME[0] || !g_str_equal (name->str, TFSM_HALF_NAME))
    return TRUE;
  scanner->at = start;
  return tfsm_scanner_fail (
      scanner, "%s", _ ("½ is reserved for the time step, and cannot be declared or name a state"));
}

/* To be called for the first use of a name. One in quotes is meant as it stands. */
static void
examine_name (Reader *reader, const TfsmNames *names, TfsmId id, TfsmNameKind kind)
{
  const char *name = tfsm_names_get (names, id);
  const char *line = reader->scanner.line;
  gsize length = (gsize) (reader->scanner.end - line);

  if (memchr (line, '"', length))
    {
      g_autoptr (GString) quoted = g_string_new (NULL);

      tfsm_name_append_quoted (quoted, name);
      if (memmem (line, length, quoted->str, quoted->len))
        return;
    }
  if (tfsm_name_is_suspect (name, kind))
    g_array_append_vals (reader->suspects, &(Suspect){ kind, id, reader->line }, 1);
}

static gboolean
declare_state (Reader *reader, const char *name, TfsmId *state)
{
  *state = tfsm_machine_add_state (reader->machine, name);
  if (*state >= TFSM_MAX_FILE_STATES)
    {
      reader->give_up = TRUE;
      reader->scanner.at = reader->scanner.line;
      return tfsm_scanner_fail (&reader->scanner, "%s",
                                _ ("the file passes the limit of 1,000,000 states"));
    }
  if (*state == reader->machine->states->len - 1
      && !tfsm_machine_state (reader->machine, *state)->line)
    {
      tfsm_machine_state (reader->machine, *state)->line = reader->line;
      examine_name (reader, reader->machine->state_names, *state, TFSM_NAME_OF_STATE);
    }
  return TRUE;
}

static gboolean
read_header (Reader *reader, TfsmKind kind)
{
  TfsmScanner *scanner = &reader->scanner;
  const char *start = scanner->at;
  gint64 version = 0;

  if (reader->started)
    {
      scanner->at = scanner->line;
      return tfsm_scanner_fail (scanner, "%s",
                                _ ("a header such as “tfsm 1” can only be the first statement"));
    }
  reader->machine->kind = kind;
  reader->kind_known = TRUE;

  gboolean numbered = tfsm_scan_digits (scanner, G_MAXINT32, &version);
  if (numbered && version >= 1 && version <= TFSM_LATEST_VERSION
      && (scanner->at == scanner->end || *scanner->at != '.'))
    {
      reader->label.version = (guint) version;
      reader->machine->has_free_steps = version > 1;
      return finish_part (reader, TFSM_PART_HEADER);
    }

  scanner->at = start;
  if (version < 1)
    return tfsm_scanner_expected (scanner, _ ("the format version, 1 or 2"));
  tfsm_scan_peek (scanner);
  g_autofree char *written = g_strndup (scanner->at, MIN (strspn (scanner->at, "0123456789."), 20));
  reader->give_up = TRUE;
  return tfsm_scanner_fail (scanner,
                            _ ("this file has a later format version, %s; this program reads "
                               "up to version %d, so a newer one is needed"),
                            written, TFSM_LATEST_VERSION);
}

static gboolean
read_timed_header (Reader *reader)
{
  return read_header (reader, TFSM_TIMED);
}

static gboolean
read_untimed_header (Reader *reader)
{
  return read_header (reader, TFSM_UNTIMED);
}

static gboolean
read_name (Reader *reader)
{
  if (reader->machine->name)
    return tfsm_scanner_fail (&reader->scanner, "%s", _ ("the machine has a name already"));
  if (!tfsm_scan_name (&reader->scanner, reader->source, N_ ("a name in quotes")))
    return FALSE;
  reader->machine->name = g_strdup (reader->source->str);
  if (!tfsm_scan_is_done (&reader->scanner))
    return tfsm_scanner_fail (&reader->scanner, "%s",
                              _ ("a name of several words goes in double quotes"));
  return finish_part (reader, TFSM_PART_NAME);
}

static gboolean
read_alphabet (Reader *reader, TfsmNames *declared, TfsmPart part)
{
  while (!tfsm_scan_is_done (&reader->scanner))
    {
      if (!tfsm_scan_name (&reader->scanner, reader->source, N_ ("a symbol")))
        return FALSE;

      /* The paper counts ½ among the symbols of an untimed machine; it needs no declaring. */
      if (!g_str_equal (reader->source->str, TFSM_HALF_NAME))
        tfsm_names_add (declared, reader->source->str);
      else if (reader->kind_known && reader->machine->kind == TFSM_TIMED)
        return tfsm_scanner_fail (
            &reader->scanner, "%s",
            _ ("½ is reserved for the time step of an untimed machine (fsm)"));
      tfsm_scan_accept (&reader->scanner, ",");
    }
  return finish_part (reader, part);
}

static gboolean
read_inputs (Reader *reader)
{
  return read_alphabet (reader, reader->declared_inputs, TFSM_PART_INPUTS);
}

static gboolean
read_outputs (Reader *reader)
{
  return read_alphabet (reader, reader->declared_outputs, TFSM_PART_OUTPUTS);
}

static gboolean
read_initial (Reader *reader)
{
  if (!scan_own_name (&reader->scanner, reader->source, N_ ("the name of the initial state")))
    return FALSE;
  if (reader->initial && !g_str_equal (reader->initial, reader->source->str))
    {
      reader->scanner.at = reader->scanner.line;
      return tfsm_scanner_fail (&reader->scanner,
                                _ ("a machine has one initial state, and line %u names another"),
                                reader->initial_line);
    }
  g_free (reader->initial);
  reader->initial = g_strdup (reader->source->str);
  reader->initial_line = reader->line;
  return finish_part (reader, TFSM_PART_INITIAL);
}

static gboolean
read_deadline (Reader *reader, TfsmState *state)
{
  TfsmScanner *scanner = &reader->scanner;
  const char *reason = NULL;
  gint64 deadline = 0;

  if (tfsm_scan_is_done (scanner))
    return TRUE;

  const char *start = scanner->at;
  if (!tfsm_scan_accept (scanner, "deadline"))
    return TRUE;
  if (reader->machine->kind == TFSM_UNTIMED)
    reason = _ ("an untimed machine (fsm) has no deadlines; leave out the ½ step instead");
  else if (reader->label.version == 1)
    reason = _ ("a deadline needs “tfsm 2” as the first statement");
  else if (!(tfsm_scan_accept (scanner, "=") || tfsm_scanner_expected (scanner, "“=”"))
           || !tfsm_scan_deadline (scanner, &deadline))
    return FALSE;
  else if (state->deadline && state->deadline != deadline)
    reason = _ ("this state has another deadline already");
  state->deadline = deadline;
  scanner->at = reason ? start : scanner->at;
  return !reason || tfsm_scanner_fail (scanner, "%s", reason);
}

static gboolean
read_state (Reader *reader)
{
  TfsmId state = TFSM_NONE;

  return scan_own_name (&reader->scanner, reader->source, N_ ("the name of a state"))
         && declare_state (reader, reader->source->str, &state)
         && read_deadline (reader, tfsm_machine_state (reader->machine, state))
         && finish_statement (reader, &tfsm_machine_state (reader->machine, state)->notes);
}

/* Most arrows may be part of a bare name, so in "s0→s1" it is an arrow only because no other
 * follows. In "s0-->s1", the name leaves its dashes to the arrow. */
static gboolean
scan_source (Reader *reader)
{
  TfsmScanner *scanner = &reader->scanner;
  const char *start = scanner->at;

  if (!scan_own_name (scanner, reader->source, N_ ("a statement")))
    return FALSE;

  const char *end = scanner->at;
  gboolean has_dashes = end[-1] == '-' && end[0] == '-';
  if (!has_dashes && tfsm_scan_arrow (scanner))
    return TRUE;

  for (const char *at = g_utf8_next_char (start); *start != '"' && at <= end;
       at = g_utf8_next_char (at))
    {
      TfsmScanner ahead = { scanner->line, at, scanner->end, NULL };

      if (!tfsm_scan_arrow (&ahead) || (has_dashes && ahead.at < end))
        continue;
      scanner->at = start;
      scanner->end = at;

      gboolean named = scan_own_name (scanner, reader->source, N_ ("a statement"));
      scanner->end = ahead.end;
      return named && (tfsm_scan_arrow (scanner) || tfsm_scanner_expected (scanner, "“->”"));
    }
  scanner->at = start;
  return tfsm_scanner_expected (scanner, _ ("an edge such as “s0 -> s1 i/o”, or one of: tfsm, fsm, "
                                            "name, inputs, outputs, initial, state"));
}

static gboolean
scan_label (Reader *reader)
{
  TfsmScanner *scanner = &reader->scanner;
  TfsmLabel *label = &reader->label;

  tfsm_scan_accept (scanner, ":");
  tfsm_scan_peek (scanner);

  const char *start = scanner->at;
  if (!tfsm_scan_label (scanner, label))
    return FALSE;
  if (!reader->kind_known && (label->guarded || label->is_timeout || tfsm_label_has_half (label)))
    {
      reader->machine->kind = label->guarded || label->is_timeout ? TFSM_TIMED : TFSM_UNTIMED;
      reader->kind_known = TRUE;
    }

  const char *reason = tfsm_label_check_kind (label, reader->machine->kind);
  if (!reason)
    return TRUE;
  scanner->at = start;
  return tfsm_scanner_fail (scanner, "%s", reason);
}

static gboolean
read_edge (Reader *reader)
{
  TfsmMachine *machine = reader->machine;
  TfsmId source = TFSM_NONE;
  TfsmId target = TFSM_NONE;

  if (!scan_source (reader)
      || !scan_own_name (&reader->scanner, reader->target, N_ ("the target state"))
      || !scan_label (reader) || !declare_state (reader, reader->source->str, &source)
      || !declare_state (reader, reader->target->str, &target))
    return FALSE;

  /* "t=∞" says that there is no timeout. Its comment passes to the next statement. */
  if (reader->label.is_timeout && reader->label.delay == TFSM_FOREVER)
    {
      g_autoptr (TfsmNotes) notes = NULL;

      if (!tfsm_scan_notes (&reader->scanner, &notes))
        return FALSE;
      if (notes && notes->beside)
        g_string_append_printf (reader->above, "%s\n", notes->beside);
      return TRUE;
    }

  guint n_inputs = tfsm_names_count (machine->inputs);
  guint n_outputs = tfsm_names_count (machine->outputs);
  TfsmEdge edge = tfsm_label_to_edge (&reader->label, machine, source, target);
  edge.line = reader->line;
  if (edge.input == n_inputs)
    examine_name (reader, machine->inputs, edge.input, TFSM_NAME_OF_INPUT);
  if (edge.output == n_outputs)
    examine_name (reader, machine->outputs, edge.output, TFSM_NAME_OF_OUTPUT);
  return finish_statement (
      reader, &tfsm_machine_edge (machine, tfsm_machine_add_edge (machine, edge))->notes);
}

static gboolean
read_statement (Reader *reader)
{
  static const struct
  {
    const char *keyword;
    gboolean (*read) (Reader *reader);
  } statements[] = {
    { "state", read_state },        { "initial", read_initial }, { "inputs", read_inputs },
    { "outputs", read_outputs },    { "name", read_name },       { "tfsm", read_timed_header },
    { "fsm", read_untimed_header },
  };
  TfsmScanner *scanner = &reader->scanner;
  const char *start = scanner->at;

  /* Most lines are edges, and no keyword has anything but a letter in second place. */
  for (guint i = 0; g_ascii_isalpha (start[1]) && i < G_N_ELEMENTS (statements); i++)
    if (tfsm_scan_keyword (scanner, statements[i].keyword))
      {
        /* Keywords are not reserved: "state -> s1 i/o" is an edge. */
        if (tfsm_scan_accept (scanner, "->") || tfsm_scan_accept (scanner, "-->")
            || tfsm_scan_keyword (scanner, "→"))
          break;
        tfsm_scan_accept (scanner, ":");
        return statements[i].read (reader);
      }
  scanner->at = start;
  return read_edge (reader);
}

static gboolean
at_c_comment (TfsmScanner ahead)
{
  return tfsm_scan_rest (&ahead, "//") || tfsm_scan_rest (&ahead, "/*");
}

static gboolean
read_line (Reader *reader)
{
  TfsmScanner *scanner = &reader->scanner;
  char first = tfsm_scan_peek (scanner);

  if (!first || first == '#')
    {
      g_string_append_len (reader->above, scanner->at, scanner->end - scanner->at);
      g_string_append_c (reader->above, '\n');
      return TRUE;
    }

  if (!at_c_comment (*scanner))
    {
      gboolean read = read_statement (reader);

      reader->started = TRUE;
      if (read || !at_c_comment (*scanner))
        return read;
    }
  return tfsm_scanner_fail (scanner, "%s", _ ("comments begin with “#” in this format"));
}

static void
report (Reader *reader, GPtrArray *problems)
{
  tfsm_problems_add (problems, TFSM_SEVERITY_ERROR, reader->line, "%s", reader->scanner.error)
      ->column = tfsm_scanner_column (&reader->scanner);
  tfsm_scanner_clear (&reader->scanner);
}

static void
report_suspects (const Reader *reader, GPtrArray *problems)
{
  const TfsmMachine *machine = reader->machine;
  const TfsmNames *const names[] = { machine->inputs, machine->outputs, machine->state_names };
  const TfsmNames *const declared[] = { reader->declared_inputs, reader->declared_outputs, NULL };

  for (guint i = 0; i < reader->suspects->len; i++)
    {
      const Suspect *suspect = &g_array_index (reader->suspects, Suspect, i);
      const char *name = tfsm_names_get (names[suspect->kind], suspect->id);

      if (!declared[suspect->kind] || tfsm_names_find (declared[suspect->kind], name) == TFSM_NONE)
        tfsm_warn_of_name (problems, suspect->line, name, suspect->kind);
    }
}

/* Puts the declared symbols first, in their order. */
static void
apply_alphabets (Reader *reader)
{
  TfsmMachine *machine = reader->machine;
  g_autoptr (TfsmNames) used_inputs = machine->inputs;
  g_autoptr (TfsmNames) used_outputs = machine->outputs;
  g_autofree TfsmId *inputs = tfsm_names_merge (reader->declared_inputs, used_inputs);
  g_autofree TfsmId *outputs = tfsm_names_merge (reader->declared_outputs, used_outputs);

  machine->inputs = reader->declared_inputs;
  machine->outputs = reader->declared_outputs;
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->input < TFSM_HALF)
        edge->input = inputs[edge->input];
      if (edge->output < TFSM_HALF)
        edge->output = outputs[edge->output];
    }
}

static gboolean
apply_initial (Reader *reader)
{
  reader->line = reader->initial_line;
  return !reader->initial || declare_state (reader, reader->initial, &reader->machine->initial);
}

TfsmMachine *
tfsm_text_read (const char *text, GPtrArray *problems)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_new (TFSM_TIMED);
  g_autoptr (GString) above = g_string_new (NULL);
  g_autoptr (GString) source = g_string_new (NULL);
  g_autoptr (GString) target = g_string_new (NULL);
  g_autoptr (GArray) suspects = g_array_new (FALSE, FALSE, sizeof (Suspect));
  g_autoptr (GHashTable) earlier = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  const char *start = text;
  Reader reader = { .machine = machine,
                    .suspects = suspects,
                    .earlier = earlier,
                    .above = above,
                    .source = source,
                    .target = target,
                    .declared_inputs = tfsm_names_new (),
                    .declared_outputs = tfsm_names_new () };
  guint n_errors = 0;

  tfsm_label_init (&reader.label);
  reader.label.version = 1;
  tfsm_machine_reserve_edges (machine,
                              (guint) MIN (strlen (text) / TYPICAL_LINE, MOST_EDGES_RESERVED));
  while (*text && !reader.give_up)
    {
      const char *end = text + strcspn (text, "\r\n");

      reader.line++;
      reader.scanner = (TfsmScanner){ text, text, end, NULL };
      if (!read_line (&reader))
        {
          g_autofree char *other =
              n_errors == 0 && !reader.kind_known ? tfsm_name_other_format (start) : NULL;

          if (other)
            {
              reader.scanner.at = text;
              reader.give_up = !tfsm_scanner_fail (&reader.scanner, "%s", other);
            }
          if (++n_errors > MOST_ERRORS)
            reader.give_up = !tfsm_scanner_fail (
                &reader.scanner, "%s", _ ("too many errors; the rest of the file is not read"));
          report (&reader, problems);
        }
      text = end + (end[0] == '\r' && end[1] == '\n' ? 2 : MIN ((guchar) end[0], 1));
    }
  if (n_errors == 0 && !apply_initial (&reader))
    {
      report (&reader, problems);
      n_errors++;
    }
  if (n_errors == 0)
    report_suspects (&reader, problems);
  g_hash_table_foreach (earlier, put_back, NULL);
  apply_alphabets (&reader);
  if (strchr (above->str, '#'))
    tfsm_notes_ensure (&machine->notes[TFSM_PART_END])->above = g_strdup (above->str);

  tfsm_label_clear (&reader.label);
  g_free (reader.initial);
  return n_errors == 0 ? g_steal_pointer (&machine) : NULL;
}

#include "export/csv.h"

#include "core/model/extensions.h"
#include "core/model/outgoing.h"
#include "formats/pattern.h"

#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Whether a spreadsheet would take @name for a formula, a number, a date or a truth value. */
static gboolean
needs_apostrophe (const char *name)
{
  static TfsmPattern value = { "^(true|false)\\s*$|^(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|"
                               "dec)[a-z]*[-/. ]*\\d[-/.,\\d ]*$" };

  return *name
         && (!(g_unichar_isalpha (g_utf8_get_char (name)) || *name == '_'
               || g_str_equal (name, TFSM_HALF_NAME))
             || (strchr ("adfjmnost", g_ascii_tolower (*name)) && strlen (name) > 3
                 && tfsm_pattern_matches (&value, name)));
}

static void
append_name (GString *csv, const char *name)
{
  gboolean is_quoted = strpbrk (name, "\",;\t\n") != NULL;

  g_string_append (csv, is_quoted ? "\"" : "");
  g_string_append (csv, needs_apostrophe (name) ? "'" : "");
  for (const char *at = name; *at; at++)
    g_string_append_c (*at == '"' ? g_string_append_c (csv, '"') : csv, *at);
  g_string_append (csv, is_quoted ? "\"" : "");
}

/* As a constraint, since a spreadsheet reads (1,200) as a negative number. */
static void
append_guard (GString *csv, TfsmGuard guard)
{
  g_string_append_printf (csv, "%" G_GINT64_FORMAT "%sx", tfsm_guard_lower (guard),
                          tfsm_guard_lower_is_open (guard) ? "<" : "<=");
  if (guard.last != TFSM_FOREVER)
    g_string_append_printf (
        csv, "%s%" G_GINT64_FORMAT,
        tfsm_guard_upper_is_open (guard) ? "<" : "<=", tfsm_guard_upper (guard));
}

/* A state with no edges has a row without @edge. */
static void
append_row (GString *csv, const TfsmMachine *machine, TfsmId state, const TfsmEdge *edge)
{
  gboolean is_transition = edge && !tfsm_edge_is_timeout (edge);

  append_name (csv, tfsm_machine_state_name (machine, state));
  g_string_append (csv, state == machine->initial ? ",yes," : ",,");
  if (is_transition)
    append_name (csv, tfsm_machine_input_name (machine, edge->input));
  g_string_append_c (csv, ',');
  if (is_transition && edge->guarded)
    append_guard (csv, edge->guard);
  g_string_append_c (csv, ',');
  if (edge && !is_transition)
    tfsm_number_append (csv, tfsm_edge_delay (edge));
  g_string_append_c (csv, ',');
  if (is_transition || (edge && tfsm_edge_speaks (edge)))
    append_name (csv, tfsm_machine_output_name (machine, edge->output));
  g_string_append_c (csv, ',');
  if (edge)
    append_name (csv, tfsm_machine_state_name (machine, edge->target));
}

/* A column that is empty for 0. */
static void
append_time (GString *csv, gint64 time)
{
  g_string_append_c (csv, ',');
  if (time)
    tfsm_number_append (csv, time);
}

GString *
tfsm_csv_write (const TfsmMachine *machine)
{
  GString *csv = g_string_new ("state,initial,input,guard,timeout,output,target");
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  gboolean is_extended = machine->kind == TFSM_TIMED && tfsm_find_extensions (machine);

  g_string_append (csv, is_extended ? ",delay,deadline\r\n" : "\r\n");
  for (TfsmId state = 0; state < machine->states->len; state++)
    for (guint first = outgoing->start[state], at = first;
         at == first || at < outgoing->start[state + 1]; at++)
      {
        const TfsmEdge *edge =
            at < outgoing->start[state + 1] ? tfsm_outgoing_edge (outgoing, at) : NULL;

        append_row (csv, machine, state, edge);
        if (is_extended)
          {
            append_time (csv, edge ? edge->after : 0);
            append_time (csv, tfsm_machine_state (machine, state)->deadline);
          }
        g_string_append (csv, "\r\n");
      }

  /* Without it, Excel reads UTF-8 as a code page. */
  return g_str_is_ascii (csv->str) ? csv : g_string_prepend (csv, BYTE_ORDER_MARK);
}

#include "edit/proposals.h"

#include "core/model/outgoing.h"
#include "core/util/budget.h"
#include "formats/text/label.h"

#include <string.h>

#define MOST_COMPLETIONS 6

char *
tfsm_propose_name (const TfsmNames *names, const char *like)
{
  GString *name = g_string_new (like);
  gsize stem = name->len;

  if (name->len == 1)
    while (g_ascii_isalpha (name->str[0]) && g_ascii_isalpha (name->str[0] + 1)
           && tfsm_names_find (names, name->str) != TFSM_NONE)
      name->str[0]++;
  while (stem > 0 && g_ascii_isdigit (name->str[stem - 1]) && name->len - stem < 9)
    stem--;

  guint64 number = stem < name->len ? g_ascii_strtoull (name->str + stem, NULL, 10) : 1;
  while (tfsm_names_find (names, name->str) != TFSM_NONE)
    {
      g_string_truncate (name, stem);
      g_string_append_printf (name, "%" G_GUINT64_FORMAT, ++number);
    }
  tfsm_names_make_unique (names, name);
  return g_string_free (name, FALSE);
}

/* The first stretch of the life of @state in which it does not answer @input. */
static TfsmGuard
find_gap (const TfsmOutgoing *outgoing, TfsmId state, TfsmId input)
{
  TfsmGuard gap = tfsm_guard_clip (TFSM_GUARD_ALWAYS, outgoing->duration[state]);

  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (edge->input != input || tfsm_guard_is_empty (edge->guard))
        continue;
      if (edge->guard.first > gap.first)
        return (TfsmGuard){ gap.first, MIN (gap.last, edge->guard.first - 1) };
      if (edge->guard.last == TFSM_FOREVER)
        return (TfsmGuard){ 1, 0 };
      gap.first = MAX (gap.first, edge->guard.last + 1);
    }
  return gap;
}

char *
tfsm_propose_transition (const TfsmMachine *machine, TfsmId source)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  guint n_inputs = tfsm_names_count (machine->inputs);
  guint n_outputs = tfsm_names_count (machine->outputs);
  GString *label = g_string_new (NULL);
  TfsmId input = 0;

  /* If all the inputs are taken, this ends at one that is new. */
  while (tfsm_guard_is_empty (find_gap (outgoing, source, input)))
    input++;
  if (machine->kind == TFSM_TIMED)
    {
      tfsm_guard_append (label, find_gap (outgoing, source, input));
      g_string_append (label, ": ");
    }

  g_autofree char *fresh = tfsm_propose_name (
      machine->inputs, n_inputs > 0 ? tfsm_names_get (machine->inputs, n_inputs - 1) : "i");
  tfsm_name_append (label, input < n_inputs ? tfsm_names_get (machine->inputs, input) : fresh);
  g_string_append_c (label, '/');
  tfsm_name_append (label, n_outputs > 0 ? tfsm_names_get (machine->outputs, n_outputs - 1) : "o");
  return g_string_free (label, FALSE);
}

char *
tfsm_propose_timeout (const TfsmMachine *machine, TfsmId source)
{
  gint64 delay = 1;

  if (machine->kind == TFSM_UNTIMED)
    return g_strdup (TFSM_HALF_NAME "/" TFSM_HALF_NAME);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->source == source)
        delay =
            MAX (delay,
                 (edge->guard.last == TFSM_FOREVER ? edge->guard.first : edge->guard.last) / 2 + 1);
    }
  return g_strdup_printf ("t=%" G_GINT64_FORMAT, MIN (delay, TFSM_MAX_CONSTANT));
}

/* Returns the alphabet that the end of @typed belongs to, or NULL within a guard. */
static const TfsmNames *
find_symbol (const TfsmMachine *machine, const char *typed, const char **start)
{
  const char *at = tfsm_label_skip_guard (typed);
  const TfsmNames *alphabet = machine->inputs;
  gboolean quoted = FALSE;

  if (!at)
    return NULL;
  for (*start = at; *at; at++)
    if (*at == '"')
      quoted = !quoted;
    else if (*at == '\\' && quoted && at[1])
      at++;
    else if (strchr ("/,", *at) && !quoted)
      {
        alphabet = *at == '/' ? machine->outputs : alphabet;
        *start = at + 1 + strspn (at + 1, " ");
      }
  return alphabet;
}

GStrv
tfsm_complete_label (const TfsmMachine *machine, const char *typed, gsize *start)
{
  g_autoptr (GStrvBuilder) found = g_strv_builder_new ();
  const char *begun = typed;
  const TfsmNames *alphabet = find_symbol (machine, typed, &begun);
  guint count = 0;

  *start = (gsize) (begun - typed);
  for (TfsmId id = 0; alphabet && id < tfsm_names_count (alphabet) && count < MOST_COMPLETIONS;
       id++)
    {
      const char *name = tfsm_names_get (alphabet, id);
      g_autofree char *written = tfsm_name_to_string (name);

      if (!g_str_equal (written, begun)
          && (g_ascii_strncasecmp (written, begun, strlen (begun)) == 0
              || g_ascii_strncasecmp (name, begun, strlen (begun)) == 0))
        {
          g_strv_builder_add (found, written);
          count++;
        }
    }
  return g_strv_builder_end (found);
}

#include "export/automaton-names.h"

#include "core/model/check.h"
#include "core/util/error.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>
#include <string.h>

/* Both keep a bound and its strictness in 32 bits, and take 2^30 − 1 for infinity. */
#define LARGEST_BOUND ((1 << 30) - 2)
#define LONGEST_IDENTIFIER 64

const TfsmOperators tfsm_ascii_operators = { " < ", " <= ", " == ", " >= ", " > ", " && " };

char *
tfsm_printable_name (const char *name)
{
  g_autofree char *quoted = tfsm_name_to_string (name);
  GString *text = g_string_new (NULL);

  for (const char *at = quoted; *at; at = g_utf8_next_char (at))
    {
      gunichar c = g_utf8_get_char (at);

      g_string_append_unichar (text,
                               g_unichar_iscntrl (c) || c == 0xFFFE || c == 0xFFFF ? 0xFFFD : c);
    }
  return g_string_free (text, FALSE);
}

/* UPPAAL reserves some hundreds of words, and more with each version. None is a letter with a
 * number, and none begins with one of our prefixes. @taken counts the uses of each identifier. */
static char *
make_identifier (GHashTable *taken, const char *prefix, const char *name)
{
  gboolean safe =
      g_ascii_isalpha (name[0]) && name[1] && !name[1 + strspn (name + 1, "0123456789")];
  g_autofree char *ascii = g_str_to_ascii (name, "C");
  g_autofree char *stem =
      g_strdup_printf ("%s%.*s", safe ? "" : prefix, LONGEST_IDENTIFIER,
                       g_strcanon (ascii, G_CSET_a_2_z G_CSET_A_2_Z G_CSET_DIGITS, '_'));
  guint count = GPOINTER_TO_UINT (g_hash_table_lookup (taken, stem));
  char *identifier = g_strdup (stem);

  while (g_hash_table_contains (taken, identifier))
    {
      g_free (identifier);
      identifier = g_strdup_printf ("%s_%u", stem, ++count);
    }
  g_hash_table_insert (taken, g_strdup (identifier), GUINT_TO_POINTER (1));
  g_hash_table_insert (taken, g_steal_pointer (&stem), GUINT_TO_POINTER (MAX (count, 1)));
  return identifier;
}

static void
name_actions (TfsmAutomatonNames *names, const TfsmMachine *machine, GHashTable *taken)
{
  g_autoptr (TfsmTuples) pairs = tfsm_tuples_new ();

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      names->action_of_edge[id] = tfsm_edge_is_timeout (edge) && !tfsm_edge_speaks (edge)
                                      ? TFSM_NONE
                                      : tfsm_tuples_add_pair (pairs, edge->input, edge->output);
      if (names->action_of_edge[id] != names->actions->len)
        continue;

      gboolean is_timeout = tfsm_edge_is_timeout (edge);
      const char *input = is_timeout ? "timeout" : tfsm_machine_input_name (machine, edge->input);
      const char *output = tfsm_machine_output_name (machine, edge->output);
      g_autofree char *joined = g_strconcat (input, "_", output, NULL);
      g_autofree char *left = is_timeout ? g_strdup ("ε") : tfsm_printable_name (input);
      g_autofree char *right = tfsm_printable_name (output);

      g_ptr_array_add (names->actions, make_identifier (taken, "a_", joined));
      g_ptr_array_add (names->meanings, g_strdup_printf ("(%s,%s)", left, right));
    }
}

TfsmAutomatonNames *
tfsm_automaton_names_new (const TfsmMachine *machine, const char *tool, GError **error)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  g_autoptr (GPtrArray) errors = tfsm_check_errors (outgoing);
  g_autofree char *constant =
      g_strdup_printf ("%" G_GINT64_FORMAT, tfsm_machine_max_constant (machine));

  if (errors->len > 0)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_INVALID,
                           ((TfsmProblem *) errors->pdata[0])->message);
      return NULL;
    }
  if (tfsm_machine_max_constant (machine) > LARGEST_BOUND)
    {
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                   _ ("the constant %s is over the limit of %d for a clock in %s; use a coarser "
                      "time unit"),
                   constant, LARGEST_BOUND, tool);
      return NULL;
    }

  g_autoptr (GHashTable) taken = g_hash_table_new_full (g_str_hash, g_str_equal, g_free, NULL);
  TfsmAutomatonNames *names = g_new (TfsmAutomatonNames, 1);
  *names =
      (TfsmAutomatonNames){ g_ptr_array_new_with_free_func (g_free),
                            g_ptr_array_new_with_free_func (g_free),
                            g_ptr_array_new_with_free_func (g_free),
                            g_new (TfsmId, machine->edges->len + 1), g_steal_pointer (&outgoing) };
  for (TfsmId state = 0; state < machine->states->len; state++)
    g_ptr_array_add (names->locations,
                     make_identifier (taken, "s_", tfsm_machine_state_name (machine, state)));
  name_actions (names, machine, taken);
  return names;
}

char *
tfsm_ascii_invariant (const TfsmOutgoing *outgoing, TfsmId state)
{
  if (outgoing->duration[state] == TFSM_FOREVER)
    return NULL;
  return g_strdup_printf ("x %s %" G_GINT64_FORMAT,
                          tfsm_outgoing_timeout (outgoing, state) ? "<=" : "<",
                          outgoing->duration[state] / 2);
}

void
tfsm_automaton_names_free (TfsmAutomatonNames *names)
{
  g_ptr_array_unref (names->locations);
  g_ptr_array_unref (names->actions);
  g_ptr_array_unref (names->meanings);
  g_free (names->action_of_edge);
  tfsm_outgoing_free (names->outgoing);
  g_free (names);
}

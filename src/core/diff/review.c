#include "core/diff/review.h"

#include "core/model/notation.h"
#include "core/util/abbreviation.h"

#include <glib/gi18n.h>

static char *
name_state (const TfsmDiff *diff, guint side, TfsmId state)
{
  TfsmId in_a = side == 0 ? state : diff->partners[1][state];

  if (in_a != TFSM_NONE)
    return tfsm_state_to_string (diff->machines[0], in_a);

  g_autofree char *name = tfsm_state_to_string (diff->machines[1], state);
  if (tfsm_names_find (diff->machines[0]->state_names,
                       tfsm_machine_state_name (diff->machines[1], state))
      == TFSM_NONE)
    return g_steal_pointer (&name);
  return g_strdup_printf (_ ("%s of B"), name);
}

char *
tfsm_change_place (const TfsmDiff *diff, const TfsmChange *change)
{
  guint side = change->states[0] == TFSM_NONE;

  return name_state (diff, side, change->states[side]);
}

/* The parts of an edge that can change, as text. */
typedef struct
{
  char *guard;  /* or the value of a timeout */
  char *input;  /* NULL for a timeout */
  char *output; /* NULL for a silent one */
  char *target;
} Parts;

static void
parts_clear (Parts *parts)
{
  g_free (parts->guard);
  g_free (parts->input);
  g_free (parts->output);
  g_free (parts->target);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Parts, parts_clear)

static double
count_characters (const char *text, gpointer unused)
{
  return (double) g_utf8_strlen (text, -1);
}

/* The input or the output that @side has in @change. */
static char *
name_symbol (
    const TfsmDiff *diff, const TfsmChange *change, guint side, gboolean is_input, guint longest)
{
  g_autoptr (GPtrArray) both = g_ptr_array_new ();

  for (guint i = 0; i < 2; i++)
    if (tfsm_change_has_edge (change, i))
      g_ptr_array_insert (
          both, i == side ? 0 : -1,
          (gpointer) (is_input
                          ? tfsm_machine_input_name (diff->machines[i], change->edges[i].input)
                          : tfsm_machine_output_name (diff->machines[i], change->edges[i].output)));
  if (!is_input && !*(const char *) both->pdata[0])
    return g_strdup (_ ("none"));
  return tfsm_abbreviate (both->pdata[0], both, longest, count_characters, NULL);
}

static Parts
parts_of (const TfsmDiff *diff, const TfsmChange *change, guint side, guint longest)
{
  const TfsmEdge *edge = &change->edges[side];
  char *target = name_state (diff, side, edge->target);

  if (tfsm_edge_is_timeout (edge))
    return (Parts){ g_strdup_printf ("%" G_GINT64_FORMAT, tfsm_edge_delay (edge)), NULL,
                    tfsm_edge_speaks (edge) ? name_symbol (diff, change, side, FALSE, longest)
                                            : NULL,
                    target };
  return (Parts){ tfsm_guard_to_string (edge->guard),
                  name_symbol (diff, change, side, TRUE, longest),
                  name_symbol (diff, change, side, FALSE, longest), target };
}

/* "on a in [0,1)" or "timeout 2". */
static char *
name_trigger (const Parts *parts, gboolean with_guard)
{
  if (!parts->input)
    return g_strdup_printf (_ ("timeout %s"), parts->guard);
  return with_guard ? g_strdup_printf (_ ("on %s in %s"), parts->input, parts->guard)
                    : g_strdup_printf (_ ("on %s"), parts->input);
}

/* Takes @clause. */
static void
add_clause (GString *text, char *clause)
{
  g_string_append_printf (text, "%s%s", text->len > 0 ? ", " : "", clause);
  g_free (clause);
}

/* Fills two times into @clause, where 0 is none. */
static char *
describe_times (const char *clause, gint64 before, gint64 now)
{
  g_autofree char *old = g_strdup_printf ("%" G_GINT64_FORMAT, before);
  g_autofree char *new = g_strdup_printf ("%" G_GINT64_FORMAT, now);
  GString *text = g_string_new (clause);

  g_string_replace (text, "%s", before ? old : _ ("none"), 1);
  g_string_replace (text, "%s", now ? new : _ ("none"), 1);
  return g_string_free (text, FALSE);
}

static char *
describe_edges (const TfsmDiff *diff, const TfsmChange *change, guint longest)
{
  const TfsmEdge *edge = &change->edges[0];
  g_auto (Parts) old = parts_of (diff, change, 0, longest);
  g_auto (Parts) new = parts_of (diff, change, 1, longest);
  gboolean same_guard = g_str_equal (old.guard, new.guard);
  GString *text = g_string_new (NULL);

  if (old.input || same_guard)
    add_clause (text, name_trigger (&old, same_guard && edge->guarded));
  if (!same_guard)
    add_clause (text, g_strdup_printf (old.input ? _ ("guard %s → %s") : _ ("timeout %s → %s"),
                                       old.guard, new.guard));
  if (g_strcmp0 (old.output, new.output) != 0)
    add_clause (text, g_strdup_printf (_ ("output %s → %s"), old.output ? old.output : _ ("none"),
                                       new.output ? new.output : _ ("none")));
  if (edge->after != change->edges[1].after)
    add_clause (text, describe_times (_ ("delay %s → %s"), edge->after, change->edges[1].after));
  if (diff->partners[0][edge->target] != change->edges[1].target)
    add_clause (text, g_strdup_printf (_ ("target %s → %s"), old.target, new.target));
  for (guint side = 0; side < 2; side++)
    if (tfsm_paths_is_past_timeout (diff->paths, change, side))
      add_clause (text, g_strdup_printf (_ ("past the timeout in %s"), side == 0 ? "A" : "B"));
  return g_string_free (text, FALSE);
}

char *
tfsm_change_describe (const TfsmDiff *diff, const TfsmChange *change, guint longest)
{
  guint side = !tfsm_change_is_in (change, 0);

  if (tfsm_change_is_deadline (change))
    return describe_times (_ ("deadline %s → %s"),
                           tfsm_machine_state (diff->machines[0], change->states[0])->deadline,
                           tfsm_machine_state (diff->machines[1], change->states[1])->deadline);
  if (tfsm_change_is_state (change))
    return g_strdup (side == 0 ? _ ("state only in A") : _ ("state only in B"));
  if (side == 0 && tfsm_change_is_in (change, 1))
    return describe_edges (diff, change, longest);

  g_auto (Parts) parts = parts_of (diff, change, side, longest);
  g_autofree char *trigger = name_trigger (&parts, change->edges[side].guarded != 0);
  const char *machine = side == 0 ? "A" : "B";
  if (!parts.output)
    return g_strdup_printf (_ ("%s only in %s (to %s)"), trigger, machine, parts.target);

  g_autoptr (GString) output = g_string_new (parts.output);
  tfsm_delay_append (output, &change->edges[side]);
  return g_strdup_printf (parts.input ? _ ("%s, only %s answers (%s, to %s)")
                                      : _ ("%s only in %s (%s, to %s)"),
                          trigger, machine, output->str, parts.target);
}

char *
tfsm_change_to_string (const TfsmDiff *diff, const TfsmChange *change)
{
  g_autofree char *place = tfsm_change_place (diff, change);
  g_autofree char *what = tfsm_change_describe (diff, change, TFSM_MAX_NAME_LENGTH);

  return g_strconcat (place, ": ", what, NULL);
}

char *
tfsm_change_statement (const TfsmDiff *diff, const TfsmChange *change, guint side)
{
  if (!tfsm_change_is_in (change, side))
    return NULL;
  if (!tfsm_change_is_state (change))
    return tfsm_edge_to_string (diff->machines[side], &change->edges[side]);

  g_autofree char *name = tfsm_state_to_string (diff->machines[side], change->states[side]);
  g_autofree char *deadline = tfsm_deadline_to_string (diff->machines[side], change->states[side]);
  return g_strjoin (" ", "state", name, deadline, NULL);
}

char *
tfsm_diff_count_to_string (const TfsmDiff *diff)
{
  guint count = diff->changes->len;
  g_autofree char *number = tfsm_count_to_string (count);

  return count == 0 ? g_strdup (_ ("No changes"))
                    : g_strdup_printf (ngettext ("%s change", "%s changes", count), number);
}

char *
tfsm_diff_remark (const TfsmDiff *diff)
{
  GString *text = g_string_new (NULL);

  if (diff->is_refined[0] || diff->is_refined[1])
    g_string_printf (text, _ ("%s is untimed, so it is compared as Refine makes it."),
                     diff->is_refined[0] ? "A" : "B");
  if (diff->little_in_common)
    g_string_append_printf (
        text, "%s%s", text->len > 0 ? " " : "",
        _ ("The machines have little in common, so the matching of their states means little."));
  return g_string_free (text, text->len == 0);
}

guint
tfsm_diff_find_again (const TfsmDiff *diff, const TfsmDiff *earlier, guint number)
{
  const TfsmChange *wanted = tfsm_diff_change (earlier, number);
  g_autofree char *text = tfsm_change_to_string (earlier, wanted);
  guint side = wanted->states[0] == TFSM_NONE;
  TfsmId state =
      tfsm_names_find (diff->machines[side]->state_names,
                       tfsm_machine_state_name (earlier->machines[side], wanted->states[side]));

  for (guint i = 0; i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      g_autofree char *own =
          change->states[side] == state ? tfsm_change_to_string (diff, change) : NULL;

      if (g_strcmp0 (own, text) == 0)
        return i;
    }
  return TFSM_NONE;
}

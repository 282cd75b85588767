#include "formats/expand-labels.h"

#include "core/model/outgoing.h"

#include <glib/gi18n.h>

GStrv
tfsm_split_input_list (const char *name)
{
  gboolean is_set = name[0] == '{' && g_str_has_suffix (name, "}");
  g_autofree char *text = g_strndup (name + is_set, strlen (name) - 2 * (gsize) is_set);
  int depth = 0;

  /* The separators become a character that no name has. */
  for (char *at = text; *at; at++)
    {
      depth += strchr ("([{", *at) ? 1 : strchr (")]}", *at) ? -1 : 0;
      if (depth == 0 && strchr (",;|", *at))
        *at = '\r';
      else if (depth == 0 && g_str_has_prefix (at, " or "))
        {
          at[1] = '\r';
          at[2] = ' ';
        }
    }

  g_auto (GStrv) parts = g_strsplit (text, "\r", -1);
  for (char **part = parts; *part; part++)
    if (!*g_strstrip (*part) || g_str_equal (*part, TFSM_HALF_NAME))
      return NULL;
  return g_strv_length (parts) > 1 ? g_steal_pointer (&parts) : NULL;
}

gboolean
tfsm_is_catch_all (const char *name)
{
  static const char *const words[] = { "*",
                                       "_",
                                       "any",
                                       "any input",
                                       "any other",
                                       "any other input",
                                       "all other inputs",
                                       "all others",
                                       "anything else",
                                       "default",
                                       "else",
                                       "other",
                                       "other inputs",
                                       "others",
                                       "otherwise",
                                       NULL };
  gsize length = strlen (name);
  gboolean in_brackets = length > 2 && strchr ("([<", name[0]) && strchr (")]>", name[length - 1]);
  g_autofree char *lower =
      g_ascii_strdown (name + in_brackets, (gssize) (length - 2 * (gsize) in_brackets));

  return g_strv_contains (words, lower);
}

const char *
tfsm_find_expandable_input (const TfsmMachine *machine)
{
  for (TfsmId input = 0; input < tfsm_names_count (machine->inputs); input++)
    {
      const char *name = tfsm_names_get (machine->inputs, input);
      g_auto (GStrv) parts = tfsm_split_input_list (name);

      if (parts || tfsm_is_catch_all (name))
        return name;
    }
  return NULL;
}

/* A copy of @machine without its inputs and edges. */
static TfsmMachine *
copy_states (const TfsmMachine *machine)
{
  TfsmMachine *copy = tfsm_machine_new (machine->kind);

  g_free (tfsm_names_merge (copy->outputs, machine->outputs));
  copy->name = g_strdup (machine->name);
  copy->initial = machine->initial;
  copy->has_free_steps = machine->has_free_steps;
  for (guint part = 0; part < TFSM_N_PARTS; part++)
    copy->notes[part] = tfsm_notes_copy (machine->notes[part]);
  for (TfsmId id = 0; id < machine->states->len; id++)
    {
      TfsmState state = *tfsm_machine_state (machine, id);

      state.notes = tfsm_notes_copy (state.notes);
      tfsm_machine_add_state (copy, tfsm_machine_state_name (machine, id));
      *tfsm_machine_state (copy, id) = state;
    }
  return copy;
}

/* Of the edges that one becomes, the first has its notes, which @edge then gives up. */
static void
add_copy (TfsmMachine *machine, TfsmEdge *edge, TfsmId input, TfsmGuard guard)
{
  TfsmEdge copy = *edge;

  copy.input = input;
  copy.guarded |= !tfsm_guards_equal (guard, edge->guard);
  copy.guard = guard;
  copy.notes = tfsm_notes_copy (edge->notes);
  edge->notes = NULL;
  tfsm_machine_add_edge (machine, copy);
}

static gboolean
is_within (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  return tfsm_budget_allows (budget, N_ ("the machine with its labels expanded"), 0,
                             machine->edges->len, error);
}

static TfsmMachine *
expand_lists (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmMachine) result = copy_states (machine);
  g_autoptr (GPtrArray) lists = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);

  for (TfsmId input = 0; input < tfsm_names_count (machine->inputs); input++)
    {
      char *alone[] = { (char *) tfsm_names_get (machine->inputs, input), NULL };
      g_auto (GStrv) parts = tfsm_split_input_list (alone[0]);

      g_ptr_array_add (lists, g_array_new (FALSE, FALSE, sizeof (TfsmId)));
      for (char **part = parts ? parts : alone; *part; part++)
        g_array_append_vals (lists->pdata[input],
                             &(TfsmId){ tfsm_names_add (result->inputs, *part) }, 1);
    }
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);
      const GArray *list = edge.input < TFSM_HALF ? lists->pdata[edge.input] : NULL;

      for (guint i = 0; i < (list ? list->len : 1); i++)
        add_copy (result, &edge, list ? g_array_index (list, TfsmId, i) : edge.input, edge.guard);
      if (!is_within (result, budget, error))
        return NULL;
    }
  return g_steal_pointer (&result);
}

/* Adds the catch-all @edge for all that its state leaves open. @numbers has, for each input, its
 * number in @result, or TFSM_NONE for a catch-all. */
static void
fill_gaps (TfsmMachine *result, const TfsmOutgoing *outgoing, TfsmEdge *edge, const TfsmId *numbers)
{
  guint at = outgoing->start[edge->source];

  for (TfsmId input = 0; input < tfsm_names_count (outgoing->machine->inputs); input++)
    {
      TfsmGuard open = numbers[input] == TFSM_NONE ? (TfsmGuard){ 1, 0 } : edge->guard;

      for (; at < outgoing->start[edge->source + 1]
             && tfsm_outgoing_edge (outgoing, at)->input == input;
           at++)
        {
          TfsmGuard taken = tfsm_outgoing_edge (outgoing, at)->guard;

          if (!tfsm_guards_meet (open, taken))
            continue;
          if (open.first < taken.first)
            add_copy (result, edge, numbers[input], (TfsmGuard){ open.first, taken.first - 1 });
          open = taken.last < open.last ? (TfsmGuard){ taken.last + 1, open.last }
                                        : (TfsmGuard){ 1, 0 };
        }

      TfsmGuard live = tfsm_guard_clip (open, outgoing->duration[edge->source]);
      if (!tfsm_guard_is_empty (live))
        add_copy (result, edge, numbers[input],
                  tfsm_guards_equal (open, edge->guard) ? open : live);
    }
}

TfsmMachine *
tfsm_expand_labels (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmMachine) listed = expand_lists (machine, budget, error);

  if (!listed)
    return NULL;

  g_autoptr (TfsmMachine) result = copy_states (listed);
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (listed);
  g_autofree TfsmId *numbers = g_new0 (TfsmId, tfsm_names_count (listed->inputs) + 1);
  for (TfsmId input = 0; input < tfsm_names_count (listed->inputs); input++)
    numbers[input] = tfsm_is_catch_all (tfsm_names_get (listed->inputs, input))
                         ? TFSM_NONE
                         : tfsm_names_add (result->inputs, tfsm_names_get (listed->inputs, input));
  for (TfsmId id = 0; id < listed->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (listed, id);

      if (edge.input < TFSM_HALF && numbers[edge.input] == TFSM_NONE)
        fill_gaps (result, outgoing, &edge, numbers);
      else
        add_copy (result, &edge, edge.input < TFSM_HALF ? numbers[edge.input] : edge.input,
                  edge.guard);
      if (!is_within (result, budget, error))
        return NULL;
    }
  return g_steal_pointer (&result);
}

#include "config.h"

#include "views/hiding.h"

#include "diagram/scene/display-names.h"

#include <glib/gi18n.h>

void
tfsm_hidden_clear (TfsmHidden *hidden)
{
  g_clear_pointer (&hidden->inputs, g_strfreev);
  g_clear_pointer (&hidden->outputs, g_strfreev);
}

gboolean
tfsm_is_hidden (GStrv names, const char *name)
{
  return names && g_strv_contains ((const char *const *) names, name);
}

void
tfsm_set_hidden (GStrv *names, const char *name, gboolean hidden)
{
  g_autoptr (GStrvBuilder) builder = g_strv_builder_new ();
  g_auto (GStrv) old = *names;

  for (char **other = old; other && *other; other++)
    if (!g_str_equal (*other, name))
      g_strv_builder_add (builder, *other);
  if (hidden)
    g_strv_builder_add (builder, name);
  *names = g_strv_builder_end (builder);
  if (!**names)
    g_clear_pointer (names, g_strfreev);
}

static gboolean
hides_edge (const TfsmMachine *machine, const TfsmHidden *hidden, const TfsmEdge *edge)
{
  return (edge->input < TFSM_HALF
          && tfsm_is_hidden (hidden->inputs, tfsm_machine_input_name (machine, edge->input)))
         || (edge->output < TFSM_HALF
             && tfsm_is_hidden (hidden->outputs, tfsm_machine_output_name (machine, edge->output)));
}

static guint
count_hidden (const TfsmMachine *machine, const TfsmHidden *hidden)
{
  guint count = 0;

  for (TfsmId id = 0; (hidden->inputs || hidden->outputs) && id < machine->edges->len; id++)
    count += hides_edge (machine, hidden, tfsm_machine_edge (machine, id)) != FALSE;
  return count;
}

TfsmMachine *
tfsm_hide (const TfsmMachine *machine, const TfsmHidden *hidden)
{
  if (count_hidden (machine, hidden) == 0)
    return tfsm_machine_ref (machine);

  TfsmMachine *part = tfsm_machine_new (machine->kind);
  g_free (tfsm_names_merge (part->outputs, machine->outputs));
  for (TfsmId input = 0; input < tfsm_names_count (machine->inputs); input++)
    if (!tfsm_is_hidden (hidden->inputs, tfsm_names_get (machine->inputs, input)))
      tfsm_names_add (part->inputs, tfsm_names_get (machine->inputs, input));

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      tfsm_machine_inherit_state (part, machine, state);
      tfsm_machine_state (part, state)->notes =
          tfsm_notes_copy (tfsm_machine_state (machine, state)->notes);
    }
  part->has_free_steps = machine->has_free_steps;
  part->origin_kind = machine->origin_kind;
  part->absorbed = machine->absorbed ? g_array_copy (machine->absorbed) : NULL;
  part->initial = machine->initial;
  part->notes[TFSM_PART_HEADER] = tfsm_notes_copy (machine->notes[TFSM_PART_HEADER]);

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      if (hides_edge (machine, hidden, &edge))
        continue;
      if (edge.input < TFSM_HALF)
        edge.input = tfsm_names_find (part->inputs, tfsm_machine_input_name (machine, edge.input));
      edge.notes = tfsm_notes_copy (edge.notes);
      tfsm_machine_add_edge (part, edge);
    }
  return part;
}

/* The names in @hidden that @alphabet has, as alternatives. */
static char *
list_names (const TfsmNames *alphabet, GStrv hidden)
{
  GString *list = g_string_new (NULL);

  for (TfsmId id = 0; id < tfsm_names_count (alphabet); id++)
    if (tfsm_is_hidden (hidden, tfsm_names_get (alphabet, id)))
      tfsm_display_symbol (
          g_string_append (list, list->len > 0 ? C_ ("between two symbols", " or ") : ""),
          tfsm_names_get (alphabet, id), TRUE);
  return g_string_free (list, FALSE);
}

char *
tfsm_describe_hidden (const TfsmMachine *machine, const TfsmHidden *hidden)
{
  guint count = count_hidden (machine, hidden);

  if (count == 0)
    return NULL;

  g_autofree char *inputs = list_names (machine->inputs, hidden->inputs);
  g_autofree char *outputs = list_names (machine->outputs, hidden->outputs);
  if (!*outputs)
    return g_strdup_printf (ngettext ("Hidden: %u transition, with the input %s.",
                                      "Hidden: %u transitions, with the input %s.", count),
                            count, inputs);
  if (!*inputs)
    return g_strdup_printf (ngettext ("Hidden: %u transition, with the output %s.",
                                      "Hidden: %u transitions, with the output %s.", count),
                            count, outputs);
  return g_strdup_printf (ngettext ("Hidden: %u transition, with the input %s or the output %s.",
                                    "Hidden: %u transitions, with the input %s or the output %s.",
                                    count),
                          count, inputs, outputs);
}

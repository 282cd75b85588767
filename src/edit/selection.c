#include "edit/selection.h"

#include "core/model/notation.h"
#include "core/model/summary.h"

#include <glib/gi18n.h>

struct TfsmSelection
{
  GArray *flags[TFSM_N_ITEM_KINDS]; /* a byte for each item, up to the last that was set */
  guint count[TFSM_N_ITEM_KINDS];
};

guint
tfsm_item_line (const TfsmMachine *machine, TfsmItem item)
{
  return item.kind == TFSM_ITEM_STATE ? tfsm_machine_state (machine, item.id)->line
                                      : tfsm_machine_edge (machine, item.id)->line;
}

TfsmItem
tfsm_item_at_line (const TfsmMachine *machine, guint line)
{
  for (TfsmId edge = 0; edge < machine->edges->len; edge++)
    if (tfsm_machine_edge (machine, edge)->line == line)
      return tfsm_edge_item (edge);
  for (TfsmId state = 0; state < machine->states->len; state++)
    if (tfsm_machine_state (machine, state)->line == line)
      return tfsm_state_item (state);
  return TFSM_NO_ITEM;
}

TfsmSelection *
tfsm_selection_new (void)
{
  TfsmSelection *selection = g_new0 (TfsmSelection, 1);

  for (guint kind = 0; kind < TFSM_N_ITEM_KINDS; kind++)
    selection->flags[kind] = g_array_new (FALSE, TRUE, 1);
  return selection;
}

TfsmSelection *
tfsm_selection_new_for (TfsmItem item)
{
  TfsmSelection *selection = tfsm_selection_new ();

  tfsm_selection_set (selection, item, TRUE);
  return selection;
}

TfsmSelection *
tfsm_selection_copy (const TfsmSelection *selection)
{
  TfsmSelection *copy = g_memdup2 (selection, sizeof *selection);

  for (guint kind = 0; kind < TFSM_N_ITEM_KINDS; kind++)
    copy->flags[kind] = g_array_copy (selection->flags[kind]);
  return copy;
}

void
tfsm_selection_free (TfsmSelection *selection)
{
  for (guint kind = 0; kind < TFSM_N_ITEM_KINDS; kind++)
    g_array_unref (selection->flags[kind]);
  g_free (selection);
}

gboolean
tfsm_selection_has (const TfsmSelection *selection, TfsmItem item)
{
  return item.id < selection->flags[item.kind]->len && selection->flags[item.kind]->data[item.id];
}

void
tfsm_selection_set (TfsmSelection *selection, TfsmItem item, gboolean selected)
{
  GArray *flags = selection->flags[item.kind];

  if (item.id == TFSM_NONE || tfsm_selection_has (selection, item) == !!selected)
    return;
  g_array_set_size (flags, MAX (flags->len, item.id + 1));
  flags->data[item.id] = selected ? 1 : 0;
  if (selected)
    selection->count[item.kind]++;
  else
    selection->count[item.kind]--;
}

guint
tfsm_selection_count (const TfsmSelection *selection, TfsmItemKind kind)
{
  return selection->count[kind];
}

gboolean
tfsm_selection_is_empty (const TfsmSelection *selection)
{
  return selection->count[TFSM_ITEM_STATE] + selection->count[TFSM_ITEM_EDGE] == 0;
}

TfsmItem
tfsm_selection_first (const TfsmSelection *selection)
{
  for (TfsmItem item = { 0, 0 }; item.kind < TFSM_N_ITEM_KINDS; item.kind++)
    for (item.id = 0; item.id < selection->flags[item.kind]->len; item.id++)
      if (tfsm_selection_has (selection, item))
        return item;
  return TFSM_NO_ITEM;
}

TfsmItem
tfsm_selection_single (const TfsmSelection *selection)
{
  return selection->count[TFSM_ITEM_STATE] + selection->count[TFSM_ITEM_EDGE] == 1
             ? tfsm_selection_first (selection)
             : TFSM_NO_ITEM;
}

/* A state is known by its name, or by its number if it was renamed. An edge is known by its number
 * as long as none has come or gone. */
TfsmSelection *
tfsm_selection_carry_over (const TfsmSelection *selection,
                           const TfsmMachine *before,
                           const TfsmMachine *after)
{
  TfsmSelection *carried = tfsm_selection_new ();

  for (TfsmId id = 0; id < before->states->len; id++)
    if (tfsm_selection_has (selection, tfsm_state_item (id)))
      {
        TfsmId named = tfsm_names_find (after->state_names, tfsm_machine_state_name (before, id));

        tfsm_selection_set (
            carried,
            tfsm_state_item (
                named == TFSM_NONE && before->states->len == after->states->len ? id : named),
            TRUE);
      }
  for (TfsmId id = 0; before->edges->len == after->edges->len && id < after->edges->len; id++)
    tfsm_selection_set (carried, tfsm_edge_item (id),
                        tfsm_selection_has (selection, tfsm_edge_item (id)));
  return carried;
}

char *
tfsm_selection_describe (const TfsmSelection *selection, const TfsmMachine *machine)
{
  TfsmItem item = tfsm_selection_single (selection);

  if (item.id != TFSM_NONE && item.kind == TFSM_ITEM_STATE)
    return g_strdup_printf (item.id == machine->initial ? _ ("initial state %s") : _ ("state %s"),
                            tfsm_machine_state_name (machine, item.id));
  if (item.id != TFSM_NONE)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, item.id);
      g_autofree char *label = tfsm_label_to_string (machine, edge);

      return g_strdup_printf (tfsm_edge_is_timeout (edge) ? _ ("timeout %s from %s to %s")
                                                          : _ ("transition %s from %s to %s"),
                              label, tfsm_machine_state_name (machine, edge->source),
                              tfsm_machine_state_name (machine, edge->target));
    }

  GString *text = g_string_new (NULL);
  guint states = selection->count[TFSM_ITEM_STATE];
  guint edges = selection->count[TFSM_ITEM_EDGE];
  if (states > 0)
    tfsm_append_count (text, ngettext ("%s state", "%s states", states), states);
  if (edges > 0)
    tfsm_append_count (text, ngettext ("%s edge", "%s edges", edges), edges);
  return g_string_free (text, FALSE);
}

#include "views/excerpt.h"

#include <string.h>

#define NEIGHBOURHOOD_SIZE 10
#define NEIGHBOURHOOD_RADIUS 3
#define MOST_LINES_IN_A_CELL 12

static void
include (GArray *members, guint8 *distance, TfsmId from, TfsmId state, guint radius)
{
  if (distance[from] != radius || distance[state] || members->len >= NEIGHBOURHOOD_SIZE)
    return;
  distance[state] = (guint8) (radius + 1);
  g_array_append_val (members, state);
}

TfsmMachine *
tfsm_neighbourhood (const TfsmMachine *machine, TfsmId centre)
{
  TfsmMachine *part = tfsm_machine_new_derived (machine, machine->kind);
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  g_autoptr (GArray) members = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  g_autofree guint8 *distance = g_new0 (guint8, machine->states->len); /* from 1 */
  g_autofree TfsmId *numbers = g_new0 (TfsmId, machine->states->len);

  /* Where a state leads says more about it than what leads there, so that comes first. */
  include (members, distance, centre, centre, 0);
  for (guint radius = 1; radius <= NEIGHBOURHOOD_RADIUS; radius++)
    for (gboolean forwards = TRUE; forwards >= FALSE; forwards--)
      for (TfsmId id = 0; id < machine->edges->len; id++)
        {
          const TfsmEdge *edge = tfsm_machine_edge (machine, id);

          include (members, distance, forwards ? edge->source : edge->target,
                   forwards ? edge->target : edge->source, radius);
        }

  part->origin_kind =
      machine->origin_kind == TFSM_ORIGIN_PAIR ? TFSM_ORIGIN_PAIR : TFSM_ORIGIN_POINT;
  for (guint i = 0; i < members->len; i++)
    {
      TfsmId state = g_array_index (members, TfsmId, i);

      numbers[state] = tfsm_machine_inherit_state (part, machine, state);

      /* Its timeout may lead out of the picture. */
      if (machine->kind == TFSM_TIMED)
        g_array_index (part->origins, TfsmOrigin, i).span = outgoing->duration[state];
      if (state == machine->initial)
        part->initial = i;
    }
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge edge = *tfsm_machine_edge (machine, id);

      if (!distance[edge.source] || !distance[edge.target])
        continue;
      edge.source = numbers[edge.source];
      edge.target = numbers[edge.target];
      edge.notes = NULL;
      tfsm_machine_add_edge (part, edge);
    }
  return part;
}

GArray *
tfsm_search_states (const TfsmMachine *machine, const char *text)
{
  GArray *found = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  g_autofree char *wanted = g_utf8_casefold (text, -1);
  gboolean plain = g_str_is_ascii (text);

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      const char *name = tfsm_machine_state_name (machine, state);
      g_autofree char *folded = plain ? NULL : g_utf8_casefold (name, -1);

      if (plain ? strcasestr (name, wanted) : strstr (folded, wanted))
        g_array_append_val (found, state);
    }
  return found;
}

char *
tfsm_table_cell (const TfsmOutgoing *outgoing, TfsmId state, TfsmId input)
{
  const TfsmMachine *machine = outgoing->machine;
  GString *text = g_string_new (NULL);
  guint lines = 0;

  for (guint at = outgoing->start[state];
       at < outgoing->start[state + 1] && lines <= MOST_LINES_IN_A_CELL; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (MIN (edge->input, TFSM_HALF) != input)
        continue;
      if (lines++ > 0)
        g_string_append_c (text, '\n');
      if (lines > MOST_LINES_IN_A_CELL)
        {
          g_string_append (text, "…");
          break;
        }
      if (tfsm_edge_is_timeout (edge))
        g_string_append_printf (text, "t=%" G_GINT64_FORMAT " ", tfsm_edge_delay (edge));
      else if (edge->guarded)
        {
          tfsm_guard_append (text, edge->guard);
          g_string_append (text, ": ");
        }
      if (input != TFSM_HALF)
        g_string_append_printf (text, "%s ", tfsm_machine_output_name (machine, edge->output));
      g_string_append_printf (text, "→ %s", tfsm_machine_state_name (machine, edge->target));
    }
  return g_string_free (text, FALSE);
}

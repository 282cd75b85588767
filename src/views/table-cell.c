#include "views/table-cell.h"

#include "core/model/notation.h"
#include "diagram/scene/display-names.h"

#define MOST_LINES_IN_A_CELL 12

char *
tfsm_table_cell (const TfsmOutgoing *outgoing, TfsmId state, TfsmId input)
{
  const TfsmMachine *machine = outgoing->machine;
  g_autofree char *deadline = input == TFSM_HALF ? tfsm_deadline_to_string (machine, state) : NULL;
  GString *text = g_string_new (deadline);
  guint lines = deadline != NULL;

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
      if (tfsm_display_sign (edge))
        g_string_append_printf (text, "%s ", tfsm_display_sign (edge));
      if (tfsm_edge_is_timeout (edge))
        g_string_append_printf (text, "t=%" G_GINT64_FORMAT " ", tfsm_edge_delay (edge));
      else if (edge->guarded)
        {
          tfsm_guard_append (text, edge->guard);
          g_string_append (text, ": ");
        }

      g_autofree char *output = tfsm_display_output (machine, edge);
      if (input != TFSM_HALF || tfsm_edge_speaks (edge))
        g_string_append_printf (text, "%s%s ", input == TFSM_HALF ? "/ " : "", output);
      g_string_append_printf (text, "→ %s", tfsm_machine_state_name (machine, edge->target));
    }
  return g_string_free (text, FALSE);
}

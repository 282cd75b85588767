#include "core/testing/faults/faults.h"

#include "core/diff/change.h"
#include "core/model/extensions.h"
#include "core/model/notation.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

static void
add (TfsmFaults *faults, TfsmFaultKind kind, TfsmId site, int value)
{
  g_array_append_vals (faults->all, &(TfsmFault){ kind, site, value }, 1);
}

/* Whether the state of @edge answers its input at @tick. */
static gboolean
is_answered (const TfsmOutgoing *outgoing, const TfsmEdge *edge, TfsmTick tick)
{
  for (guint at = outgoing->start[edge->source]; at < outgoing->start[edge->source + 1]; at++)
    if (tfsm_outgoing_edge (outgoing, at)->input == edge->input
        && tfsm_guard_holds (tfsm_outgoing_guard (outgoing, tfsm_outgoing_edge (outgoing, at)),
                             tick))
      return TRUE;
  return FALSE;
}

/* To answer where the machine does not is no fault, and a guard of one region can only go missing.
 */
static void
add_guard_faults (TfsmFaults *faults, TfsmId id)
{
  const TfsmEdge *edge = tfsm_machine_edge (faults->machine, id);
  TfsmGuard guard = edge->guard;

  if (guard.first < guard.last)
    add (faults, TFSM_FAULT_LOWER_END, id, 1);
  if (guard.first > 0 && is_answered (faults->outgoing, edge, guard.first - 1))
    add (faults, TFSM_FAULT_LOWER_END, id, -1);
  if (guard.last >= faults->outgoing->duration[edge->source])
    return;
  if (guard.first < guard.last)
    add (faults, TFSM_FAULT_UPPER_END, id, -1);
  if (is_answered (faults->outgoing, edge, guard.last + 1))
    add (faults, TFSM_FAULT_UPPER_END, id, 1);
}

static void
add_edge_faults (TfsmFaults *faults, TfsmId id)
{
  const TfsmEdge *edge = tfsm_machine_edge (faults->machine, id);
  gboolean is_timeout = tfsm_edge_is_timeout (edge);

  /* A guard that begins as its state ends can still grow into the last region. */
  if (!is_timeout && tfsm_guard_is_empty (tfsm_outgoing_guard (faults->outgoing, edge)))
    {
      if (is_answered (faults->outgoing, edge, edge->guard.first - 1))
        add (faults, TFSM_FAULT_LOWER_END, id, -1);
      return;
    }
  for (TfsmId target = 0; target < faults->machine->states->len; target++)
    if (target != edge->target)
      add (faults, TFSM_FAULT_TARGET, id, (int) target);
  add (faults, TFSM_FAULT_OUTPUT, id, 0);
  add (faults, TFSM_FAULT_MISSING, id, 0);
  if (!is_timeout)
    add_guard_faults (faults, id);
  if (is_timeout || edge->after)
    add (faults, TFSM_FAULT_DURATION, id, 1);
  if (is_timeout ? tfsm_edge_delay (edge) > 1 : edge->after > 0)
    add (faults, TFSM_FAULT_DURATION, id, -1);
}

TfsmFaults *
tfsm_faults_new (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  guint64 count = (guint64) machine->edges->len * machine->states->len;

  if (count > tfsm_budget_max_states (budget))
    {
      g_autofree char *number = tfsm_count_to_string (count);
      g_autofree char *limit = tfsm_count_to_string (tfsm_budget_max_states (budget));

      g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                   _ ("the machine has about %s single faults, which passes the limit of %s"),
                   number, limit);
      return NULL;
    }

  TfsmFaults *faults = g_new (TfsmFaults, 1);
  *faults = (TfsmFaults){ tfsm_machine_ref (machine), tfsm_outgoing_new (machine),
                          g_array_new (FALSE, FALSE, sizeof (TfsmFault)),
                          g_new0 (guint, tfsm_machine_size (machine) + 1),
                          tfsm_names_find (machine->outputs, "") };

  g_autofree gboolean *reachable = tfsm_outgoing_find_reachable (faults->outgoing);
  for (TfsmId site = 0; site < tfsm_machine_size (machine); site++)
    {
      TfsmId state = tfsm_fault_state (machine, &(TfsmFault){ .site = site });

      if (reachable[state] && site < machine->edges->len)
        add_edge_faults (faults, site);
      else if (reachable[state] && tfsm_machine_state (machine, state)->deadline > 1)
        add (faults, TFSM_FAULT_DEADLINE, site, -1);
      faults->start[site + 1] = faults->all->len;
    }
  return faults;
}

void
tfsm_faults_free (TfsmFaults *faults)
{
  tfsm_outgoing_free (faults->outgoing);
  tfsm_machine_unref (faults->machine);
  g_array_unref (faults->all);
  g_free (faults->start);
  g_free (faults);
}

TfsmId
tfsm_fault_state (const TfsmMachine *machine, const TfsmFault *fault)
{
  return fault->site < machine->edges->len ? tfsm_machine_edge (machine, fault->site)->source
                                           : fault->site - machine->edges->len;
}

TfsmEdge
tfsm_faulty_edge (const TfsmMachine *machine, const TfsmFault *fault)
{
  TfsmEdge edge = *tfsm_machine_edge (machine, fault->site);

  edge.notes = NULL;
  if (fault->kind == TFSM_FAULT_TARGET)
    edge.target = (TfsmId) fault->value;
  else if (fault->kind == TFSM_FAULT_OUTPUT)
    edge.output = tfsm_names_count (machine->outputs);
  else if (fault->kind == TFSM_FAULT_LOWER_END)
    edge.guard.first += fault->value;
  else if (fault->kind == TFSM_FAULT_UPPER_END)
    edge.guard.last += fault->value;
  else if (fault->kind == TFSM_FAULT_DURATION && tfsm_edge_is_timeout (&edge))
    edge.guard = tfsm_edge_timeout (0, 0, tfsm_edge_delay (&edge) + fault->value).guard;
  else if (fault->kind == TFSM_FAULT_DURATION)
    edge.after += fault->value;
  return edge;
}

/* Past the end of its state, edges that disagree may overlap. If the state lasts longer, the first
 * in the order of @outgoing holds there. */
static void
add_state_edges (TfsmMachine *mutant,
                 const TfsmOutgoing *outgoing,
                 TfsmId state,
                 const TfsmFault *fault)
{
  gboolean has_edge = fault->kind != TFSM_FAULT_MISSING && fault->kind != TFSM_FAULT_DEADLINE;
  TfsmEdge faulty =
      has_edge ? tfsm_faulty_edge (outgoing->machine, fault) : (TfsmEdge){ TFSM_NONE };
  TfsmId input = TFSM_NONE;
  TfsmTick covered = -1;

  if (has_edge)
    tfsm_machine_add_edge (mutant, faulty);
  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      TfsmEdge edge = *tfsm_outgoing_edge (outgoing, at);
      TfsmEdge rest[2];

      covered = edge.input == input ? covered : -1;
      input = edge.input;
      if (outgoing->edges[at] == fault->site || edge.guard.last <= covered)
        continue;
      edge.guard.first = MAX (edge.guard.first, covered + 1);
      edge.notes = NULL;
      covered = edge.guard.last;
      g_array_append_vals (mutant->edges, rest, tfsm_edge_subtract (&edge, &faulty, rest));
    }
}

TfsmMachine *
tfsm_mutant_new (const TfsmMachine *machine, const TfsmFault *fault)
{
  TfsmMachine *mutant = tfsm_copy_states (machine, NULL, NULL);
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  TfsmId state = tfsm_fault_state (machine, fault);

  /* No output can have this name. */
  tfsm_names_add (mutant->outputs, TFSM_HALF_NAME);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    if (tfsm_machine_edge (machine, id)->source != state)
      tfsm_machine_edge (mutant, tfsm_machine_add_edge (mutant, *tfsm_machine_edge (machine, id)))
          ->notes = NULL;
  add_state_edges (mutant, outgoing, state, fault);
  if (fault->kind == TFSM_FAULT_DEADLINE)
    tfsm_machine_state (mutant, state)->deadline--;
  return mutant;
}

char *
tfsm_fault_statement (const TfsmMachine *machine, const TfsmFault *fault)
{
  if (fault->kind != TFSM_FAULT_DEADLINE)
    return tfsm_edge_to_string (machine, tfsm_machine_edge (machine, fault->site));

  g_autofree char *name = tfsm_state_to_string (machine, tfsm_fault_state (machine, fault));
  g_autofree char *deadline = tfsm_deadline_to_string (machine, tfsm_fault_state (machine, fault));
  return g_strjoin (" ", "state", name, deadline, NULL);
}

char *
tfsm_fault_describe (const TfsmMachine *machine, const TfsmFault *fault)
{
  g_autofree char *detail = NULL;

  switch (fault->kind)
    {
    case TFSM_FAULT_TARGET:
      detail = tfsm_state_to_string (machine, (TfsmId) fault->value);
      return g_strdup_printf (_ ("leads to %s"), detail);
    case TFSM_FAULT_OUTPUT:
      return g_strdup (_ ("gives a wrong output"));
    case TFSM_FAULT_MISSING:
      return g_strdup (_ ("is missing"));
    case TFSM_FAULT_LOWER_END:
    case TFSM_FAULT_UPPER_END:
      detail = tfsm_guard_to_string (tfsm_faulty_edge (machine, fault).guard);
      return g_strdup_printf (_ ("has the guard %s"), detail);
    default:
      return g_strdup (fault->value > 0 ? _ ("is one unit late") : _ ("is one unit early"));
    }
}

#include "core/model/check.h"

#include "core/model/extensions.h"
#include "core/model/notation.h"

#include <glib/gi18n.h>

typedef struct
{
  const TfsmMachine *machine;
  const TfsmOutgoing *outgoing;
  gboolean warn;
  GPtrArray *problems;
} Checker;

static TfsmId
edge_id (const Checker *checker, const TfsmEdge *edge)
{
  return (TfsmId) (edge - tfsm_machine_edge (checker->machine, 0));
}

/* Takes @message. */
static void
report_edge (Checker *checker,
             TfsmSeverity severity,
             const TfsmEdge *edge,
             const TfsmEdge *other,
             char *message)
{
  TfsmProblem *problem = tfsm_problems_add (checker->problems, severity, edge->line, "%s", message);

  problem->edge = edge_id (checker, edge);
  problem->other_edge = other ? edge_id (checker, other) : TFSM_NONE;
  g_free (message);
}

/* Takes @message. */
static void
report_state (Checker *checker, TfsmSeverity severity, TfsmId state, char *message)
{
  guint line = tfsm_machine_state (checker->machine, state)->line;

  tfsm_problems_add (checker->problems, severity, line, "%s", message)->state = state;
  g_free (message);
}

static char *
cite (const Checker *checker, const TfsmEdge *edge)
{
  g_autofree char *text = tfsm_edge_to_string (checker->machine, edge);

  return edge->line ? g_strdup_printf (_ ("“%s” (line %u)"), text, (guint) edge->line)
                    : g_strdup_printf (_ ("“%s”"), text);
}

static void
report_overlap (Checker *checker, const TfsmEdge *a, const TfsmEdge *b)
{
  const TfsmEdge *earlier = MIN (a, b);
  const TfsmEdge *later = MAX (a, b);
  TfsmGuard both = { MAX (a->guard.first, b->guard.first), MIN (a->guard.last, b->guard.last) };
  g_autofree char *overlap =
      tfsm_guard_to_string (tfsm_guard_clip (both, checker->outgoing->duration[a->source]));
  g_autofree char *first = cite (checker, earlier);
  g_autofree char *second = cite (checker, later);
  char *message;

  if (checker->machine->kind == TFSM_UNTIMED)
    message = g_strdup_printf (tfsm_edges_agree (a, b)
                                   ? _ ("%s and %s overlap: they are the same transition")
                                   : _ ("not deterministic: %s and %s take the same input"),
                               first, second);
  else
    message =
        g_strdup_printf (tfsm_edges_agree (a, b) ? _ ("%s and %s overlap on %s, where they agree")
                                                 : _ ("not deterministic: %s and %s overlap on %s"),
                         first, second, overlap);
  report_edge (checker, tfsm_edges_agree (a, b) ? TFSM_SEVERITY_WARNING : TFSM_SEVERITY_ERROR,
               later, earlier, message);
}

static gboolean
reaches (const TfsmEdge *earlier, const TfsmEdge *edge)
{
  return earlier && earlier->guard.last >= edge->guard.first;
}

/* Goes through the guards of each input in order of their lower bounds. Of the transitions
 * passed, it remembers the one whose guard ends last, and the one that ends last among those
 * with another output or target. A transition that conflicts with any earlier one conflicts with
 * one of these two. */
static void
check_overlaps (Checker *checker, TfsmId state)
{
  const TfsmOutgoing *outgoing = checker->outgoing;
  const TfsmEdge *furthest = NULL;
  const TfsmEdge *disagreeing = NULL;

  for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);

      if (tfsm_edge_is_timeout (edge) || tfsm_guard_is_empty (tfsm_outgoing_guard (outgoing, edge)))
        continue;
      if (!furthest || furthest->input != edge->input)
        {
          furthest = edge;
          disagreeing = NULL;
          continue;
        }

      gboolean agreed = tfsm_edges_agree (furthest, edge);
      if (agreed && reaches (disagreeing, edge))
        report_overlap (checker, disagreeing, edge);
      else if (reaches (furthest, edge) && (!agreed || checker->warn))
        report_overlap (checker, furthest, edge);

      if (edge->guard.last > furthest->guard.last)
        {
          disagreeing = agreed ? disagreeing : furthest;
          furthest = edge;
        }
      else if (!agreed && (!disagreeing || edge->guard.last > disagreeing->guard.last))
        disagreeing = edge;
    }
}

static void
check_guard (Checker *checker, const TfsmEdge *edge)
{
  TfsmTick duration = checker->outgoing->duration[edge->source];
  gboolean empty = tfsm_guard_is_empty (edge->guard);
  gboolean late = edge->guarded && duration != TFSM_FOREVER && edge->guard.last >= duration;

  if (!empty && !(late && checker->warn))
    return;

  g_autofree char *guard = tfsm_guard_to_string (edge->guard);
  g_autofree char *state = tfsm_state_to_string (checker->machine, edge->source);
  g_autofree char *timeout = g_strdup_printf ("t=%" G_GINT64_FORMAT, duration / 2);
  g_autofree char *deadline = tfsm_deadline_to_string (checker->machine, edge->source);

  if (empty)
    report_edge (
        checker, TFSM_SEVERITY_ERROR, edge, NULL,
        g_strdup_printf (_ ("the guard %s in state %s is empty: no clock value lies in it"), guard,
                         state));
  else if (deadline)
    report_edge (checker, TFSM_SEVERITY_WARNING, edge, NULL,
                 g_strdup_printf (_ ("the guard %s holds only before state %s reaches its %s"),
                                  guard, state, deadline));
  else
    report_edge (checker, TFSM_SEVERITY_WARNING, edge, NULL,
                 g_strdup_printf (
                     edge->guard.first >= duration
                         ? _ ("the guard %s never holds: state %s is left first, at its timeout %s")
                         : _ ("the guard %s holds only until state %s is left, at its timeout %s"),
                     guard, state, timeout));
}

static void
check_timeout (Checker *checker, const TfsmEdge *edge, const TfsmEdge *previous)
{
  gboolean has_deadline = tfsm_machine_state (checker->machine, edge->source)->deadline > 0;

  if (tfsm_edge_delay (edge) > 0 && !previous && !has_deadline)
    return;

  g_autofree char *state = tfsm_state_to_string (checker->machine, edge->source);

  if (tfsm_edge_delay (edge) == 0)
    report_edge (
        checker, TFSM_SEVERITY_ERROR, edge, NULL,
        g_strdup_printf (_ ("state %s has a timeout of 0; a timeout is at least 1"), state));
  if (has_deadline && !previous)
    report_edge (checker, TFSM_SEVERITY_ERROR, edge, NULL,
                 g_strdup_printf (_ ("state %s has both a timeout and a deadline"), state));
  if (previous)
    {
      g_autofree char *first = cite (checker, MIN (previous, edge));
      g_autofree char *second = cite (checker, MAX (previous, edge));

      report_edge (
          checker, TFSM_SEVERITY_ERROR, MAX (previous, edge), MIN (previous, edge),
          g_strdup_printf (_ ("state %s has two timeouts: %s and %s"), state, first, second));
    }
}

static void
check_timing (Checker *checker, TfsmId state)
{
  const TfsmEdge *timeout = NULL;

  for (guint at = checker->outgoing->start[state]; at < checker->outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (checker->outgoing, at);

      if (tfsm_edge_is_timeout (edge))
        {
          check_timeout (checker, edge, timeout);
          timeout = edge;
        }
      else
        check_guard (checker, edge);
    }
}

/* The two conditions of Section 3. Format 2 drops the first. */
static void
check_time_progressive (Checker *checker, TfsmId state)
{
  gboolean has_step = checker->machine->has_free_steps;

  for (guint at = checker->outgoing->start[state]; at < checker->outgoing->start[state + 1]; at++)
    {
      const TfsmEdge *edge = tfsm_outgoing_edge (checker->outgoing, at);

      has_step |= edge->input == TFSM_HALF;
      if ((edge->input == TFSM_HALF) == (edge->output == TFSM_HALF)
          || (edge->input == TFSM_HALF && checker->machine->has_free_steps))
        continue;

      g_autofree char *name = tfsm_state_to_string (checker->machine, state);
      g_autofree char *label = tfsm_label_to_string (checker->machine, edge);
      report_edge (
          checker, TFSM_SEVERITY_ERROR, edge, NULL,
          g_strdup_printf (edge->input == TFSM_HALF
                               ? _ ("not time progressive: state %s has %s, but ½ must be "
                                    "answered by ½ (condition 1)")
                               : _ ("not time progressive: state %s has %s, but only ½ may "
                                    "be answered by ½ (condition 2)"),
                           name, label));
    }

  if (!has_step)
    {
      g_autofree char *name = tfsm_state_to_string (checker->machine, state);

      report_state (checker, TFSM_SEVERITY_ERROR, state,
                    g_strdup_printf (_ ("not time progressive: state %s has no ½/½ step, so time "
                                        "cannot pass there (condition 1)"),
                                     name));
    }
}

/* For each state of an untimed machine, whether it can be reached a whole time after an input or
 * the start, which takes an even number of ½ steps. */
static gboolean *
find_whole_times (const TfsmOutgoing *outgoing)
{
  guint n_states = outgoing->machine->states->len;
  gboolean *reached = g_new0 (gboolean, 2 * (gsize) n_states); /* the second half: at other times */
  g_autoptr (GArray) pending = g_array_new (FALSE, FALSE, sizeof (guint));

  reached[outgoing->machine->initial] = TRUE;
  g_array_append_vals (pending, &outgoing->machine->initial, 1);
  for (guint i = 0; i < pending->len; i++)
    {
      guint from = g_array_index (pending, guint, i);

      for (guint at = outgoing->start[from % n_states]; at < outgoing->start[from % n_states + 1];
           at++)
        {
          const TfsmEdge *edge = tfsm_outgoing_edge (outgoing, at);
          guint to = edge->target + (edge->input == TFSM_HALF && from < n_states ? n_states : 0);

          if (!reached[to])
            g_array_append_val (pending, to);
          reached[to] = TRUE;
        }
    }
  return reached;
}

/* Timeouts and deadlines are whole numbers, so the step from a whole time is always silent. */
static void
check_whole_times (Checker *checker)
{
  g_autofree gboolean *is_whole = find_whole_times (checker->outgoing);

  for (TfsmId state = 0; state < checker->machine->states->len; state++)
    {
      const TfsmEdge *step = tfsm_outgoing_timeout (checker->outgoing, state);

      if (!is_whole[state] || (step && !tfsm_edge_speaks (step)))
        continue;

      g_autofree char *name = tfsm_state_to_string (checker->machine, state);
      report_state (
          checker, TFSM_SEVERITY_ERROR, state,
          g_strdup_printf (step ? _ ("no timed machine behaves so: state %s is reached at a whole "
                                     "time, so its ½ step would speak between two whole times")
                                : _ ("no timed machine behaves so: state %s is reached at a whole "
                                     "time and has no ½ step, so its deadline would fall between "
                                     "two whole times"),
                           name));
    }
}

static void
check_reachable (Checker *checker)
{
  g_autofree gboolean *reachable = tfsm_outgoing_find_reachable (checker->outgoing);

  for (TfsmId state = 0; state < checker->machine->states->len; state++)
    if (!reachable[state])
      {
        g_autofree char *name = tfsm_state_to_string (checker->machine, state);

        report_state (checker, TFSM_SEVERITY_WARNING, state,
                      g_strdup_printf (_ ("state %s is unreachable from the initial state"), name));
      }
}

static GPtrArray *
check (const TfsmOutgoing *outgoing, gboolean warn)
{
  const TfsmMachine *machine = outgoing->machine;
  Checker checker = { machine, outgoing, warn, tfsm_problems_new () };

  if (machine->initial == TFSM_NONE)
    tfsm_problems_add (checker.problems, TFSM_SEVERITY_ERROR, 1, "%s",
                       _ ("the machine has no initial state"));
  else if (warn)
    check_reachable (&checker);
  if (machine->kind == TFSM_UNTIMED && machine->initial != TFSM_NONE
      && tfsm_find_extensions (machine))
    check_whole_times (&checker);

  for (TfsmId state = 0; state < machine->states->len; state++)
    {
      if (machine->kind == TFSM_UNTIMED)
        check_time_progressive (&checker, state);
      else
        check_timing (&checker, state);
      check_overlaps (&checker, state);
    }
  tfsm_problems_sort (checker.problems);
  return checker.problems;
}

GPtrArray *
tfsm_check (const TfsmMachine *machine)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);

  return check (outgoing, TRUE);
}

GPtrArray *
tfsm_check_errors (const TfsmOutgoing *outgoing)
{
  return check (outgoing, FALSE);
}

gboolean
tfsm_check_is_deterministic (const GPtrArray *problems)
{
  for (guint i = 0; i < problems->len; i++)
    {
      const TfsmProblem *problem = problems->pdata[i];

      if (problem->severity == TFSM_SEVERITY_ERROR && problem->other_edge != TFSM_NONE)
        return FALSE;
    }
  return TRUE;
}

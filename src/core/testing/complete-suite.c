#include "core/testing/complete-suite.h"

#include "core/explicit/abstraction.h"
#include "core/explicit/refine.h"
#include "core/model/behaviour.h"
#include "core/model/properties.h"
#include "core/symbolic/fold.h"
#include "core/symbolic/minimize.h"
#include "core/symbolic/periodic-overlap.h"
#include "core/testing/complete/state-set.h"
#include "core/testing/complete/verification.h"
#include "core/util/error.h"

#include <glib/gi18n.h>

/* Of an abstraction that is still worth minimizing. */
#define MOST_ABSTRACT_STATES 200000

/* Time costs nothing in a test, but each of its steps is kept while the suite is made. */
#define SYMBOLS_FOR_AN_INPUT 8

/* The greatest common divisor of the constants, or 0. */
static gint64
find_unit (const TfsmMachine *machine)
{
  gint64 unit = 0;

  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      unit = tfsm_common_period (tfsm_common_period (unit, tfsm_guard_lower (edge->guard)),
                                 edge->after);
      if (edge->guard.last != TFSM_FOREVER)
        unit = tfsm_common_period (unit, tfsm_guard_upper (edge->guard));
    }
  for (TfsmId state = 0; state < machine->states->len; state++)
    unit = tfsm_common_period (unit, tfsm_machine_state (machine, state)->deadline);
  return unit;
}

static TfsmMachine *
divide_constants (const TfsmMachine *machine, gint64 unit)
{
  TfsmMachine *result = tfsm_behaviour_of (machine);

  for (TfsmId id = 0; id < result->edges->len; id++)
    {
      TfsmEdge *edge = tfsm_machine_edge (result, id);
      TfsmGuard guard = edge->guard;

      edge->guard = tfsm_guard_from_bounds (
          tfsm_guard_lower (guard) / unit, tfsm_guard_lower_is_open (guard),
          guard.last == TFSM_FOREVER ? TFSM_FOREVER : tfsm_guard_upper (guard) / unit,
          tfsm_guard_upper_is_open (guard));
      edge->after /= unit;
    }
  for (TfsmId state = 0; state < result->states->len; state++)
    tfsm_machine_state (result, state)->deadline /= unit;
  return result;
}

static void
refuse_states (guint64 n_states, guint64 n_edges, gint64 step, GError **error)
{
  g_autofree char *states = tfsm_count_to_string (n_states);
  g_autofree char *edges = tfsm_count_to_string (n_edges);
  g_autofree char *unit = g_strdup_printf ("%" G_GINT64_FORMAT, step);
  g_autofree char *limit = tfsm_count_to_string (TFSM_MOST_TESTED_STATES);

  g_set_error (
      error, TFSM_ERROR, TFSM_ERROR_LIMIT,
      _ ("the suite would be too long: in steps of %s the abstraction has %s states and %s "
         "transitions to test, and the limit is %s states; rounder constants in the machine would "
         "shrink it, and the suite for single faults does not depend on them"),
      unit, states, edges, limit);
}

/* The minimal abstraction in units of @step, if it is small enough. */
static TfsmMachine *
abstract (const TfsmMachine *machine, gint64 step, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmMachine) divided = divide_constants (machine, step);
  g_autoptr (TfsmMachine) folded = tfsm_fold (divided, NULL, budget, error);
  guint64 n_states = 0;
  guint64 n_edges = 0;

  if (!folded)
    return NULL;
  tfsm_count_unfolded (folded, &n_states, &n_edges);
  if (n_states <= MOST_ABSTRACT_STATES)
    {
      g_autoptr (TfsmMachine) whole = tfsm_abstract (divided, budget, error);
      g_autoptr (TfsmMachine) minimal = whole ? tfsm_minimize (whole, budget, error) : NULL;

      if (!minimal || minimal->states->len <= TFSM_MOST_TESTED_STATES)
        return g_steal_pointer (&minimal);
      n_states = minimal->states->len;
      n_edges = minimal->edges->len;
    }
  refuse_states (n_states, n_edges, step, error);
  return NULL;
}

static gboolean
has_inseparable_states (const TfsmMealy *mealy)
{
  for (TfsmId a = 0; a < mealy->n_states; a++)
    for (TfsmId b = 0; b < a; b++)
      if (!tfsm_mealy_can_separate (mealy, a, b))
        return TRUE;
  return FALSE;
}

static gboolean
is_short_enough (const TfsmMealy *mealy, guint extra_states, guint64 most, GError **error)
{
  guint64 length = tfsm_estimate_verification (mealy, extra_states, most);

  if (length <= most)
    return TRUE;

  g_autofree char *limit = tfsm_count_to_string (most);
  g_autofree char *size = tfsm_count_to_string (length);
  g_autoptr (GString) advice = g_string_new (NULL);
  if (extra_states > 0)
    g_string_append_printf (advice, "%s; ", _ ("fewer extra states would shrink it"));
  if (has_inseparable_states (mealy))
    g_string_append_printf (
        advice, "%s; ",
        _ ("no accepted word tells some states apart, so answers to more inputs "
           "would shrink it"));
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
               _ ("the suite would be too long, with %s or more inputs and steps of time, and the "
                  "limit is %s; %sthe suite for single faults is short"),
               size, limit, advice->str);
  return FALSE;
}

static char *
state_guarantee (const TfsmMealy *mealy, guint extra_states, gint64 step)
{
  g_autofree char *states = tfsm_count_to_string (mealy->n_states + extra_states);
  g_autofree char *unit = g_strdup_printf ("%" G_GINT64_FORMAT, step);

  if (mealy->time == TFSM_NONE)
    return g_strdup_printf (
        _ ("Exposes every implementation that does not conform, if it ignores time "
           "and has at most %s states."),
        states);
  return g_strdup_printf (
      _ ("Exposes every implementation that does not conform, if its constants are "
         "multiples of %s and its minimal abstraction in that unit has at most %s "
         "states."),
      unit, states);
}

static gboolean
add_test (TfsmSuite *suite,
          const TfsmTable *table,
          const TfsmMealy *mealy,
          const GArray *word,
          gint64 step,
          GError **error)
{
  g_autoptr (GArray) steps = g_array_new (FALSE, FALSE, sizeof (TfsmStep));

  for (guint i = 0; i < word->len; i++)
    {
      TfsmId input = g_array_index (word, TfsmId, i);

      g_array_append_vals (
          steps, input == mealy->time ? &(TfsmStep){ step, TFSM_NONE } : &(TfsmStep){ 0, input },
          1);
    }
  return word->len == 0 || tfsm_suite_add (suite, table, steps, error);
}

TfsmSuite *
tfsm_complete_suite (const TfsmMachine *machine,
                     guint extra_states,
                     gint64 step,
                     const TfsmBudget *budget,
                     GError **error)
{
  g_autoptr (TfsmMachine) timed = machine->kind == TFSM_TIMED
                                      ? tfsm_machine_ref (machine)
                                      : tfsm_refine (machine, budget, error);
  g_autoptr (TfsmTable) table = timed ? tfsm_table_new (timed, NULL, error) : NULL;

  if (!table)
    return NULL;

  gboolean with_time = step > 0 || !(tfsm_classify (timed) & 1U << TFSM_CLASS_UNTIMED);
  gint64 unit = find_unit (timed);
  if (step > 0 && unit % step != 0)
    {
      g_autofree char *number = g_strdup_printf ("%" G_GINT64_FORMAT, unit);

      g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED,
                   _ ("the step must divide all constants, whose greatest common divisor is %s"),
                   number);
      return NULL;
    }
  step = step > 0 ? step : MAX (unit, 1);

  g_autoptr (TfsmMachine) minimal = abstract (timed, step, budget, error);
  if (!minimal)
    return NULL;

  g_autoptr (TfsmMealy) mealy = tfsm_mealy_new (minimal, with_time);
  guint64 most = tfsm_budget_max_states (budget);
  tfsm_mealy_separate_states (mealy);

  g_autoptr (TfsmTestGraph) graph =
      is_short_enough (mealy, extra_states, most, error) ? tfsm_verify_transitions (
          mealy, extra_states, SYMBOLS_FOR_AN_INPUT * most, budget, error)
                                                         : NULL;
  if (!graph)
    return NULL;

  g_autoptr (TfsmSuite) suite = tfsm_suite_new ();
  suite->guarantee = state_guarantee (mealy, extra_states, step);
  for (guint i = 0; i < graph->tests->len; i++)
    if (!tfsm_budget_continues (budget, error)
        || !add_test (suite, table, mealy, graph->tests->pdata[i], step, error))
      return NULL;
  return g_steal_pointer (&suite);
}

/* A test goes to the nearest state with an open fault and provokes it. While mutants have gone
 * astray unnoticed, it goes on with the word that exposes most of them for its length. Then it
 * turns to the next fault, unless a reset brings one nearer. At the end, what later tests have made
 * needless is cut off the earlier ones. */
#include "core/testing/single-fault-suite.h"

#include "core/testing/faults/coverage.h"
#include "core/testing/faults/exposer.h"
#include "core/testing/faults/ways.h"

#include <glib/gi18n.h>

/* A longer test would save a reset, but be hard to follow when it fails. */
#define USUAL_LONGEST_TEST 20
#define MOST_WORDS_TRIED 24

/* A mutant that is led back to the machine's way unnoticed must be provoked again. */
#define WEIGHT_OF_A_LOSS 0.5

typedef struct
{
  TfsmExposer *exposer;
  TfsmCoverage *coverage;
  GPtrArray *tests; /* of steps; the last is the current one */
} Generator;

static GArray *
current_test (const Generator *generator)
{
  return generator->tests->pdata[generator->tests->len - 1];
}

static void
begin_test (Generator *generator)
{
  g_ptr_array_add (generator->tests, tfsm_steps_new ());
  tfsm_coverage_reset (generator->coverage);
}

/* Returns whether @steps expose anything. */
static gboolean
extend (Generator *generator, const GArray *steps)
{
  gboolean exposes = FALSE;

  g_array_append_vals (current_test (generator), steps->data, steps->len);
  for (guint i = 0; i < steps->len; i++)
    exposes |= tfsm_coverage_step (generator->coverage, g_array_index (steps, TfsmStep, i));
  return exposes;
}

static gboolean
has_just_entered (TfsmConfiguration at)
{
  return at.pending == TFSM_NONE && at.clock == 0;
}

/* What @steps would do to the strays, for each input; -G_MAXDOUBLE if they would expose none. */
static double
rate (const TfsmCoverage *coverage, const GArray *steps)
{
  guint n_exposed = 0;
  guint n_lost = 0;

  for (guint i = 0; i < coverage->strays->len; i++)
    {
      TfsmStray stray = g_array_index (coverage->strays, TfsmStray, i);
      TfsmConfiguration own = coverage->at;

      if (tfsm_steps_expose (coverage->faults, tfsm_fault (coverage->faults, stray.fault), &own,
                             &stray.at, steps))
        n_exposed++;
      else
        n_lost += tfsm_configurations_equal (own, stray.at) ? 1 : 0;
    }
  return n_exposed == 0
             ? -G_MAXDOUBLE
             : (n_exposed - WEIGHT_OF_A_LOSS * n_lost) / (tfsm_steps_count_inputs (steps) + 1);
}

static gboolean
pursue_strays (Generator *generator, GError **error)
{
  const TfsmCoverage *coverage = generator->coverage;

  while (has_just_entered (coverage->at))
    {
      const GArray *best = NULL;
      double best_rate = -G_MAXDOUBLE;

      for (guint i = 0, n_tried = 0; i < coverage->strays->len && n_tried < MOST_WORDS_TRIED; i++)
        {
          TfsmConfiguration at = g_array_index (coverage->strays, TfsmStray, i).at;

          if (!has_just_entered (at))
            continue;

          const GArray *steps =
              tfsm_exposer_separate (generator->exposer, coverage->at.state, at.state, error);
          if (!steps)
            return FALSE;

          double own_rate = steps->len > 0 ? rate (coverage, steps) : -G_MAXDOUBLE;
          n_tried += steps->len > 0;
          best = own_rate > best_rate ? steps : best;
          best_rate = MAX (best_rate, own_rate);
        }
      if (!best)
        break;
      extend (generator, best);
    }
  return TRUE;
}

/* TFSM_NONE if there is none. */
static guint
find_open_fault (const TfsmCoverage *coverage, TfsmId site, TfsmFaultKind kind)
{
  for (guint i = coverage->faults->start[site]; i < coverage->faults->start[site + 1]; i++)
    if (tfsm_coverage_is_open (coverage, i) && tfsm_fault (coverage->faults, i)->kind == kind)
      return i;
  return TFSM_NONE;
}

static guint
choose_fault (const TfsmCoverage *coverage, TfsmId state)
{
  const TfsmOutgoing *outgoing = coverage->faults->outgoing;

  for (TfsmFaultKind kind = 0; kind < TFSM_FAULT_DEADLINE; kind++)
    for (guint at = outgoing->start[state]; at < outgoing->start[state + 1]; at++)
      {
        guint fault = find_open_fault (coverage, outgoing->edges[at], kind);

        if (fault != TFSM_NONE)
          return fault;
      }
  return find_open_fault (coverage, tfsm_deadline_site (outgoing->machine, state),
                          TFSM_FAULT_DEADLINE);
}

/* The steps that provoke @fault from its state; none if its mutant conforms. A transition is taken
 * at the upper end of its guard, once the lower has been probed. */
static GArray *
provoke (Generator *generator, const TfsmFault *fault, GError **error)
{
  const TfsmFaults *faults = generator->exposer->faults;

  if (fault->kind != TFSM_FAULT_TARGET)
    return tfsm_exposer_probe (generator->exposer, fault, tfsm_fault_state (faults->machine, fault),
                               error);

  const TfsmEdge *edge = tfsm_machine_edge (faults->machine, fault->site);
  const GArray *end =
      tfsm_exposer_separate (generator->exposer, edge->target, (TfsmId) fault->value, error);
  GArray *steps = end ? tfsm_steps_new () : NULL;
  gboolean at_upper_end =
      find_open_fault (generator->coverage, fault->site, TFSM_FAULT_MISSING) == TFSM_NONE
      && find_open_fault (generator->coverage, fault->site, TFSM_FAULT_UPPER_END) != TFSM_NONE;

  if (end && end->len > 0)
    tfsm_steps_take_edge (steps, edge, 0, at_upper_end ? edge->guard.last : edge->guard.first);
  return steps;
}

/* A test of its own, for a fault that has escaped. */
static gboolean
expose_afresh (Generator *generator, guint fault, GError **error)
{
  g_autoptr (GArray) steps = tfsm_exposer_expose (
      generator->exposer, tfsm_fault (generator->exposer->faults, fault), error);

  if (steps && steps->len == 0)
    tfsm_coverage_dismiss (generator->coverage, fault);
  else if (steps)
    {
      begin_test (generator);
      extend (generator, steps);
    }
  return steps != NULL;
}

/* Settles at least one fault, or sets @is_done. */
static gboolean
advance (Generator *generator, gboolean *is_done, GError **error)
{
  TfsmCoverage *coverage = generator->coverage;
  const TfsmFaults *faults = coverage->faults;
  g_autoptr (GArray) from_here = tfsm_steps_new ();
  g_autoptr (GArray) from_reset = tfsm_steps_new ();
  TfsmId near_here = tfsm_find_way (faults, coverage->at, coverage->n_open, from_here);
  TfsmId near_reset = tfsm_find_way (faults, tfsm_configuration_in (faults->machine->initial),
                                     coverage->n_open, from_reset);
  gboolean resets =
      near_here == TFSM_NONE
      || tfsm_steps_count_inputs (from_here) > 1 + tfsm_steps_count_inputs (from_reset)
      || tfsm_steps_count_inputs (current_test (generator)) >= USUAL_LONGEST_TEST;

  *is_done = near_reset == TFSM_NONE;
  if (*is_done)
    return TRUE;

  guint fault = choose_fault (coverage, resets ? near_reset : near_here);
  g_autoptr (GArray) steps = provoke (generator, tfsm_fault (faults, fault), error);
  if (!steps)
    return FALSE;
  if (steps->len == 0)
    return expose_afresh (generator, fault, error);

  guint n_exposed = coverage->n_exposed;
  if (resets)
    begin_test (generator);
  extend (generator, resets ? from_reset : from_here);
  extend (generator, steps);
  return pursue_strays (generator, error)
         && (coverage->n_exposed > n_exposed || expose_afresh (generator, fault, error));
}

/* Runs the tests from the last to the first, and ends each where it exposes the last new fault. */
static void
trim (const TfsmFaults *faults, GPtrArray *tests)
{
  g_autoptr (TfsmCoverage) coverage = tfsm_coverage_new (faults);

  for (guint i = tests->len; i-- > 0;)
    {
      GArray *steps = tests->pdata[i];
      guint needed = 0;

      tfsm_coverage_reset (coverage);
      for (guint j = 0; j < steps->len; j++)
        needed = tfsm_coverage_step (coverage, g_array_index (steps, TfsmStep, j)) ? j + 1 : needed;
      g_array_set_size (steps, needed);
    }
}

TfsmSuite *
tfsm_single_fault_suite (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmExposer) exposer = tfsm_exposer_new (machine, budget, error);

  if (!exposer)
    return NULL;

  g_autoptr (TfsmCoverage) coverage = tfsm_coverage_new (exposer->faults);
  g_autoptr (GPtrArray) tests = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  Generator generator = { exposer, coverage, tests };

  begin_test (&generator);
  for (gboolean is_done = FALSE; !is_done;)
    if (!tfsm_budget_continues (budget, error) || !advance (&generator, &is_done, error))
      return NULL;
  trim (exposer->faults, tests);

  g_autoptr (TfsmSuite) suite = tfsm_suite_new ();
  suite->guarantee =
      g_strdup (_ ("Exposes every single fault that breaks conformance: a wrong output or target, "
                   "a missing edge, or a time that is slightly off."));
  for (guint i = 0; i < tests->len; i++)
    if (((GArray *) tests->pdata[i])->len > 0
        && !tfsm_suite_add (suite, exposer->segments->table, tests->pdata[i], error))
      return NULL;
  return g_steal_pointer (&suite);
}

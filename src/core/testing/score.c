#include "core/testing/score.h"

#include "core/testing/faults/coverage.h"
#include "core/testing/faults/exposer.h"

#include <glib/gi18n.h>

static void
miss_clear (gpointer miss)
{
  tfsm_test_clear (&((TfsmMiss *) miss)->test);
}

TfsmScore *
tfsm_score_new (const TfsmMachine *machine,
                const TfsmSuite *suite,
                const TfsmBudget *budget,
                GError **error)
{
  g_autoptr (TfsmExposer) exposer = tfsm_exposer_new (machine, budget, error);

  if (!exposer)
    return NULL;

  const TfsmNames *inputs = exposer->segments->table->inputs;
  g_autoptr (TfsmCoverage) coverage = tfsm_coverage_new (exposer->faults);
  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmTest *test = tfsm_suite_test (suite, i);
      g_autoptr (GArray) steps = tfsm_steps_from_word (test->inputs, test->until, inputs);

      if (!tfsm_budget_continues (budget, error))
        return NULL;
      tfsm_coverage_reset (coverage);
      for (guint j = 0; j < steps->len; j++)
        tfsm_coverage_step (coverage, g_array_index (steps, TfsmStep, j));
    }

  g_autoptr (TfsmScore) score = g_new (TfsmScore, 1);
  *score = (TfsmScore){ tfsm_machine_ref (exposer->faults->machine), coverage->n_exposed,
                        g_array_new (FALSE, FALSE, sizeof (TfsmMiss)) };
  g_array_set_clear_func (score->misses, miss_clear);
  for (guint i = 0; i < exposer->faults->all->len; i++)
    {
      if (!tfsm_coverage_is_open (coverage, i))
        continue;

      const TfsmFault *fault = tfsm_fault (exposer->faults, i);
      g_autoptr (GArray) steps = tfsm_exposer_expose (exposer, fault, error);
      if (!steps || !tfsm_budget_continues (budget, error))
        return NULL;
      if (steps->len > 0)
        g_array_append_vals (score->misses,
                             &(TfsmMiss){ *fault, tfsm_test_from_steps (steps, inputs) }, 1);
    }
  return g_steal_pointer (&score);
}

void
tfsm_score_free (TfsmScore *score)
{
  tfsm_machine_unref (score->machine);
  g_array_unref (score->misses);
  g_free (score);
}

char *
tfsm_score_to_string (const TfsmScore *score)
{
  guint total = score->n_exposed + score->misses->len;
  g_autofree char *exposed = tfsm_count_to_string (score->n_exposed);
  g_autofree char *all = tfsm_count_to_string (total);

  return g_strdup_printf (
      ngettext ("Exposes %s of %s single fault", "Exposes %s of %s single faults", total), exposed,
      all);
}

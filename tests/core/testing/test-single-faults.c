/* The default suite and the score, against faults planted in the dense-time reference. */
#include "core/testing/execution.h"
#include "core/testing/score.h"
#include "core/testing/single-fault-suite.h"
#include "support/reference-testing.h"
#include "support/single-faults.h"
#include "support/support.h"

static TfsmSuite *
make_suite (const TfsmMachine *machine)
{
  g_autoptr (GError) error = NULL;
  TfsmSuite *suite = tfsm_single_fault_suite (machine, NULL, &error);

  g_assert_no_error (error);
  return suite;
}

static guint
count_survivors (const Reference *reference, const TfsmSuite *suite)
{
  g_autoptr (GPtrArray) answers = reference_answers (reference, suite);
  g_autoptr (GPtrArray) mutants = reference_single_faults (reference);
  guint count = 0;

  for (guint i = 0; i < mutants->len; i++)
    count += reference_passes (mutants->pdata[i], suite, answers)
             && !reference_conforms (mutants->pdata[i], reference);
  return count;
}

static void
no_fault_survives (GRand *random)
{
  g_autoptr (Reference) reference = reference_random_specification (random);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmSuite) suite = make_suite (machine);
  g_autoptr (TfsmScore) score = tfsm_score_new (machine, suite, NULL, NULL);

  g_assert_cmpuint (count_survivors (reference, suite), ==, 0);
  g_assert_cmpuint (score->misses->len, ==, 0);
}

/* A part of a suite misses faults, and the words that the score offers make up for it. */
static void
misses_come_with_words (GRand *random)
{
  g_autoptr (Reference) reference = reference_random_specification (random);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmTable) table = tfsm_table_new (machine, NULL, NULL);
  g_autoptr (TfsmSuite) suite = make_suite (machine);
  g_autoptr (TfsmScore) whole = tfsm_score_new (machine, suite, NULL, NULL);

  g_array_set_size (suite->tests, suite->tests->len / 2);

  g_autoptr (TfsmScore) score = tfsm_score_new (machine, suite, NULL, NULL);
  g_assert_cmpuint (score->n_exposed + score->misses->len, ==, whole->n_exposed);
  g_assert_cmpint (score->misses->len > 0, ==, count_survivors (reference, suite) > 0);
  for (guint i = 0; i < score->misses->len; i++)
    {
      const TfsmTest *test = &tfsm_score_miss (score, i)->test;
      g_autoptr (GArray) steps = tfsm_steps_from_word (test->inputs, test->until, machine->inputs);

      g_assert_true (tfsm_suite_add (suite, table, steps, NULL));
    }
  g_assert_cmpuint (count_survivors (reference, suite), ==, 0);
}

static void
execution_finds_what_the_reference_does (GRand *random)
{
  g_autoptr (Reference) reference = reference_random_specification (random);
  g_autoptr (Reference) other = reference_partner (reference, random);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) other_machine = reference_to_machine (other);
  g_autoptr (TfsmImplementation) implementation =
      tfsm_machine_implementation_new (other_machine, NULL);
  g_autoptr (TfsmSuite) suite = make_suite (machine);
  g_autoptr (GPtrArray) answers = reference_answers (reference, suite);
  g_autoptr (TfsmOutcome) outcome = tfsm_execute (machine, suite, implementation, NULL, NULL, NULL);

  g_assert_no_error (outcome->error);
  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmWitness *failure = outcome->failures->pdata[i];
      const TfsmTest *test = tfsm_suite_test (suite, i);
      const TfsmWord *word = failure ? failure->word : test->inputs;
      gint64 until = time_to_milli (failure ? failure->until : test->until);
      g_autofree char *expected = reference_trace (reference, word, until);
      g_autofree char *observed = reference_trace (other, word, until);

      g_assert_cmpint (g_str_equal (expected, observed), ==, !failure);
    }
}

static void
test_length_ignores_the_unit (void)
{
  static const char *const names[] = { "tftp", "dhcp-client", "car-alarm" };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *path = g_strdup_printf ("data/examples/%s.tfsm", names[i]);
      g_autoptr (TfsmMachine) machine = machine_from_file (path);
      g_autoptr (Reference) reference = reference_from_machine (machine);
      g_autofree char *text = reference_to_text (reference, 's', 1000);
      g_autoptr (TfsmMachine) slow = machine_from_text (text);
      g_autoptr (TfsmSuite) suite = make_suite (machine);
      g_autoptr (TfsmSuite) slow_suite = make_suite (slow);

      g_assert_cmpuint (tfsm_suite_length (slow_suite), <=, tfsm_suite_length (suite) * 11 / 10);
    }
}

static void
test_property (gconstpointer property)
{
  for_seeds (g_test_thorough () ? 30000 : 300, *(void (*const *) (GRand *)) property);
}

int
main (int argc, char **argv)
{
  static const struct
  {
    const char *name;
    void (*property) (GRand *random);
  } properties[] = {
    { "/suite/no-fault-survives", no_fault_survives },
    { "/score/misses-come-with-words", misses_come_with_words },
    { "/execution/finds-what-the-reference-does", execution_finds_what_the_reference_does },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (properties); i++)
    g_test_add_data_func (properties[i].name, &properties[i].property, test_property);
  g_test_add_func ("/suite/length-ignores-the-unit", test_length_ignores_the_unit);
  return g_test_run ();
}

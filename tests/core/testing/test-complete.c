/* The guarantee of complete suites: by enumeration for tiny machines, and by random faults. */
#include "core/explicit/abstraction.h"
#include "core/symbolic/minimize.h"
#include "core/testing/complete-suite.h"
#include "support/reference-testing.h"
#include "support/support.h"

/* Where states cannot be told apart, suites grow too long to try. */
#define LONGEST_SUITE 20000

#define STATE(reference, i) (&g_array_index ((reference)->states, ReferenceState, i))
#define TRANSITION(reference, i) (&g_array_index ((reference)->transitions, ReferenceTransition, i))

static guint n_exposed;

static guint
seeds (guint usual)
{
  return g_test_thorough () ? 100 * usual : usual;
}

static guint
pick (GRand *random, guint count)
{
  return (guint) g_rand_int_range (random, 0, (int) count);
}

static guint
abstract_size (const Reference *reference)
{
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) whole = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (whole, NULL, NULL);

  return minimal->states->len;
}

/* No implementation among @candidates passes the suite, unless it conforms. */
static void
assert_complete (const Reference *reference, guint extra, gint64 step, const GPtrArray *candidates)
{
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (GError) error = NULL;
  g_autoptr (TfsmSuite) suite = tfsm_complete_suite (
      machine, extra, step, &(TfsmBudget){ .max_states = LONGEST_SUITE }, &error);

  if (!suite)
    {
      assert_contains (error->message, "the suite");
      return;
    }

  g_autoptr (GPtrArray) answers = reference_answers (reference, suite);
  guint most_states = abstract_size (reference) + extra;
  for (guint i = 0; i < candidates->len; i++)
    if (!reference_passes (candidates->pdata[i], suite, answers))
      n_exposed++;
    else if (!reference_conforms (candidates->pdata[i], reference))
      g_assert_cmpuint (abstract_size (candidates->pdata[i]), >, most_states);
}

static GPtrArray *
references_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) reference_free);
}

static int
take_digit (guint *code, guint base)
{
  guint digit = *code % base;

  *code /= base;
  return (int) digit;
}

/* The machines with two outputs that ignore time, or else those with one input whose guards are
 * [0,0] and (0,inf), and whose timeouts are 1. */
static GPtrArray *
enumerate (guint n_states, gboolean timed)
{
  GPtrArray *all = references_new ();

  for (guint number = 0;; number++)
    {
      g_autoptr (Reference) reference = reference_new (n_states);
      guint code = number;

      for (int i = 0; i < 2 * (int) n_states; i++)
        {
          ReferenceTransition t = { .source = i / 2,
                                    .input = reference_symbol ('i', timed ? 0 : i % 2),
                                    .upper = timed && i % 2 == 0 ? 0 : NO_BOUND,
                                    .lower_open = timed && i % 2 == 1 };

          t.upper_open = t.upper == NO_BOUND;
          t.output = reference_symbol ('o', take_digit (&code, 2));
          t.target = take_digit (&code, n_states);
          g_array_append_val (reference->transitions, t);
        }
      for (guint state = 0; timed && state < n_states; state++)
        {
          int target = take_digit (&code, n_states + 1);

          if (target > 0)
            *STATE (reference, state) = (ReferenceState){ 1, target - 1 };
        }
      if (code > 0)
        return all;
      g_ptr_array_add (all, g_steal_pointer (&reference));
    }
}

/* One of @machines, which may lack a transition. */
static Reference *
pick_specification (GRand *random, const GPtrArray *machines)
{
  Reference *reference = reference_copy (machines->pdata[pick (random, machines->len)]);

  if (g_rand_boolean (random))
    g_array_remove_index (reference->transitions, pick (random, reference->transitions->len));
  return reference;
}

static void
test_all_untimed (void)
{
  g_autoptr (GPtrArray) all = enumerate (3, FALSE);
  g_autoptr (GPtrArray) smaller = enumerate (2, FALSE);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  g_assert_cmpuint (all->len, ==, 46656);
  for (guint i = 0; i < seeds (12); i++)
    {
      g_autoptr (Reference) reference = pick_specification (random, i % 2 ? all : smaller);

      assert_complete (reference, 3 - abstract_size (reference), 0, all);
    }
}

static void
test_all_timed (void)
{
  g_autoptr (GPtrArray) all = enumerate (2, TRUE);
  g_autoptr (GRand) random = g_rand_new_with_seed (1);

  g_assert_cmpuint (all->len, ==, 2304);
  for (guint i = 0; i < seeds (40); i++)
    {
      g_autoptr (Reference) reference = pick_specification (random, all);

      assert_complete (reference, i % 3, 1, all);
    }
}

/* One transition leads to a copy of its target, where faults can hide. */
static void
add_state (Reference *reference, GRand *random)
{
  guint n_transitions = reference->transitions->len;
  ReferenceTransition *entry = TRANSITION (reference, pick (random, n_transitions));
  int original = entry->target;
  int copy = entry->target = (int) reference->states->len;
  ReferenceState state = *STATE (reference, original);

  g_array_append_val (reference->states, state);
  for (guint i = 0; i < n_transitions; i++)
    {
      ReferenceTransition t = *TRANSITION (reference, i);

      if (t.source != original)
        continue;
      t.source = copy;
      g_array_append_val (reference->transitions, t);
    }
}

static GPtrArray *
plant_faults (const Reference *reference, GRand *random, guint extra, gboolean timed)
{
  GPtrArray *mutants = references_new ();

  while (mutants->len < 100 && reference->transitions->len > 0)
    {
      Reference *mutant = reference_copy (reference);

      for (guint i = 0; i < extra; i++)
        add_state (mutant, random);
      for (guint i = 1 + pick (random, 3); i > 0; i--)
        if (timed)
          reference_mutate (mutant, random);
        else
          TRANSITION (mutant, pick (random, mutant->transitions->len))->target =
              (int) pick (random, mutant->states->len);
      g_ptr_array_add (mutants, mutant);
    }
  return mutants;
}

static void
timed_faults_are_exposed (GRand *random)
{
  g_autoptr (Reference) reference = reference_random_specification (random);
  guint extra = pick (random, 3);
  g_autoptr (GPtrArray) mutants = plant_faults (reference, random, extra > 0, TRUE);

  assert_complete (reference, extra, 1, mutants);
}

/* With few outputs, and those mostly alike, states take long words to tell apart. */
static void
untimed_faults_are_exposed (GRand *random)
{
  guint n_states = 3 + pick (random, 10);
  guint n_inputs = 2 + pick (random, 2);
  guint extra = pick (random, 3);
  double gaps = 0.1 * pick (random, 2);
  g_autoptr (Reference) reference = reference_new (n_states);

  for (guint i = 0; i < n_states * n_inputs; i++)
    {
      ReferenceTransition t = { (int) (i / n_inputs), (int) pick (random, n_states),
                                reference_symbol ('i', (int) (i % n_inputs)), .upper = NO_BOUND,
                                .upper_open = TRUE };

      t.output = reference_symbol ('o', pick (random, 4) == 0);
      if (g_rand_double (random) >= gaps)
        g_array_append_val (reference->transitions, t);
    }

  g_autoptr (GPtrArray) mutants = plant_faults (reference, random, extra, FALSE);
  assert_complete (reference, extra, 0, mutants);
}

static void
test_multiple_faults (void)
{
  n_exposed = 0;
  for_seeds (seeds (100), timed_faults_are_exposed);
  g_assert_cmpuint (n_exposed, >, 2000);
  n_exposed = 0;
  for_seeds (seeds (100), untimed_faults_are_exposed);
  g_assert_cmpuint (n_exposed, >, 2000);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/complete/all-untimed", test_all_untimed);
  g_test_add_func ("/complete/all-timed", test_all_timed);
  g_test_add_func ("/complete/multiple-faults", test_multiple_faults);
  return g_test_run ();
}

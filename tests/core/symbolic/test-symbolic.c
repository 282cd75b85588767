/* The symbolic engine against the explicit one, and on constants that only it can handle. */
#include "core/explicit/abstraction.h"
#include "core/model/check.h"
#include "core/model/properties.h"
#include "core/model/table.h"
#include "core/symbolic/conversion.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "core/symbolic/periodic-overlap.h"
#include "core/util/error.h"
#include "support/explicit-equivalence.h"
#include "support/reference.h"
#include "support/support.h"

static void
assert_equivalent (const TfsmMachine *a, const TfsmMachine *b)
{
  g_autoptr (TfsmWitness) witness = NULL;

  g_assert_true (tfsm_find_witness_explicitly (a, b, &witness, NULL, NULL));
  g_assert_null (witness);
}

/* Many timeouts and few outputs, so that loops and equivalent states are common. */
static Reference *
random_machine (GRand *random)
{
  Shape shape = shape_random (random);

  /* States with many inputs and guards take other ways through the engine. */
  if (g_rand_int_range (random, 0, 20) == 0)
    shape.inputs = (guint) g_rand_int_range (random, 17, 70);
  else if (g_rand_boolean (random))
    shape = (Shape){ shape.states + 3,   1,    1,
                     shape.constant + 2, 0.95, g_rand_boolean (random) ? 0.5 : 0.1 };
  return reference_random (random, shape);
}

static void
check_engines (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random);
  g_autoptr (Reference) b =
      g_rand_int_range (random, 0, 4) ? reference_partner (a, random) : random_machine (random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) timed = reference_to_machine (b);
  g_autoptr (TfsmMachine) right = g_rand_int_range (random, 0, 4)
                                      ? tfsm_machine_ref (timed)
                                      : tfsm_abstract (timed, NULL, NULL);
  g_autoptr (TfsmMachine) both = tfsm_intersect (left, right, NULL, NULL);
  g_autoptr (TfsmMachine) by_paper = tfsm_intersect_paper (left, right, NULL, NULL);
  g_autoptr (TfsmWitness) symbolic = NULL;
  g_autoptr (TfsmWitness) explicit_witness = NULL;
  g_autoptr (TfsmWitness) outside = NULL;
  g_autoptr (TfsmWitness) lost = NULL;

  g_assert_true (tfsm_find_witness (left, right, &symbolic, NULL, NULL));
  g_assert_true (tfsm_find_witness_explicitly (left, right, &explicit_witness, NULL, NULL));
  g_assert_cmpuint (symbolic ? symbolic->word->len : 0, ==,
                    explicit_witness ? explicit_witness->word->len : 0);
  assert_equivalent (both, by_paper);

  /* A machine is contained in another as far as it is their intersection. */
  g_assert_true (tfsm_find_uncontained (left, right, &outside, NULL, NULL));
  g_assert_true (tfsm_find_witness_explicitly (left, by_paper, &lost, NULL, NULL));
  g_assert_cmpuint (outside ? outside->word->len : 0, ==, lost ? lost->word->len : 0);
}

static void
both_engines_agree_on_verdict_witness_length_and_intersection (void)
{
  for_seeds (4000, check_engines);
}

/* Counts on the minimal abstraction: the states that are initial or that inputs lead to, and the
 * cycles of whole time units that these lead into, unless they are constant or pass through one. */
static guint
fewest_states (const TfsmMachine *machine)
{
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize_untimed (abstraction, NULL, NULL);
  g_autoptr (TfsmTable) table = tfsm_table_new (minimal, NULL, NULL);
  g_autofree gboolean *needed = g_new0 (gboolean, table->n_states);
  guint count = 0;

  needed[minimal->initial] = TRUE;
  for (guint at = 0; at < table->start[table->n_states]; at++)
    needed[table->rules[at].target] = TRUE;
  for (TfsmId from = 0; from < table->n_states; from++)
    {
      TfsmId state = from;
      gboolean served = !needed[from];

      for (guint step = 0; step < 2 * table->n_states; step++)
        {
          state = table->next[table->next[state]];
          served |= step >= table->n_states && (needed[state] || table->next[state] == state);
        }
      needed[state] |= !served;
    }
  for (TfsmId state = 0; state < table->n_states; state++)
    count += needed[state] ? 1 : 0;
  return count;
}

static void
check_minimize (GRand *random)
{
  g_autoptr (Reference) reference = random_machine (random);
  g_autoptr (Reference) disguise = reference_disguise (reference, random);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) twin = reference_to_machine (disguise);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_autoptr (TfsmMachine) again = tfsm_minimize (minimal, NULL, NULL);
  g_autoptr (TfsmMachine) minimal_twin = tfsm_minimize (twin, NULL, NULL);
  g_autoptr (GPtrArray) problems = tfsm_check (minimal);
  g_autofree char *text = machine_to_text (minimal);
  g_autofree char *text_again = machine_to_text (again);

  assert_equivalent (minimal, machine);
  assert_equivalent (minimal_twin, machine);
  g_assert_cmpuint (problems->len, ==, 0);
  g_assert_cmpstr (text_again, ==, text);
  g_assert_cmpuint (minimal->states->len, ==, fewest_states (machine));
  g_assert_cmpuint (minimal_twin->states->len, ==, minimal->states->len);
  for (TfsmId state = 0; state < minimal->states->len; state++)
    g_assert_cmpuint (
        tfsm_names_find (machine->state_names, tfsm_machine_state_name (minimal, state)), !=,
        TFSM_NONE);
}

static void
minimized_machine_is_equivalent_smallest_and_a_fixed_point (void)
{
  for_seeds (4000, check_minimize);
}

static void
check_largest_constants (GRand *random)
{
  Shape shape = { (guint) g_rand_int_range (random, 2, 9), 1,   2,
                  g_rand_int_range (random, 1, 4),         0.9, 0.5 };
  g_autoptr (Reference) reference = reference_random (random, shape);
  g_autofree char *text = reference_to_text (reference, 's', TFSM_MAX_CONSTANT / shape.constant);
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_autoptr (TfsmWitness) witness = NULL;

  g_assert_cmpuint (minimal->states->len, <=, machine->states->len);
  g_assert_cmpint (tfsm_machine_max_constant (minimal), <=, TFSM_MAX_CONSTANT);
  g_assert_true (tfsm_find_witness (machine, minimal, &witness, NULL, NULL));
  g_assert_null (witness);
}

static void
minimizing_never_adds_states (void)
{
  for_seeds (3000, check_largest_constants);
}

/* The chain takes so many rounds that states are sorted by their earliest answers. All of its
 * states differ, from each other and from those of the random machine beside it. */
static void
check_beside_a_chain (GRand *random)
{
  const guint length = 200;
  g_autoptr (Reference) reference = random_machine (random);
  g_autoptr (Reference) disguise = reference_disguise (reference, random);
  g_autoptr (TfsmMachine) alone = reference_to_machine (reference);
  g_autofree char *own = reference_to_text (disguise, 's', 1);
  g_autoptr (GString) text = g_string_new (strstr (own, "state "));

  g_string_append_printf (text, "initial top\ntop -> s%d y/x\ntop -> p0 z/x\n", disguise->initial);
  for (guint k = 0; k < length; k++)
    g_string_append_printf (
        text,
        "p%u -> p%u (0,1): a/x\np%u -> c0 t=1\np%u -> c%u d/x\nc%u -> c%u t=1\nc%u -> p%u b/x\n", k,
        k + 1, k, k, k, k, k + 1, k, k);
  g_string_append_printf (text, "p%u -> top z/end\n", length);

  g_autoptr (TfsmMachine) machine = machine_from_text (text->str);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_assert_cmpuint (minimal->states->len, ==, fewest_states (alone) + 2 * length + 2);
}

static void
earliest_answers_keep_equivalent_states_together (void)
{
  for_seeds (60, check_beside_a_chain);
}

static void
check_conversions (GRand *random)
{
  g_autoptr (Reference) reference = random_machine (random);
  gboolean lcro = g_rand_boolean (random);

  for (guint i = reference->transitions->len; lcro && i-- > 0;)
    {
      ReferenceTransition *transition =
          &g_array_index (reference->transitions, ReferenceTransition, i);

      transition->lower_open = FALSE;
      transition->upper_open = TRUE;
      if (transition->lower == transition->upper)
        g_array_remove_index (reference->transitions, i);
    }

  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) timeouts = tfsm_convert_to_timeouts (machine, NULL, NULL);
  g_autoptr (TfsmMachine) guards = tfsm_convert_to_guards (machine, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);

  g_assert_true (timeouts || !lcro);
  g_assert_cmpint (guards != NULL, ==,
                   (tfsm_classify (minimal) & 1U << TFSM_CLASS_LCRO_GUARDS) != 0);
  if (timeouts)
    {
      assert_equivalent (timeouts, machine);
      g_assert_true (tfsm_classify (timeouts) & 1U << TFSM_CLASS_TIMEOUTS);
      g_assert_true (guards || !(tfsm_classify (timeouts) & 1U << TFSM_CLASS_LOOP_FREE_TIMEOUTS));
    }
  if (guards)
    {
      g_autoptr (TfsmMachine) back = tfsm_convert_to_timeouts (guards, NULL, NULL);

      assert_equivalent (guards, machine);
      assert_equivalent (back, machine);
      g_assert_true (tfsm_classify (guards) & 1U << TFSM_CLASS_LCRO_GUARDS);
      g_assert_true (tfsm_classify (back) & 1U << TFSM_CLASS_LOOP_FREE_TIMEOUTS);
    }
}

static void
conversions_keep_behaviour_and_reach_their_class (void)
{
  for_seeds (3000, check_conversions);
}

static void
refused_conversion_says_why (void)
{
  g_autoptr (TfsmMachine) m = paper_machine ("m.tfsm");
  g_autoptr (TfsmMachine) blinker =
      machine_from_text ("initial a\na -> a i/x\na -> b t=2\nb -> a t=3");
  g_autoptr (GError) closed = NULL;
  g_autoptr (GError) repeats = NULL;

  g_assert_null (tfsm_convert_to_timeouts (m, NULL, &closed));
  assert_contains (closed->message, "state s0 behaves one way after a delay of exactly 2 ");
  g_assert_null (tfsm_convert_to_guards (blinker, NULL, &repeats));
  assert_contains (repeats->message, "with a period of 5");
}

static void
check_periodic_overlap (GRand *random)
{
  TfsmTick periods[2];
  TfsmGuard guards[2];
  TfsmTick expected = TFSM_NEVER;

  for (guint i = 0; i < 2; i++)
    {
      periods[i] = g_rand_int_range (random, 1, 60);
      guards[i].first = g_rand_int_range (random, 0, (int) periods[i]);
      guards[i].last = guards[i].first + g_rand_int_range (random, 0, 3);
      guards[i].last = MIN (guards[i].last, periods[i] - 1);
    }
  for (TfsmTick tick = periods[0] * periods[1]; tick-- > 0;)
    if (tfsm_guard_holds (guards[0], tick % periods[0])
        && tfsm_guard_holds (guards[1], tick % periods[1]))
      expected = tick;
  g_assert_cmpint (tfsm_first_periodic_overlap (guards[0], periods[0], guards[1], periods[1]), ==,
                   expected);
}

static void
first_periodic_overlap_is_that_found_by_counting (void)
{
  for_seeds (5000, check_periodic_overlap);
}

static void
assert_witness (const char *a, const char *b, gboolean one_way, const char *expected)
{
  g_autoptr (TfsmMachine) left = machine_from_text (a);
  g_autoptr (TfsmMachine) right = machine_from_text (b);
  g_autoptr (TfsmWitness) witness = NULL;

  g_assert_true (
      (one_way ? tfsm_find_uncontained : tfsm_find_witness) (left, right, &witness, NULL, NULL));
  g_autofree char *word = witness ? tfsm_word_to_string (witness->word) : NULL;
  g_assert_cmpstr (word, ==, expected);
}

#define STEADY(period) "initial a\na -> a i/o\na -> a t=" period
#define PULSE(period) "initial a\na -> a [0,0]: i/o\na -> a t=" period

static void
huge_loops_are_compared_without_walking_them (void)
{
  assert_witness (STEADY ("999999937"), STEADY ("1000000007"), FALSE, NULL);
  assert_witness (STEADY ("1"), STEADY ("1000000000000"), FALSE, NULL);
  assert_witness (PULSE ("999999937"), PULSE ("1000000007"), FALSE, "(i,999999937)");
  assert_witness (STEADY ("1"), "initial a\na -> a i/o\na -> b t=1000000000000\nb -> a [0,5]: i/o",
                  FALSE, "(i,1000000000005.5)");
  assert_witness (PULSE ("1"), STEADY ("1000000000000"), TRUE, NULL);
  assert_witness (PULSE ("1000000000000"), PULSE ("1"), TRUE, NULL);
}

static void
containment_sees_loops_that_meet_only_after_ages (void)
{
  /* The first multiple of 999,999,937 that leaves 1 modulo 1,000,000,007, by modular inversion. */
  assert_witness (PULSE ("999999937"),
                  "initial b\nb -> b [0,1): i/o\nb -> b (1,∞): i/o\nb -> b t=1000000007", TRUE,
                  "(i,185714275299999919)");
}

static void
intersection_with_a_huge_loop_is_small_or_refused_with_the_cause (void)
{
  g_autoptr (TfsmMachine) steady = machine_from_text (STEADY ("1"));
  g_autoptr (TfsmMachine) pulse = machine_from_text (PULSE ("1000000000000"));
  g_autoptr (TfsmMachine) a =
      machine_from_text ("initial a\na -> a [0,400000000): i/o\na -> a t=999999937");
  g_autoptr (TfsmMachine) b =
      machine_from_text ("initial b\nb -> b [0,400000000): i/o\nb -> b t=1000000007");
  g_autoptr (TfsmMachine) both = tfsm_intersect (steady, pulse, NULL, NULL);
  g_autoptr (GError) error = NULL;

  assert_isomorphic (both, pulse);
  g_assert_null (tfsm_intersect (a, b, &(TfsmBudget){ 10000 }, &error));
  g_assert_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT);
  assert_contains (error->message, "keep shifting");
}

static void
minimized_machine_keeps_within_the_largest_constant (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (
      "initial a\na -> b t=900000000000\nb -> c t=900000000000\nc -> d t=900000000000\nd -> a i/o");
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_autofree char *text = machine_to_text (minimal);
  g_autofree char *original = machine_to_text (machine);

  g_assert_cmpuint (minimal->states->len, ==, 3);
  assert_witness (text, original, FALSE, NULL);
}

static void
long_chain_is_minimized_in_linear_size (void)
{
  g_autoptr (GString) text = g_string_new ("initial 0\n");

  for (int state = 0; state < 3000; state++)
    g_string_append_printf (text, "%d -> %d i/o\n%d -> %d t=1\n", state, state, state, state + 1);

  g_autoptr (TfsmMachine) machine = machine_from_text (text->str);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_assert_cmpuint (minimal->states->len, ==, 3000);
  g_assert_cmpuint (minimal->edges->len, <, (guint64) 2 * machine->edges->len);
  assert_equivalent (minimal, machine);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/symbolic/both-engines-agree-on-verdict-witness-length-and-intersection",
                   both_engines_agree_on_verdict_witness_length_and_intersection);
  g_test_add_func ("/symbolic/minimized-machine-is-equivalent-smallest-and-a-fixed-point",
                   minimized_machine_is_equivalent_smallest_and_a_fixed_point);
  g_test_add_func ("/symbolic/minimizing-never-adds-states", minimizing_never_adds_states);
  g_test_add_func ("/symbolic/earliest-answers-keep-equivalent-states-together",
                   earliest_answers_keep_equivalent_states_together);
  g_test_add_func ("/symbolic/conversions-keep-behaviour-and-reach-their-class",
                   conversions_keep_behaviour_and_reach_their_class);
  g_test_add_func ("/symbolic/refused-conversion-says-why", refused_conversion_says_why);
  g_test_add_func ("/symbolic/first-periodic-overlap-is-that-found-by-counting",
                   first_periodic_overlap_is_that_found_by_counting);
  g_test_add_func ("/symbolic/huge-loops-are-compared-without-walking-them",
                   huge_loops_are_compared_without_walking_them);
  g_test_add_func ("/symbolic/containment-sees-loops-that-meet-only-after-ages",
                   containment_sees_loops_that_meet_only_after_ages);
  g_test_add_func ("/symbolic/intersection-with-a-huge-loop-is-small-or-refused-with-the-cause",
                   intersection_with_a_huge_loop_is_small_or_refused_with_the_cause);
  g_test_add_func ("/symbolic/minimized-machine-keeps-within-the-largest-constant",
                   minimized_machine_keeps_within_the_largest_constant);
  g_test_add_func ("/symbolic/long-chain-is-minimized-in-linear-size",
                   long_chain_is_minimized_in_linear_size);
  return g_test_run ();
}

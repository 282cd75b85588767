/* The paper's theorems on seeded machines, against the dense-time reference. */
#include "core/explicit/abstraction.h"
#include "core/explicit/refine.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "support/explicit-equivalence.h"
#include "support/reference.h"
#include "support/support.h"

#include <string.h>

#define WORDS 12

static void
check_lemma_3 (GRand *random)
{
  g_autoptr (Reference) reference = reference_random (random, shape_random (random));
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);

  for (guint i = 0; i < WORDS; i++)
    {
      g_autoptr (TfsmWord) word = word_random (random, reference);
      g_autofree char *expected = reference_run (reference, word);
      g_autofree char *timed = engine_run (machine, word);
      g_autofree char *followed = untimed_run (abstraction, word);
      g_autofree char *untimed = engine_run (abstraction, word);

      g_assert_cmpstr (timed, ==, expected);
      g_assert_cmpstr (followed, ==, expected);
      g_assert_cmpstr (untimed, ==, expected);
    }
}

static void
abstraction_answers_abstract_words_as_the_machine_does (void)
{
  for_seeds (500, check_lemma_3);
}

/* Not an abstraction: its ½ steps form loops of odd length too. */
static TfsmMachine *
random_untimed (GRand *random)
{
  g_autoptr (GString) text = g_string_new ("fsm 1\ninitial 0\n");
  int count = g_rand_int_range (random, 1, 9);

  for (int state = 0; state < count; state++)
    {
      g_string_append_printf (text, "%d -> %d ½/½\n", state, g_rand_int_range (random, 0, count));
      for (int input = 0; input < 2; input++)
        if (g_rand_int_range (random, 0, 5) > 0)
          {
            int target = g_rand_int_range (random, 0, count);

            g_string_append_printf (text, "%d -> %d i%d/o%d\n", state, target, input,
                                    g_rand_int_range (random, 0, 6) == 0);
          }
    }
  return machine_from_text (text->str);
}

static void
check_refine (GRand *random)
{
  g_autoptr (TfsmMachine) untimed = random_untimed (random);
  g_autoptr (TfsmMachine) refined = tfsm_refine (untimed, NULL, NULL);
  g_autoptr (Reference) reference = reference_from_machine (refined);

  for (guint i = 0; i < WORDS; i++)
    {
      g_autoptr (TfsmWord) word = word_random (random, reference);
      g_autofree char *expected = untimed_run (untimed, word);
      g_autofree char *timed = reference_run (reference, word);

      g_assert_cmpstr (timed, ==, expected);
    }
}

static void
refine_refines_any_time_progressive_machine (void)
{
  for_seeds (500, check_refine);
}

static char *
common_answers (const Reference *a, const Reference *b, const TfsmWord *word)
{
  char *left = reference_run (a, word);
  g_autofree char *right = reference_run (b, word);
  gsize agreed = 0;

  for (gsize i = 0; left[i] && left[i] == right[i]; i++)
    if (left[i] == ' ')
      agreed = i + 1;
  left[agreed] = '\0';
  return left;
}

static void
check_intersection (GRand *random)
{
  g_autoptr (Reference) a = reference_random (random, shape_random (random));
  g_autoptr (Reference) b = reference_partner (a, random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) right = reference_to_machine (b);
  g_autoptr (TfsmMachine) paper = tfsm_intersect_paper (left, right, NULL, NULL);
  g_autoptr (TfsmMachine) small = tfsm_intersect (left, right, NULL, NULL);
  g_autoptr (Reference) paper_reference = reference_from_machine (paper);
  g_autoptr (Reference) small_reference = reference_from_machine (small);

  for (guint i = 0; i < WORDS; i++)
    {
      g_autoptr (TfsmWord) word = word_random (random, a);
      g_autofree char *expected = common_answers (a, b, word);
      g_autofree char *by_paper = reference_run (paper_reference, word);
      g_autofree char *by_small = reference_run (small_reference, word);

      g_assert_cmpstr (by_paper, ==, expected);
      g_assert_cmpstr (by_small, ==, expected);
    }
}

static void
intersection_answers_exactly_where_both_agree (void)
{
  for_seeds (500, check_intersection);
}

static void
check_equivalence (GRand *random)
{
  g_autoptr (Reference) a = reference_random (random, shape_random (random));
  g_autoptr (Reference) b = reference_partner (a, random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) timed = reference_to_machine (b);
  g_autoptr (TfsmMachine) right =
      g_rand_boolean (random) ? tfsm_abstract (timed, NULL, NULL) : tfsm_machine_ref (timed);
  g_autoptr (TfsmWitness) witness = NULL;

  g_autoptr (TfsmWitness) explicit_witness = NULL;
  gboolean one_way = g_rand_int_range (random, 0, 3) == 0;

  g_assert_true (
      (one_way ? tfsm_find_uncontained : tfsm_find_witness) (left, right, &witness, NULL, NULL));
  g_assert_true (tfsm_find_witness_explicitly (left, right, &explicit_witness, NULL, NULL));
  g_assert_cmpuint (witness ? witness->word->len : 0, ==, reference_distance (a, b, one_way));
  g_assert_cmpuint (explicit_witness ? explicit_witness->word->len : 0, ==,
                    reference_distance (a, b, FALSE));
  if (!witness)
    return;

  g_autofree char *common = common_answers (a, b, witness->word);
  g_autofree char *left_answers = reference_run (a, witness->word);
  g_autofree char *right_answers = reference_run (b, witness->word);
  g_assert_cmpuint (strlen (common), ==, strlen ("o0 ") * (witness->word->len - 1));
  g_assert_cmpstr (g_strchomp (left_answers + strlen (common)), ==,
                   witness->left ? witness->left : "");
  g_assert_cmpstr (g_strchomp (right_answers + strlen (common)), ==,
                   witness->right ? witness->right : "");
}

static void
witness_is_real_and_has_the_fewest_inputs (void)
{
  for_seeds (3000, check_equivalence);
}

static guint
distance (const TfsmMachine *a, const TfsmMachine *b)
{
  g_autoptr (TfsmMachine) left = tfsm_refine (a, NULL, NULL);
  g_autoptr (TfsmMachine) right = tfsm_refine (b, NULL, NULL);
  g_autoptr (Reference) left_reference = reference_from_machine (left);
  g_autoptr (Reference) right_reference = reference_from_machine (right);

  return reference_distance (left_reference, right_reference, FALSE);
}

static void
check_minimize (GRand *random)
{
  g_autoptr (TfsmMachine) untimed = random_untimed (random);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize_untimed (untimed, NULL, NULL);
  g_autoptr (TfsmMachine) twin = tfsm_minimize_untimed (untimed, NULL, NULL);

  g_assert_cmpuint (distance (untimed, minimal), ==, 0);
  for (minimal->initial = 0; minimal->initial < minimal->states->len; minimal->initial++)
    for (twin->initial = 0; twin->initial < minimal->initial; twin->initial++)
      g_assert_cmpuint (distance (minimal, twin), >, 0);
}

static void
minimized_machine_is_equivalent_and_has_no_two_states_alike (void)
{
  for_seeds (300, check_minimize);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/theorems/abstraction-answers-abstract-words-as-the-machine-does",
                   abstraction_answers_abstract_words_as_the_machine_does);
  g_test_add_func ("/theorems/refine-refines-any-time-progressive-machine",
                   refine_refines_any_time_progressive_machine);
  g_test_add_func ("/theorems/intersection-answers-exactly-where-both-agree",
                   intersection_answers_exactly_where_both_agree);
  g_test_add_func ("/theorems/witness-is-real-and-has-the-fewest-inputs",
                   witness_is_real_and_has_the_fewest_inputs);
  g_test_add_func ("/theorems/minimized-machine-is-equivalent-and-has-no-two-states-alike",
                   minimized_machine_is_equivalent_and_has_no_two_states_alike);
  return g_test_run ();
}

#include "core/diff/review.h"
#include "core/explicit/abstraction.h"
#include "support/faulty-copy.h"
#include "support/protocol.h"
#include "support/support.h"

#define TRIALS 600

static TfsmMachine *
named_machine (const Reference *reference, char letter, gint64 scale)
{
  g_autofree char *text = reference_to_text (reference, letter, scale);

  return machine_from_text (text);
}

static TfsmDiff *
diff_of (const Reference *left, const Reference *right, gint64 scale)
{
  g_autoptr (TfsmMachine) a = named_machine (left, 's', scale);
  g_autoptr (TfsmMachine) b = named_machine (right, 'q', scale);
  TfsmDiff *diff = tfsm_diff_new (a, b, NULL, NULL);

  g_assert_nonnull (diff);
  return diff;
}

static char *
review (const char *left, const char *right)
{
  g_autoptr (TfsmMachine) a = machine_from_text (left);
  g_autoptr (TfsmMachine) b = machine_from_text (right);
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < diff->changes->len; i++)
    {
      g_autofree char *line = tfsm_change_to_string (diff, tfsm_diff_change (diff, i));
      g_autoptr (TfsmWord) word =
          tfsm_paths_word (diff->paths, tfsm_diff_change (diff, i), &(TfsmTime){ 0, 0 });
      g_autofree char *written = word ? tfsm_word_to_string (word) : g_strdup ("none");

      g_string_append_printf (text, "%s | %s\n", line, written);
    }
  return g_string_free (text, FALSE);
}

static void
each_kind_of_change_reads_as_in_a_review (void)
{
  static const char *const cases[][3] = {
    { "s -> s a/x", "s -> s a/y", "s: on a, output x → y | (a,0)\n" },
    { "s -> t a/x\nt -> t a/y", "s -> u a/x\nu -> s a/y", "t: on a, target t → s | (a,0)(a,0)\n" },
    { "s -> s [1,4): a/x", "s -> s [1,4]: a/x", "s: on a, guard [1,4) → [1,4] | (a,4)\n" },
    { "s -> s [1,4): a/x", "s -> s [6,9): a/x", "s: on a, guard [1,4) → [6,9) | (a,1)\n" },
    { "s -> s [0,2): a/x\ns -> s [2,∞): a/y", "s -> s [0,3): a/x\ns -> s [3,∞): a/y",
      "s: on a in [2,3), output y → x | (a,2)\n" },
    { "s -> t t=2000\nt -> t a/x", "s -> t t=1000\nt -> t a/x",
      "s: timeout 2000 → 1000 | (a,1000)\n" },
    { "s -> s a/x", "s -> s a/x\ns -> s t=5", "s: timeout 5 only in B (to s) | (a,5)\n" },
    { "s -> s a/x\ns -> s b/x", "s -> s a/x", "s: on b, only A answers (x, to s) | (b,0)\n" },
    { "s -> s a/x", "s -> n a/x\nn -> s a/y",
      "s: on a, target s → n | (a,0)\nn: state only in B | (a,0)\nn: on a, only B answers (y, to "
      "s) | (a,0)(a,0)\n" },
    { "s -> s a/x\nstate lost", "s -> s a/x", "lost: state only in A | none\n" },

    /* How a guard is cut, or written, is no difference. */
    { "s -> s [0,1): a/x\ns -> s [1,1]: a/x\ns -> s (1,∞): a/x", "s -> s a/x", "" },
    { "s -> s [0,3): a/x\ns -> s t=3", "s -> s a/x\ns -> s t=3", "" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *left = g_strconcat ("tfsm 1\ninitial s\n", cases[i][0], NULL);
      g_autofree char *right = g_strconcat ("tfsm 1\ninitial s\n", cases[i][1], NULL);
      g_autofree char *found = review (left, right);

      g_assert_cmpstr (found, ==, cases[i][2]);
    }
}

static void
equal_names_only_break_ties (void)
{
  g_autoptr (TfsmMachine) a =
      machine_from_text ("tfsm 1\ninitial s\ns -> p a/x\ns -> q b/x\np -> s a/y\nstate u\nstate "
                         "v\nu -> v a/x\nv -> u a/x\n");
  g_autoptr (TfsmMachine) b =
      machine_from_text ("tfsm 1\ninitial s\ns -> q a/x\ns -> p b/x\nq -> s a/y\nstate v\nstate "
                         "u\nu -> v a/x\nv -> u a/x\n");
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (a, b, NULL, NULL);
  static const char *const pairs[][2] = { { "p", "q" }, { "q", "p" }, { "u", "u" }, { "v", "v" } };

  g_assert_cmpuint (diff->changes->len, ==, 0);
  for (guint i = 0; i < G_N_ELEMENTS (pairs); i++)
    g_assert_cmpstr (tfsm_machine_state_name (
                         b, diff->partners[0][tfsm_names_find (a->state_names, pairs[i][0])]),
                     ==, pairs[i][1]);
}

static void
an_untimed_machine_is_refined_to_meet_a_timed_one (void)
{
  g_autoptr (TfsmMachine) timed = machine_from_file ("data/examples/m.tfsm");
  g_autoptr (TfsmMachine) untimed = tfsm_abstract (timed, NULL, NULL);
  g_autoptr (TfsmDiff) mixed = tfsm_diff_new (timed, untimed, NULL, NULL);
  g_autoptr (TfsmDiff) same = tfsm_diff_new (untimed, untimed, NULL, NULL);

  g_assert_true (!mixed->witness && !mixed->is_refined[0] && mixed->is_refined[1]);
  g_assert_true (same->changes->len == 0 && !same->is_refined[0]);
}

/* The statement that @side has of @change, read back from its text, with the states numbered as in
 * its machine. NULL if it has no edge. */
static Reference *
read_statement (const TfsmDiff *diff, const TfsmChange *change, guint side)
{
  g_autofree char *statement = tfsm_change_statement (diff, change, side);
  g_autoptr (GString) text = g_string_new ("tfsm 1\n");

  if (!statement || g_str_has_prefix (statement, "state "))
    return NULL;
  for (TfsmId state = 0; state < diff->machines[side]->states->len; state++)
    g_string_append_printf (text, "state %s\n",
                            tfsm_machine_state_name (diff->machines[side], state));
  g_string_append_printf (text, "initial extra\n%s\n", statement);

  g_autoptr (TfsmMachine) machine = machine_from_text (text->str);
  return reference_from_machine (machine);
}

/* What @state says for @input at @clock, in thousandths, as if it had no timeout. With NULL for
 * @input, its timeout. The target is renamed by @partners, unless that is NULL. */
static char *
entry (
    const Reference *reference, int state, const char *input, gint64 clock, const TfsmId *partners)
{
  ReferenceState *own = &g_array_index (reference->states, ReferenceState, state);
  ReferenceState kept = *own;
  int target = input ? state : own->target;

  own->timeout = NO_BOUND;

  const char *output = input ? reference_step (reference, &target, clock, input) : "";
  *own = kept;
  if (input ? !output : own->timeout == NO_BOUND)
    return NULL;
  return g_strdup_printf ("%s %" G_GINT64_FORMAT " %d", output, input ? 0 : own->timeout,
                          partners ? (int) partners[target] : target);
}

/* The entry of a machine without the @statements of its changes. Asserts that it has them. */
static char *
unchanged_entry (const Reference *reference,
                 GPtrArray *statements,
                 TfsmId state,
                 const char *input,
                 gint64 clock,
                 const TfsmId *partners)
{
  g_autofree char *own =
      state == TFSM_NONE ? NULL : entry (reference, (int) state, input, clock, partners);

  for (guint i = 0; state != TFSM_NONE && i < statements->len; i++)
    {
      g_autofree char *listed = entry (statements->pdata[i], (int) state, input, clock, partners);

      if (!listed)
        continue;
      g_assert_cmpstr (listed, ==, own);
      g_clear_pointer (&own, g_free);
    }
  return g_steal_pointer (&own);
}

static gint64
timeout_of (const Reference *reference, TfsmId state)
{
  return state == TFSM_NONE ? NO_BOUND
                            : g_array_index (reference->states, ReferenceState, state).timeout;
}

static void
assert_rest_is_equal (const TfsmDiff *diff,
                      Reference *const machines[2],
                      GPtrArray *const statements[2],
                      TfsmId a,
                      TfsmId b)
{
  gint64 timeout = timeout_of (machines[0], a);
  gint64 end = timeout != NO_BOUND && timeout == timeout_of (machines[1], b) ? timeout : 16;

  for (int number = -1; number < 2; number++)
    for (gint64 clock = 0; clock < (number < 0 ? 1 : end * MILLI); clock += MILLI / 2)
      {
        const char *input = number < 0 ? NULL : reference_symbol ('i', number);
        g_autofree char *left =
            unchanged_entry (machines[0], statements[0], a, input, clock, diff->partners[0]);
        g_autofree char *right =
            unchanged_entry (machines[1], statements[1], b, input, clock, NULL);

        g_assert_cmpstr (left, ==, right);
      }
}

/* Whether the last input of @word takes @statement in @machine, or comes once it has expired. */
static gboolean
takes (const Reference *machine, const TfsmWord *word, const Reference *statement)
{
  int state = machine->initial;

  for (guint i = 0; i < word->len; i++)
    {
      TfsmTime time = tfsm_word_delay (word, i);
      gint64 delay = time.units * MILLI + time.billionths / (TFSM_TIME_SCALE / MILLI);
      const char *input = g_intern_string (tfsm_word_letter (word, i)->symbol);

      if (i + 1 < word->len && !reference_step (machine, &state, delay, input))
        return FALSE;
      if (i + 1 < word->len)
        continue;
      while (timeout_of (machine, (TfsmId) state) != NO_BOUND
             && delay >= timeout_of (machine, (TfsmId) state) * MILLI)
        {
          if (timeout_of (statement, (TfsmId) state) != NO_BOUND)
            return TRUE;
          delay -= timeout_of (machine, (TfsmId) state) * MILLI;
          state = g_array_index (machine->states, ReferenceState, state).target;
        }
      return reference_step (statement, &state, delay, input) && statement->transitions->len > 0;
    }
  return FALSE;
}

static guint n_words;

static void
check_changes (GRand *random)
{
  g_autoptr (Reference) left = reference_random (random, shape_random (random));
  g_autoptr (Reference) partner = reference_partner (left, random);
  g_autoptr (Reference) right = reference_shuffle (partner, random);

  for (int i = g_rand_int_range (random, 0, 4); i > 0; i--)
    reference_plant_fault (right, random);

  g_autoptr (TfsmDiff) diff = diff_of (left, right, 1);
  g_autoptr (Reference) a = reference_from_machine (diff->machines[0]);
  g_autoptr (Reference) b = reference_from_machine (diff->machines[1]);
  g_autoptr (GPtrArray) of_a = g_ptr_array_new_with_free_func ((GDestroyNotify) reference_free);
  g_autoptr (GPtrArray) of_b = g_ptr_array_new_with_free_func ((GDestroyNotify) reference_free);
  Reference *const machines[] = { a, b };
  GPtrArray *const statements[] = { of_a, of_b };
  guint n_states_listed = 0;

  for (guint i = 0; i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      g_autoptr (TfsmWord) word = tfsm_paths_word (diff->paths, change, &(TfsmTime){ 0, 0 });
      gboolean leads = !word || tfsm_change_is_state (change);

      for (guint side = 0; side < 2; side++)
        {
          Reference *statement = read_statement (diff, change, side);

          if (statement)
            g_ptr_array_add (statements[side], statement);
          leads |= statement && word && takes (machines[side], word, statement);
        }
      g_assert_true (leads);
      n_words += word != NULL;
      n_states_listed += tfsm_change_is_state (change) != FALSE;
    }

  g_assert_cmpint (diff->partners[0][a->initial], ==, b->initial);
  g_assert_cmpint (n_states_listed, ==, ABS ((int) a->states->len - (int) b->states->len));
  g_assert_cmpint (!diff->witness, ==, reference_distance (a, b, FALSE) == 0);
  for (TfsmId state = 0; state < a->states->len; state++)
    {
      g_assert_true (diff->partners[0][state] == TFSM_NONE
                     || diff->partners[1][diff->partners[0][state]] == state);
      assert_rest_is_equal (diff, machines, statements, state, diff->partners[0][state]);
    }
  for (TfsmId state = 0; state < b->states->len; state++)
    if (diff->partners[1][state] == TFSM_NONE)
      assert_rest_is_equal (diff, machines, statements, TFSM_NONE, state);
}

static void
changes_turn_a_into_b_and_words_lead_to_them (void)
{
  for_seeds (TRIALS, check_changes);
  g_assert_cmpuint (n_words, >, TRIALS);
}

static Reference *
random_original (GRand *random)
{
  if (g_rand_boolean (random))
    {
      g_autofree char *text = protocol_text (random, g_rand_int_range (random, 5, 61));
      g_autoptr (TfsmMachine) machine = machine_from_text (text);

      return reference_from_machine (machine);
    }

  Shape shape = shape_random (random);
  shape.states = (guint) g_rand_int_range (random, 1, g_rand_boolean (random) ? 12 : 120);
  shape.inputs += (guint) g_rand_int_range (random, 0, 3);
  return reference_random (random, shape);
}

static guint n_misses;

static void
check_planted (GRand *random)
{
  g_autoptr (Reference) original = random_original (random);
  g_autoptr (Reference) copy = reference_shuffle (original, random);
  guint n_planted = (guint) g_rand_int_range (random, 0, 6);

  for (guint i = 0; i < n_planted; i++)
    reference_plant_fault (copy, random);

  g_autoptr (TfsmDiff) diff = diff_of (original, copy, 1);
  g_assert_true (n_planted > 0 || diff->changes->len == 0);
  n_misses += diff->changes->len > n_planted;
}

static void
no_more_changes_are_listed_than_were_planted (void)
{
  guint trials = g_test_thorough () ? 20 * TRIALS : TRIALS;

  for_seeds (trials, check_planted);
  g_test_message ("more were listed in %u of %u trials", n_misses, trials);
  g_assert_cmpuint (50 * (guint64) n_misses, <=, trials);
}

static void
check_independence (GRand *random)
{
  g_autofree char *first = protocol_text (random, g_rand_int_range (random, 3, 16));
  g_autofree char *second = protocol_text (random, g_rand_int_range (random, 3, 16));
  g_autoptr (TfsmMachine) a = machine_from_text (first);
  g_autoptr (TfsmMachine) b = machine_from_text (second);
  g_autoptr (Reference) left = reference_from_machine (a);
  g_autoptr (Reference) right = reference_from_machine (b);

  for (guint i = 0; i < 5; i++)
    reference_plant_fault (right, random);

  g_autoptr (Reference) shuffled_left = reference_shuffle (left, random);
  g_autoptr (Reference) shuffled_right = reference_shuffle (right, random);
  g_autoptr (TfsmDiff) plain = diff_of (left, right, 1);
  g_autoptr (TfsmDiff) disguised = diff_of (shuffled_left, shuffled_right, 1000000000);
  g_assert_cmpuint (plain->changes->len, ==, disguised->changes->len);
}

static void
names_order_and_constants_do_not_matter (void)
{
  for_seeds (20, check_independence);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/diff/each-kind-of-change-reads-as-in-a-review",
                   each_kind_of_change_reads_as_in_a_review);
  g_test_add_func ("/diff/equal-names-only-break-ties", equal_names_only_break_ties);
  g_test_add_func ("/diff/an-untimed-machine-is-refined-to-meet-a-timed-one",
                   an_untimed_machine_is_refined_to_meet_a_timed_one);
  g_test_add_func ("/diff/changes-turn-a-into-b-and-words-lead-to-them",
                   changes_turn_a_into_b_and_words_lead_to_them);
  g_test_add_func ("/diff/no-more-changes-are-listed-than-were-planted",
                   no_more_changes_are_listed_than_were_planted);
  g_test_add_func ("/diff/names-order-and-constants-do-not-matter",
                   names_order_and_constants_do_not_matter);
  return g_test_run ();
}

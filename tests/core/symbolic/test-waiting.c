/* Holds both engines against the dense-time reference, on machines with outputs on timeouts, output
 * delays and deadlines. */
#include "core/diff/diff.h"
#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/model/outgoing.h"
#include "core/model/run.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/fold-product.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "export/dot.h"
#include "formats/dot/reader.h"
#include "support/reference-waiting.h"
#include "support/support.h"
#include "views/simulation.h"

#define WORDS 12

static guint
seeds (guint usual)
{
  return g_test_thorough () ? 100 * usual : usual;
}

static Reference *
random_machine (GRand *random, gboolean silent_delays)
{
  Reference *reference = reference_random (random, shape_random (random));

  reference_extend (reference, random, silent_delays);
  return reference;
}

static Reference *
random_partner (const Reference *reference, GRand *random)
{
  Reference *partner = reference_partner (reference, random);

  if (g_rand_boolean (random))
    reference_mutate_waiting (partner, random);
  return partner;
}

static TfsmMachine *
scaled (const Reference *reference)
{
  g_autofree char *text = reference_to_text (reference, 's', 1000000000);

  return machine_from_text (text);
}

/* Through the text format, which must keep all of it. */
static TfsmMachine *
reread (const TfsmMachine *machine)
{
  g_autofree char *text = machine_to_text (machine);

  return machine_from_text (text);
}

static void
assert_behaves_as (const TfsmMachine *machine, const Reference *expected)
{
  g_autoptr (TfsmMachine) read = reread (machine);
  g_autoptr (Reference) actual = reference_from_machine (read);

  g_assert_cmpint (reference_fewest_inputs (actual, expected, FALSE), ==, -1);
}

/* @trace without the time of a refusal. */
static char *
cut_refusal (char *trace)
{
  if (strchr (trace, '!'))
    strchr (trace, '!')[1] = '\0';
  return trace;
}

static char *
engine_trace (const TfsmMachine *machine, const TfsmWord *word, gint64 until)
{
  g_autoptr (TfsmRun) run = tfsm_run (machine, word, time_from_milli (until), NULL);
  GString *trace = g_string_new (NULL);

  for (guint i = 0; i < run->outputs->len; i++)
    g_string_append_printf (trace, "%s@%d ", tfsm_word_letter (run->outputs, i)->symbol,
                            (int) time_to_milli (tfsm_word_letter (run->outputs, i)->time));
  return g_string_free (g_string_append (trace, run->refusal ? "!" : ""), FALSE);
}

static const TfsmEdge *
find_edge (const TfsmMachine *machine, TfsmId state, const char *input)
{
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (edge->source == state
          && g_str_equal (tfsm_machine_input_name (machine, edge->input), input))
        return edge;
    }
  return NULL;
}

/* Follows the edges of an untimed machine along the ½-abstraction of the word. */
static char *
untimed_trace (const TfsmMachine *machine, const TfsmWord *word, gint64 until)
{
  GString *trace = g_string_new (NULL);
  TfsmId state = machine->initial;
  gint64 before = 0;

  for (guint i = 0; i <= word->len; i++)
    {
      gint64 now = i < word->len ? time_to_milli (tfsm_word_letter (word, i)->time) : until;
      gint64 halves = 2 * ((now - before) / MILLI) + ((now - before) % MILLI > 0);

      for (gint64 step = 1; step <= halves + (i < word->len); step++)
        {
          const TfsmEdge *edge =
              find_edge (machine, state, step <= halves ? "½" : tfsm_word_letter (word, i)->symbol);

          if (!edge)
            return g_string_free (g_string_append (trace, "!"), FALSE);
          if (edge->output != TFSM_HALF)
            g_string_append_printf (trace, "%s@%d ",
                                    tfsm_machine_output_name (machine, edge->output),
                                    (int) (step <= halves ? before + step * MILLI / 2 : now));
          state = edge->target;
        }
      before = now;
    }
  return g_string_free (trace, FALSE);
}

static void
runs_and_abstraction (GRand *random)
{
  g_autoptr (Reference) reference = random_machine (random, TRUE);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) generated = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (TfsmMachine) abstraction = reread (generated);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (abstraction, NULL, NULL);
  g_autoptr (TfsmMachine) folded = tfsm_fold (machine, NULL, NULL, NULL);
  guint64 counts[2];

  for (guint i = 0; i < WORDS; i++)
    {
      gint64 until = 0;
      g_autoptr (TfsmWord) word = word_random_waiting (random, reference, &until);
      g_autofree char *expected = cut_refusal (reference_trace (reference, word, until));
      char *traces[] = { engine_trace (machine, word, until),
                         engine_trace (abstraction, word, until),
                         untimed_trace (abstraction, word, until),
                         untimed_trace (minimal, word, until) };

      for (guint j = 0; j < G_N_ELEMENTS (traces); j++)
        {
          g_assert_cmpstr (traces[j], ==, expected);
          g_free (traces[j]);
        }
    }
  tfsm_count_unfolded (folded, &counts[0], &counts[1]);
  g_assert_cmpuint (counts[0], ==, abstraction->states->len);
  g_assert_cmpuint (counts[1], ==, abstraction->edges->len);
}

static void
refining (GRand *random)
{
  g_autoptr (Reference) reference = random_machine (random, TRUE);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (abstraction, NULL, NULL);
  g_autoptr (TfsmMachine) refined = tfsm_refine (abstraction, NULL, NULL);
  g_autoptr (TfsmMachine) refined_minimal = tfsm_refine (minimal, NULL, NULL);
  g_autoptr (TfsmMachine) stepwise = tfsm_as_timed (minimal, NULL, NULL);

  assert_behaves_as (refined, reference);
  assert_behaves_as (refined_minimal, reference);
  assert_behaves_as (stepwise, reference);
}

/* What the trace of @reference on the witness ends with, must be @answer. */
static char *
check_ending (const Reference *reference, const TfsmWitness *witness, const char *answer)
{
  int until = (int) time_to_milli (witness->until);
  char *trace = reference_trace (reference, witness->word, until);
  g_autofree char *ending =
      answer ? g_strdup_printf ("%s@%d ", answer, until) : g_strdup_printf ("!@%d", until);

  if (answer && !*answer && tfsm_witness_waits (witness))
    {
      g_assert_false (g_str_has_suffix (trace, ending));
      return trace;
    }
  g_assert_true (g_str_has_suffix (trace, ending));
  trace[strlen (trace) - strlen (ending)] = '\0';
  return trace;
}

static void
check_witness (const Reference *a, const Reference *b, const TfsmWitness *witness, int expected)
{
  g_assert_cmpint (witness ? (int) witness->word->len : -1, ==, expected);
  if (!witness)
    return;

  g_autofree char *left = check_ending (a, witness, witness->left);
  g_autofree char *right = check_ending (b, witness, witness->right);
  g_assert_cmpstr (left, ==, right);
  g_assert_cmpstr (witness->left, !=, witness->right);
}

static void
comparing (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random, TRUE);
  g_autoptr (Reference) b = random_partner (a, random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) right = reference_to_machine (b);
  g_autoptr (TfsmMachine) untimed_left = tfsm_abstract (left, NULL, NULL);
  g_autoptr (TfsmMachine) untimed_right = tfsm_abstract (right, NULL, NULL);

  for (gboolean one_way = FALSE; one_way <= TRUE; one_way++)
    for (guint untimed = 0; untimed < 4; untimed++)
      {
        g_autoptr (TfsmWitness) witness = NULL;

        g_assert_true ((one_way ? tfsm_find_uncontained : tfsm_find_witness) (
            untimed & 1 ? untimed_left : left, untimed & 2 ? untimed_right : right, &witness, NULL,
            NULL));
        check_witness (a, b, witness, reference_fewest_inputs (a, b, one_way));
      }
}

/* The simulator must find the difference where the witness ends. */
static void
replaying (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random, TRUE);
  g_autoptr (Reference) b = random_partner (a, random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) right = reference_to_machine (b);
  g_autoptr (TfsmWitness) witness = NULL;

  g_assert_true (tfsm_find_witness (left, right, &witness, NULL, NULL));
  if (!witness)
    return;

  g_autoptr (TfsmSimulation) simulation = tfsm_simulation_new (
      left, right, witness->word, tfsm_time_add (witness->until, (TfsmTime){ 100, 0 }), NULL);
  const TfsmMoment *moment = tfsm_simulation_moment (simulation, simulation->difference);
  g_assert_cmpint (tfsm_time_compare (moment->instant.time, witness->until), ==, 0);
  g_assert_cmpint (moment->is_input, ==, !tfsm_witness_waits (witness));
  for (guint i = 0; i < 2 * simulation->moments->len; i++)
    {
      g_autofree char *words = tfsm_simulation_describe (
          simulation, i % 2, tfsm_simulation_instant (simulation, i / 2.0));

      g_assert_nonnull (words);
    }
}

/* What two traces share, and then a refusal if that is not all of both. */
static char *
common_trace (const char *a, const char *b)
{
  gsize length = 0;

  for (gsize i = 0; a[i] && a[i] == b[i]; i++)
    length = a[i] == ' ' ? i + 1 : length;
  return g_strdup_printf ("%.*s%s", (int) length, a, a[length] || b[length] ? "!" : "");
}

static void
intersecting (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random, TRUE);
  g_autoptr (Reference) b = random_partner (a, random);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (TfsmMachine) right = reference_to_machine (b);
  g_autoptr (TfsmMachine) paper = tfsm_intersect_paper (left, right, NULL, NULL);
  g_autoptr (Reference) both = reference_from_machine (paper);

  for (guint i = 0; i < WORDS; i++)
    {
      gint64 until = 0;
      g_autoptr (TfsmWord) word = word_random_waiting (random, i % 2 ? a : both, &until);
      g_autofree char *of_a = reference_trace (a, word, until);
      g_autofree char *of_b = reference_trace (b, word, until);
      g_autofree char *actual = cut_refusal (reference_trace (both, word, until));
      g_autofree char *expected = common_trace (of_a, of_b);

      /* A trace does not tell an answer from what a timeout gives at that instant. */
      g_assert_true (g_str_equal (actual, expected)
                     || (strchr (actual, '!')
                         && strncmp (actual, expected, strlen (actual) - 1) == 0
                         && strchr (expected, '!')));
    }
  g_assert_cmpint (reference_fewest_inputs (both, a, TRUE), ==, -1);
  g_assert_cmpint (reference_fewest_inputs (both, b, TRUE), ==, -1);

  g_autoptr (TfsmMachine) symbolic = tfsm_intersect (left, right, NULL, NULL);
  g_autoptr (TfsmMachine) untimed = tfsm_abstract (right, NULL, NULL);
  g_autoptr (TfsmMachine) mixed = tfsm_intersect (left, untimed, NULL, NULL);
  assert_behaves_as (symbolic, both);
  assert_behaves_as (mixed, both);

  g_autoptr (TfsmMachine) product = tfsm_product (left, right, NULL, NULL);
  g_autoptr (TfsmMachine) folded = tfsm_fold_product (left, right, NULL, NULL, NULL);
  guint64 counts[2];
  tfsm_count_unfolded (folded, &counts[0], &counts[1]);
  g_assert_cmpuint (counts[0], ==, product->states->len);
  g_assert_cmpuint (counts[1], ==, product->edges->len);
}

/* Whether @state of an untimed machine takes no input, and then speaks. */
static gboolean
only_waits_to_speak (const TfsmOutgoing *outgoing, TfsmId state)
{
  for (guint steps = 0; steps < outgoing->machine->states->len; steps++)
    {
      const TfsmEdge *step = tfsm_outgoing_timeout (outgoing, state);

      if (!step || outgoing->start[state + 1] - outgoing->start[state] > 1)
        return FALSE;
      if (tfsm_edge_speaks (step))
        return TRUE;
      state = step->target;
    }
  return FALSE;
}

/* The states of the minimal abstraction at which the clock must be 0 in a state of any machine
 * without silent delays. Sets @is_exact unless some silent loop may need one more. */
static guint
count_needed (const TfsmMachine *minimal, gboolean *is_exact)
{
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (minimal);
  g_autofree gboolean *needed = g_new0 (gboolean, minimal->states->len);
  TfsmId silence = tfsm_names_find (minimal->outputs, "");
  guint count = 0;

  needed[minimal->initial] = TRUE;
  for (TfsmId id = 0; id < minimal->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (minimal, id);

      needed[edge->target] |=
          edge->output != TFSM_HALF
          && !(edge->output == silence && only_waits_to_speak (outgoing, edge->target));
    }
  *is_exact = TRUE;
  for (TfsmId state = 0; state < minimal->states->len; state++)
    {
      const TfsmEdge *step = tfsm_outgoing_timeout (outgoing, state);

      count += needed[state] ? 1 : 0;
      for (guint i = 0; step && !tfsm_edge_speaks (step) && i < minimal->states->len; i++)
        {
          *is_exact &= step->target != state || step->source == state;
          step = tfsm_outgoing_timeout (outgoing, step->target);
        }
    }
  return count;
}

static void
minimizing (GRand *random)
{
  gboolean silent_delays = g_rand_boolean (random);
  g_autoptr (Reference) reference = random_machine (random, silent_delays);
  g_autoptr (Reference) disguised = reference_disguise (reference, random);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) larger = scaled (disguised);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (machine, NULL, NULL);
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (TfsmMachine) untimed = tfsm_minimize (abstraction, NULL, NULL);
  gboolean is_exact = FALSE;
  guint needed = count_needed (untimed, &is_exact);

  assert_behaves_as (minimal, reference);
  g_assert_cmpuint (minimal->states->len, <=, machine->states->len);
  if (!is_exact)
    return;

  g_autoptr (TfsmMachine) minimal_larger = tfsm_minimize (larger, NULL, NULL);
  g_assert_cmpuint (minimal->states->len, <=, needed);
  if (silent_delays)
    return;
  g_assert_cmpuint (minimal->states->len, ==, needed);
  g_assert_cmpuint (minimal_larger->states->len, ==, needed);
}

/* With constants of 10^9, nothing that lists ticks would end. */
static void
large_constants (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random, TRUE);
  g_autoptr (Reference) b = random_partner (a, random);
  g_autoptr (TfsmMachine) left = scaled (a);
  g_autoptr (TfsmMachine) right = scaled (b);
  g_autoptr (TfsmMachine) both = tfsm_intersect (left, right, NULL, NULL);
  g_autoptr (TfsmWitness) witness = NULL;
  g_autoptr (TfsmWitness) excess = NULL;

  g_assert_true (tfsm_find_witness (left, right, &witness, NULL, NULL));
  g_assert_cmpint (witness ? (int) witness->word->len : -1, ==,
                   reference_fewest_inputs (a, b, FALSE));
  g_assert_true (tfsm_find_uncontained (both, right, &excess, NULL, NULL));
  g_assert_null (excess);
}

static void
one_fault (GRand *random)
{
  g_autoptr (Reference) a = random_machine (random, TRUE);
  g_autoptr (TfsmMachine) left = reference_to_machine (a);
  g_autoptr (Reference) b = reference_from_machine (left);

  reference_mutate_waiting (b, random);

  g_autoptr (TfsmMachine) right = reference_to_machine (b);
  g_autoptr (TfsmDiff) diff = tfsm_diff_new (left, right, NULL, NULL);

  /* A deadline in place of a timeout is two statements. */
  g_assert_cmpuint (diff->changes->len, <=, 2);
  g_assert_true (diff->changes->len > 0 || reference_fewest_inputs (a, b, FALSE) < 0);
  for (guint i = 0; diff->witness && i < diff->changes->len; i++)
    {
      const TfsmChange *change = tfsm_diff_change (diff, i);
      TfsmTime until;
      g_autoptr (TfsmWord) word = tfsm_paths_word (diff->paths, change, &until);
      g_autofree char *of_a = word ? reference_trace (a, word, time_to_milli (until)) : NULL;
      g_autofree char *of_b = word ? reference_trace (b, word, time_to_milli (until)) : NULL;

      if (tfsm_change_is_deadline (change) || tfsm_edge_speaks (&change->edges[0]))
        g_assert_cmpstr (of_a, !=, of_b);
    }
}

static void
through_dot (GRand *random)
{
  g_autoptr (Reference) reference = random_machine (random, TRUE);
  g_autoptr (TfsmMachine) timed = reference_to_machine (reference);
  g_autoptr (TfsmMachine) machine =
      g_rand_boolean (random) ? tfsm_machine_ref (timed) : tfsm_abstract (timed, NULL, NULL);
  g_autoptr (GString) dot = tfsm_dot_write (machine);
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) read = tfsm_dot_read (dot->str, problems);
  g_autofree char *before = machine_to_text (machine);
  g_autofree char *after = machine_to_text (read);

  g_assert_cmpstr (after, ==, before);
}

typedef struct
{
  const char *path;
  void (*holds) (GRand *random);
  guint seeds;
} Property;

static void
test_property (gconstpointer data)
{
  const Property *property = data;

  for_seeds (seeds (property->seeds), property->holds);
}

int
main (int argc, char **argv)
{
  static const Property properties[] = {
    { "/waiting/runs-and-abstraction", runs_and_abstraction, 300 },
    { "/waiting/refine", refining, 300 },
    { "/waiting/equivalence-and-containment", comparing, 500 },
    { "/waiting/replay", replaying, 500 },
    { "/waiting/intersection", intersecting, 400 },
    { "/waiting/minimality", minimizing, 800 },
    { "/waiting/large-constants", large_constants, 400 },
    { "/waiting/diff", one_fault, 500 },
    { "/waiting/dot", through_dot, 100 },
  };

  g_test_init (&argc, &argv, NULL);
  for (guint i = 0; i < G_N_ELEMENTS (properties); i++)
    g_test_add_data_func (properties[i].path, &properties[i], test_property);
  return g_test_run ();
}

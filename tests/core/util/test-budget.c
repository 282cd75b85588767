#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/explicit/refine.h"
#include "core/explicit/regions.h"
#include "core/symbolic/conversion.h"
#include "core/symbolic/equivalence.h"
#include "core/symbolic/fold.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "core/symbolic/rebuild.h"
#include "core/symbolic/timed-product.h"
#include "core/util/error.h"
#include "core/util/partition.h"
#include "support/support.h"

#include <string.h>
#include <time.h>

static void
assert_over_limit (const TfsmMachine *result, GError **error, const char *limit)
{
  g_assert_null (result);
  g_assert_error (*error, TFSM_ERROR, TFSM_ERROR_LIMIT);
  assert_contains ((*error)->message, limit);
  g_clear_error (error);
}

static void
huge_abstraction_is_refused_without_being_built (void)
{
  g_autoptr (TfsmMachine) machine = machine_from_text ("initial a\na -> a t=1000000000000");
  GError *error = NULL;

  assert_over_limit (tfsm_abstract (machine, NULL, &error), &error, "5,000,000 states");
}

static void
limits_are_exact (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) m2 = paper_machine ("m2.tfsm");
  g_autoptr (TfsmMachine) busy =
      machine_from_text ("initial a\na -> a i/o\na -> a j/o\na -> a k/o\na -> a l/o");
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (m1, &(TfsmBudget){ 12 }, NULL);
  g_autoptr (TfsmMachine) product = tfsm_product (m1, m2, &(TfsmBudget){ 13 }, NULL);
  GError *error = NULL;

  g_assert_nonnull (abstraction);
  g_assert_nonnull (product);
  assert_over_limit (tfsm_abstract (m1, &(TfsmBudget){ 11 }, &error), &error, "11 states");
  assert_over_limit (tfsm_product (m1, m2, &(TfsmBudget){ 12 }, &error), &error, "12 states");
  assert_over_limit (tfsm_refine (product, &(TfsmBudget){ 2 }, &error), &error, "limit of");
  assert_over_limit (tfsm_abstract (busy, &(TfsmBudget){ 2 }, &error), &error, "8 transitions");
}

/* The algorithms that take a budget, each as a function of one machine that returns whether it
 * finished. Those of two machines get @other as the second, or else the same one twice. */
typedef gboolean (*Algorithm) (const TfsmMachine *machine,
                               const TfsmBudget *budget,
                               GError **error);

static const TfsmMachine *other;

#define ALGORITHM(name, Result, call)                                                              \
  static gboolean name (const TfsmMachine *m, const TfsmBudget *budget, GError **error)            \
  {                                                                                                \
    g_autoptr (Result) result = call;                                                              \
    return result != NULL;                                                                         \
  }

// clang-format off
ALGORITHM (regions, TfsmRegions, tfsm_regions_new (m, NULL, budget, error))
ALGORITHM (abstract, TfsmMachine, tfsm_abstract (m, budget, error))
ALGORITHM (refine, TfsmMachine, tfsm_refine (m, budget, error))
ALGORITHM (as_timed, TfsmMachine, tfsm_as_timed (m, budget, error))
ALGORITHM (untimed_product, TfsmMachine, tfsm_product (m, other ? other : m, budget, error))
ALGORITHM (timed_product, TfsmMachine, tfsm_timed_product (m, other ? other : m, budget, error))
ALGORITHM (intersect, TfsmMachine, tfsm_intersect (m, other ? other : m, budget, error))
ALGORITHM (intersect_paper, TfsmMachine, tfsm_intersect_paper (m, other ? other : m, budget, error))
ALGORITHM (quotient, TfsmQuotient, tfsm_quotient_new (m, TRUE, budget, error))
ALGORITHM (minimize, TfsmMachine, tfsm_minimize (m, budget, error))
ALGORITHM (minimize_untimed, TfsmMachine, tfsm_minimize_untimed (m, budget, error))
ALGORITHM (to_guards, TfsmMachine, tfsm_convert_to_guards (m, budget, error))
ALGORITHM (to_timeouts, TfsmMachine, tfsm_convert_to_timeouts (m, budget, error))
ALGORITHM (fold, TfsmMachine, tfsm_fold (m, NULL, budget, error))
// clang-format on

static gboolean
equivalence (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmWitness) witness = NULL;

  return tfsm_find_witness (machine, other ? other : machine, &witness, budget, error);
}

static gboolean
containment (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmWitness) witness = NULL;

  return tfsm_find_uncontained (machine, other ? other : machine, &witness, budget, error);
}

static gboolean
partition (const TfsmMachine *unused, const TfsmBudget *budget, GError **error)
{
  const TfsmArc chain[] = { { 0, 1, 0 }, { 1, 2, 0 } };
  g_autofree TfsmId *classes = tfsm_partition (3, chain, G_N_ELEMENTS (chain), 1, budget, error);

  return classes != NULL;
}

static gboolean
rebuild (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmQuotient) classes = tfsm_quotient_new (machine, TRUE, NULL, NULL);
  g_auto (TfsmRebuild) builder;

  tfsm_rebuild_init (&builder, classes, NULL);
  return tfsm_rebuild_write (&builder, 0, TFSM_FOREVER, TFSM_NONE, budget, error);
}

typedef struct
{
  const char *name;
  Algorithm run;
  const TfsmMachine *machine;
  const TfsmMachine *other;
} Case;

#define CASE(algorithm, ...) ((Case){ #algorithm " on " #__VA_ARGS__, algorithm, __VA_ARGS__ })

static void
assert_cancelled (const Case *one, GCancellable *cancellable)
{
  g_autoptr (GError) error = NULL;

  other = one->other;
  g_test_message ("%s", one->name);
  g_assert_false (one->run (one->machine, &(TfsmBudget){ 0, cancellable }, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
}

static void
every_algorithm_can_be_cancelled (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (TfsmMachine) untimed = paper_machine ("m.abstract.fsm");
  g_autoptr (TfsmMachine) timed =
      machine_from_text ("initial a\na -> b [0,1): i/x\na -> a [1,2): i/y\na -> b t=3\nb -> a i/x");
  g_autoptr (TfsmMachine) converted = machine_from_text ("initial a\na -> b i/x\nb -> a i/y");
  const Case cases[] = {
    CASE (regions, timed),
    CASE (abstract, timed),
    CASE (refine, untimed),
    CASE (as_timed, untimed),
    CASE (untimed_product, timed),
    CASE (timed_product, timed),
    CASE (intersect, timed),
    CASE (intersect, untimed),
    CASE (intersect_paper, timed),
    CASE (quotient, timed),
    CASE (minimize, timed),
    CASE (minimize_untimed, untimed),
    CASE (to_guards, timed),
    CASE (to_guards, converted),
    CASE (to_timeouts, timed),
    CASE (to_timeouts, converted),
    CASE (fold, timed),
    CASE (equivalence, timed),
    CASE (containment, timed),
    CASE (partition, NULL),
    CASE (rebuild, timed),
  };

  g_cancellable_cancel (cancellable);
  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_assert_true (cases[i].run (cases[i].machine, NULL, NULL));
      assert_cancelled (&cases[i], cancellable);
    }
}

/* The machine of the statements in @pattern for each number below @size, where K stands for that
 * number and N for the next, modulo @size. */
static TfsmMachine *
repeat (const char *pattern, guint size)
{
  g_autoptr (GString) text = g_string_new ("initial s0\n");

  for (guint k = 0; k < size; k++)
    for (const char *at = pattern; *at; at++)
      if (*at == 'K' || *at == 'N')
        g_string_append_printf (text, "%u", *at == 'K' ? k : (k + 1) % size);
      else
        g_string_append_c (text, *at);
  return machine_from_text (text->str);
}

typedef struct
{
  GCancellable *cancellable;
  clock_t cancelled_at;
} Canceller;

static gpointer
cancel_soon (gpointer data)
{
  Canceller *canceller = data;

  g_usleep (G_USEC_PER_SEC / 5);
  canceller->cancelled_at = clock ();
  g_cancellable_cancel (canceller->cancellable);
  return NULL;
}

/* Each case would take seconds. Processor time is measured, so a busy computer does no harm. */
static void
long_work_stops_soon_after_it_is_cancelled (void)
{
  g_autoptr (TfsmMachine) wide = repeat ("s0 -> s0 [K,∞): iK/o\n", 5000);
  g_autoptr (TfsmMachine) shared =
      repeat ("sK -> sN a/oK\nsK -> c t=1\nc -> sK [K0,K5): b/o\n", 3500);
  g_autoptr (TfsmMachine) counts_a = repeat ("sK -> sN a/o\nsK -> sK b/o\nsK -> sK aK/o\n", 2200);
  g_autoptr (TfsmMachine) counts_b = repeat ("sK -> sK a/o\nsK -> sN b/o\nsK -> sK bK/o\n", 2200);
  g_autoptr (TfsmMachine) even = repeat ("sK -> sN t=2\nsK -> sN a/o\n", 60000);
  g_autoptr (TfsmMachine) odd =
      repeat ("sK -> rN t=1\nsK -> sN a/o\nrK -> rN t=2\nrK -> sN a/o\n", 60000);
  g_autoptr (TfsmMachine) few = repeat ("sK -> sN a/o\nsK -> sK b/o\nsK -> sK [K,K]: c/o\n", 2200);
  g_autoptr (TfsmMachine) many =
      repeat ("sK -> sK a/o\nsK -> sN b/o\nsK -> sK c/o\nsK -> sK dK/o\n", 2200);
  g_autoptr (TfsmMachine) ring = repeat ("sK -> sN ½/½\ns0 -> sK iK/o\n", 20000);
  g_autoptr (TfsmMachine) slow = machine_from_text ("initial a\na -> a i/o\na -> a t=2400000");
  const Case cases[] = {
    CASE (abstract, slow),
    CASE (untimed_product, slow),
    CASE (intersect_paper, slow),
    CASE (refine, ring),
    CASE (timed_product, counts_a, counts_b),
    CASE (intersect, counts_a, counts_b),
    CASE (minimize, shared),
    CASE (to_guards, shared),
    CASE (to_timeouts, wide),
    CASE (equivalence, even, odd),
    CASE (containment, few, many),
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autoptr (GCancellable) cancellable = g_cancellable_new ();
      Canceller canceller = { cancellable, 0 };
      GThread *thread = g_thread_new ("canceller", cancel_soon, &canceller);

      assert_cancelled (&cases[i], cancellable);
      g_thread_join (thread);
      g_assert_cmpint (clock () - canceller.cancelled_at, <, CLOCKS_PER_SEC);
    }
}

static void
generated_names_stay_distinct_and_short_enough_to_read_back (void)
{
  g_autofree char *half = g_strnfill (500, 'x');
  g_autofree char *text =
      g_strdup_printf ("initial %sé1%s\n%sé1%s -> %sé2%s t=1", half, half, half, half, half, half);
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (TfsmMachine) product = tfsm_product (machine, machine, NULL, NULL);
  g_autofree char *written = machine_to_text (product);
  g_autoptr (TfsmMachine) again = machine_from_text (written);

  g_assert_true (g_utf8_validate (written, -1, NULL));
  g_assert_cmpuint (again->states->len, ==, 6);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/budget/huge-abstraction-is-refused-without-being-built",
                   huge_abstraction_is_refused_without_being_built);
  g_test_add_func ("/budget/limits-are-exact", limits_are_exact);
  g_test_add_func ("/budget/every-algorithm-can-be-cancelled", every_algorithm_can_be_cancelled);
  g_test_add_func ("/budget/long-work-stops-soon-after-it-is-cancelled",
                   long_work_stops_soon_after_it_is_cancelled);
  g_test_add_func ("/budget/generated-names-stay-distinct-and-short-enough-to-read-back",
                   generated_names_stay_distinct_and_short_enough_to_read_back);
  return g_test_run ();
}

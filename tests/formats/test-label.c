#include "formats/text/label.h"
#include "support/support.h"

#include <string.h>

#define LARGEST_BOUND 6

static TfsmGuard
read_guard (const char *constraint)
{
  g_autofree char *text = g_strconcat (constraint, ": i/o", NULL);
  g_autoptr (GError) error = NULL;
  g_auto (TfsmLabel) label;

  tfsm_label_init (&label);
  if (!tfsm_label_read (text, TFSM_TIMED, &label, &error))
    g_error ("%s: %s", text, error->message);
  g_assert_true (label.guarded && !label.is_timeout);
  g_assert_cmpstr (label.input->str, ==, "i");
  g_assert_cmpstr (label.output->str, ==, "o");
  return label.guard;
}

static void
constraints_are_intervals (void)
{
  static const char *const cases[][2] = {
    { "x<3", "[0,3)" },
    { "x<=3", "[0,3]" },
    { "x ≤ 3", "[0,3]" },
    { "x>3", "(3,∞)" },
    { "x>=3", "[3,∞)" },
    { "x≥0", "[0,∞)" },
    { "x=2", "[2,2]" },
    { "x==2", "[2,2]" },
    { "2==x", "[2,2]" },
    { "3>x", "[0,3)" },
    { "1<=x<3", "[1,3)" },
    { "5>=x>1", "(1,5]" },
    { " 1 <\tX\u00A0<= 3 ", "(1,3]" },
    { "x>=1 && x<3", "[1,3)" },
    { "x<3&x>=1", "[1,3)" },
    { "1<x AND x<3", "(1,3)" },
    { "x>1∧x<9∧x<3", "(1,3)" },
    { "((x>=1) && (x<3))", "[1,3)" },
    { "(1<=x<3)", "[1,3)" },
    { "x<inf", "[0,∞)" },
    { "2<x<=+∞", "(2,∞)" },
    { "oo>x>=2", "[2,∞)" },
    { "c<3", "[0,3)" },
    { "t<3", "[0,3)" },
    { "t==2", "[2,2]" },
    { "x<3.0", "[0,3)" },
    { "x<=1000000000000", "[0,1000000000000]" },
    { "3<x<2", "(3,2)" },
    { "x<0", "[0,0)" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_autofree char *interval = tfsm_guard_to_string (read_guard (cases[i][0]));

      g_assert_cmpstr (interval, ==, cases[i][1]);
    }
}

static void
wrong_constraints_have_a_place_and_a_cause (void)
{
  static const struct
  {
    const char *text;
    guint column;
    const char *cause;
  } cases[] = {
    { "x<1.5: i/o", 3, "finer time unit" },
    { "0.5<x: i/o", 1, "finer time unit" },
    { "x < 1,5: i/o", 5, "finer time unit" },
    { "x<30.000: i/o", 3, "decimals or thousands" },
    { "x>-1: i/o", 3, "negative" },
    { "x<1000000000001: i/o", 3, "10^12" },
    { "x>1 && y<3: i/o", 8, "one clock" },
    { "x>1 && c<3: i/o", 8, "one clock" },
    { "y<3: i/o", 1, "the clock x" },
    { "x1<3: i/o", 1, "the clock x" },
    { "1<3: i/o", 3, "the clock x" },
    { "x>1 && : i/o", 8, "the clock x" },
    { "x<y: i/o", 3, "a whole number" },
    { "x<: i/o", 3, "a whole number" },
    { "x-y<3: i/o", 2, "one of <" },
    { "x!=2: i/o", 2, "cannot leave out a value" },
    { "2 ≠ x: i/o", 3, "cannot leave out a value" },
    { "x<1 || x>2: i/o", 5, "no “or”" },
    { "x<1 or x>2: i/o", 5, "no “or”" },
    { "1<x>3: i/o", 4, "the same way" },
    { "x>inf: i/o", 1, "cannot begin at ∞" },
    { "t=2: i/o", 1, "begins a timeout" },
    { "(x<3: i/o", 5, "“)”" },
    { "x<3<5: i/o", 4, "“:”" },
    { "x<3 i/o", 5, "“:”" },
    { "x < 3", 6, "“:”" },
    { "x<3: i", 7, "“/”" },
    { "x<3:", 5, "an input" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      const char *text = cases[i].text;
      g_auto (TfsmScanner) scanner = { text, text, text + strlen (text), NULL };
      g_auto (TfsmLabel) label;

      g_test_message ("%s", text);
      tfsm_label_init (&label);
      g_assert_false (tfsm_scan_label (&scanner, &label));
      assert_contains (scanner.error, cases[i].cause);
      g_assert_cmpuint (tfsm_scanner_column (&scanner), ==, cases[i].column);
    }
}

static void
a_comparison_without_a_colon_or_in_quotes_is_a_name (void)
{
  static const char *const cases[][2] = {
    { "x<3/o", "x<3" },           { "t=2/o", "t=2" },         { "x<3/\"a: b\"", "x<3" },
    { "\"x<3: i\"/o", "x<3: i" }, { "“x<3: i”/o", "x<3: i" }, { "[0,1) “x<3: i”/o", "x<3: i" },
    { "[0,1): x<3/o", "x<3" },    { "x<1: x<3/o", "x<3" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    {
      g_auto (TfsmLabel) label;

      tfsm_label_init (&label);
      label.version = 1;
      g_assert_true (tfsm_label_read (cases[i][0], TFSM_TIMED, &label, NULL));
      g_assert_cmpstr (label.input->str, ==, cases[i][1]);
    }
}

static const char *const signs[] = { "<", "<=", "≤", ">", ">=", "≥", "=", "==" };

static gboolean
evaluate (double left, int sign, double right)
{
  const gboolean results[] = { (left < right), left <= right, left <= right, (left > right),
                               left >= right,  left >= right, left == right, left == right };

  return results[sign];
}

static void
append_token (GString *text, GRand *random, const char *token)
{
  g_string_append_printf (text, "%*s%s", g_rand_int_range (random, 0, 3), "", token);
}

static int
append_bound (GString *text, GRand *random)
{
  int bound = g_rand_int_range (random, 0, LARGEST_BOUND + 1);

  append_token (text, random, (char[]){ (char) ('0' + bound), '\0' });
  return bound;
}

/* Appends a comparison, and clears @holds[n] if it is false at the clock value n/2. */
static void
append_comparison (GString *text, GRand *random, gboolean *holds, int n_values)
{
  gboolean has_left = g_rand_boolean (random);
  gboolean has_right = !has_left || g_rand_boolean (random);
  int first_sign = has_left && has_right ? 3 * g_rand_int_range (random, 0, 2) : 0;
  int end_sign = has_left && has_right ? first_sign + 3 : (int) G_N_ELEMENTS (signs);

  if (has_left)
    {
      int bound = append_bound (text, random);
      int sign = g_rand_int_range (random, first_sign, end_sign);

      append_token (text, random, signs[sign]);
      for (int n = 0; n < n_values; n++)
        holds[n] &= evaluate (bound, sign, n / 2.0);
    }
  append_token (text, random, "x");
  if (has_right)
    {
      int sign = g_rand_int_range (random, first_sign, end_sign);

      append_token (text, random, signs[sign]);

      int bound = append_bound (text, random);
      for (int n = 0; n < n_values; n++)
        holds[n] &= evaluate (n / 2.0, sign, bound);
    }
}

static void
check_constraint (GRand *random)
{
  static const char *const conjunctions[] = { "&&", "&", "∧", " and" };
  g_autoptr (GString) text = g_string_new (NULL);
  gboolean holds[2 * LARGEST_BOUND + 4];
  int n_values = G_N_ELEMENTS (holds);

  for (int n = 0; n < n_values; n++)
    holds[n] = TRUE;
  append_comparison (text, random, holds, n_values);
  for (int more = g_rand_int_range (random, 0, 3); more > 0; more--)
    {
      append_token (text, random,
                    conjunctions[g_rand_int_range (random, 0, G_N_ELEMENTS (conjunctions))]);
      append_comparison (text, random, holds, n_values);
    }

  TfsmGuard guard = read_guard (text->str);
  for (int n = 0; n < n_values; n++)
    if (tfsm_guard_holds (guard, n) != holds[n])
      g_error ("%s is misread at x = %g", text->str, n / 2.0);
}

static void
a_constraint_holds_where_its_comparisons_do (void)
{
  for_seeds (5000, check_constraint);
}

static void
the_input_of_a_partly_typed_label_follows_its_guard (void)
{
  static const char *const cases[][2] = {
    { "", "" },      { " pu", "pu" },      { "[0,", NULL },           { "(", NULL },
    { "[0,1)", "" }, { "]0,1[ pu", "pu" }, { "[0,1) : p", "p" },      { "x<3", "x<3" },
    { "x<3:", "" },  { "1≤x: p/", "p/" },  { "(x<3) & x>1: p", "p" }, { "\"x<3: i", "\"x<3: i" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (cases); i++)
    g_assert_cmpstr (tfsm_label_skip_guard (cases[i][0]), ==, cases[i][1]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/label/constraints-are-intervals", constraints_are_intervals);
  g_test_add_func ("/label/wrong-constraints-have-a-place-and-a-cause",
                   wrong_constraints_have_a_place_and_a_cause);
  g_test_add_func ("/label/a-comparison-without-a-colon-or-in-quotes-is-a-name",
                   a_comparison_without_a_colon_or_in_quotes_is_a_name);
  g_test_add_func ("/label/a-constraint-holds-where-its-comparisons-do",
                   a_constraint_holds_where_its_comparisons_do);
  g_test_add_func ("/label/the-input-of-a-partly-typed-label-follows-its-guard",
                   the_input_of_a_partly_typed_label_follows_its_guard);
  return g_test_run ();
}

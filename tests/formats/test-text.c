#include "core/model/notation.h"
#include "formats/encoding.h"
#include "formats/text/reader.h"
#include "formats/text/word-reader.h"
#include "support/reference.h"
#include "support/support.h"

#include <string.h>

static void
assert_rewritten (const char *text, const char *expected)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autofree char *written = machine_to_text (machine);

  g_assert_cmpstr (written, ==, expected);
}

static void
comments_and_drawing_data_survive (void)
{
  const char *text = "# top\n\n"
                     "tfsm 1  # header\n"
                     "name \"A # B\"\n"
                     "inputs unused i\n"
                     "outputs o\n"
                     "# before initial\n"
                     "initial b\n"
                     "state a @ x=1.5 y=-80 colour=\"dark # red\"  # here\n"
                     "state b\n"
                     "\n# edges\n"
                     "b -> a (2,2): i/o @ bend=-20 dx=3 dy=4\n"
                     "b -> b t=0 @ angle=90  # wrong\n"
                     "b -> b t=3\n"
                     "# end\n";

  assert_rewritten (text, text);
}

static void
styles_and_splines_survive (void)
{
  static const char *const names[] = { "plain", "compact", "compact-full", "compact-short" };
  static const TfsmStyle styles[] = { TFSM_STYLE_PLAIN, TFSM_STYLE_COMPACT, TFSM_STYLE_COMPACT_FULL,
                                      TFSM_STYLE_COMPACT_SHORT };
  static const float numbers[] = { 0, 90, 0, 45, 0, 12, -7.5F, 30, 7, 60, 0, 78 };

  for (guint i = 0; i < G_N_ELEMENTS (names); i++)
    {
      g_autofree char *text =
          g_strdup_printf ("tfsm 1 @ style=%s\ninputs i\noutputs o\n"
                           "a -> b i/o @ spline=0,90,0,45,0,12,-7.5,30,7,60,0,78\n",
                           names[i]);
      g_autoptr (TfsmMachine) machine = machine_from_text (text);
      GBytes *spline = tfsm_machine_edge (machine, 0)->notes->spline;

      g_assert_cmpuint (machine->notes[TFSM_PART_HEADER]->drawing.style, ==, styles[i]);
      g_assert_cmpmem (g_bytes_get_data (spline, NULL), g_bytes_get_size (spline), numbers,
                       sizeof numbers);
      assert_rewritten (text, text);
    }
}

static void
styles_and_splines_of_another_form_are_kept_and_not_used (void)
{
  static const char *const items[][2] = {
    { "style=dashed", "spline=true" },
    { "style=", "spline=" },
    { "style=Compact", "spline=1,2,3,4,5,6" },
    { "style=compact-", "spline=1,2,3,4,5,6,7,8,9,10,11,12,13,14" },
    { "style=\"compact\"", "spline=1,2,3,4,5,6,7,8,9,10,11,12," },
    { "style=plain,compact", "spline=1,2,3,4,5,6,7,8,9,10,11,nan" },
    { "style", "spline=1,2,3,4,5,6,7,8,9,10,11,1e9" },
  };

  for (guint i = 0; i < G_N_ELEMENTS (items); i++)
    {
      g_autofree char *text = g_strdup_printf (
          "tfsm 1 @ %s\ninputs i\noutputs o\na -> b i/o @ %s\n", items[i][0], items[i][1]);
      g_autoptr (TfsmMachine) machine = machine_from_text (text);

      g_assert_cmpuint (machine->notes[TFSM_PART_HEADER]->drawing.style, ==, TFSM_STYLE_AUTOMATIC);
      g_assert_null (tfsm_machine_edge (machine, 0)->notes->spline);
      assert_rewritten (text, text);
    }
}

static void
comments_of_statements_that_are_not_written_survive (void)
{
  assert_rewritten ("# one\na -> a t=∞ # two\nstate a # three\nstate a # four",
                    "tfsm 1\n# one\n# two\nstate a  # three  # four\n");
}

static void
declared_order_holds_wherever_it_stands (void)
{
  assert_rewritten ("a -> a j/y\ninputs i, j\noutputs x y\ninitial a",
                    "tfsm 1\ninputs i j\noutputs x y\ninitial a\na -> a j/y\n");
}

static void
content_decides_the_kind (void)
{
  assert_rewritten ("a -> a i/o\na -> a ½/½",
                    "fsm 1\ninputs i\noutputs o\na -> a i/o\na -> a ½/½\n");
  assert_rewritten ("", "tfsm 1\n");
}

static char *
random_name (GRand *random)
{
  static const char *const pieces[] = {
    "a",  "state", "initial", "t", "t=1", "timeout", "tfsm", "inf", "1",      " ",      "\"",  "\\",
    "\n", "\t",    "#",       "@", "->",  "-",       ">",    "→",   "“",      "”",      "/",   ":",
    ",",  ";",     "(",       "]", "=",   "½x",      "Ж",    "状",  "\u00A0", "\uFEFF", "<&>", "%s",
  };
  GString *name = g_string_new (NULL);

  for (int count = g_rand_int_range (random, 0, 4); count > 0; count--)
    g_string_append (name, pieces[g_rand_int_range (random, 0, G_N_ELEMENTS (pieces))]);
  return g_string_free (name, FALSE);
}

static TfsmId
add_random_name (GRand *random, TfsmMachine *machine, TfsmNames *names)
{
  g_autofree char *name = random_name (random);

  return names ? tfsm_names_add (names, name) : tfsm_machine_add_state (machine, name);
}

static void
assert_same_names (const TfsmNames *a, const TfsmNames *b)
{
  g_assert_cmpuint (tfsm_names_count (a), ==, tfsm_names_count (b));
  for (TfsmId id = 0; id < tfsm_names_count (a); id++)
    g_assert_cmpstr (tfsm_names_get (a, id), ==, tfsm_names_get (b, id));
}

static void
check_round_trip (GRand *random)
{
  g_autoptr (TfsmMachine) machine = tfsm_machine_new (TFSM_TIMED);

  machine->name = random_name (random);
  for (int count = g_rand_int_range (random, 0, 6); count > 0; count--)
    {
      TfsmId target = add_random_name (random, machine, NULL);
      TfsmId source = g_rand_boolean (random) ? target : add_random_name (random, machine, NULL);
      TfsmId input = add_random_name (random, machine, machine->inputs);
      TfsmId output = add_random_name (random, machine, machine->outputs);
      TfsmGuard guard = { g_rand_int_range (random, 0, 9), g_rand_boolean (random)
                                                               ? TFSM_FOREVER
                                                               : g_rand_int_range (random, -1, 9) };
      const TfsmEdge edges[] = { tfsm_edge_timeout (source, target, guard.first),
                                 tfsm_edge_unguarded (source, target, input, output),
                                 tfsm_edge_guarded (source, target, guard, input, output) };

      tfsm_machine_add_edge (machine, edges[g_rand_int_range (random, 0, 3)]);
    }
  if (g_rand_boolean (random))
    machine->initial = add_random_name (random, machine, NULL);

  g_autofree char *text = machine_to_text (machine);
  g_autoptr (TfsmMachine) again = machine_from_text (text);
  g_assert_cmpstr (again->name, ==, machine->name);
  g_assert_cmpuint (again->initial, ==, machine->initial);
  assert_same_names (again->state_names, machine->state_names);
  assert_same_names (again->inputs, machine->inputs);
  assert_same_names (again->outputs, machine->outputs);
  g_assert_cmpuint (again->edges->len, ==, machine->edges->len);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    g_assert_cmpmem (
        tfsm_machine_edge (again, id), G_STRUCT_OFFSET (TfsmEdge, guard) + sizeof (TfsmGuard),
        tfsm_machine_edge (machine, id), G_STRUCT_OFFSET (TfsmEdge, guard) + sizeof (TfsmGuard));
  assert_rewritten (text, text);
}

static void
writing_then_reading_changes_nothing (void)
{
  for_seeds (5000, check_round_trip);
}

static void
typed_files_are_the_running_example (void)
{
  g_autoptr (GDir) folder = g_dir_open (SOURCE_ROOT "/tests/data/typed", 0, NULL);
  g_autoptr (TfsmMachine) m = paper_machine ("m.tfsm");
  guint count = 0;

  for (const char *name; (name = g_dir_read_name (folder)); count++)
    {
      g_autofree char *path = g_strconcat ("tests/data/typed/", name, NULL);
      g_autoptr (TfsmMachine) typed = machine_from_file (path);

      /* With no guard, the first transition holds for as long as its state. */
      if (!tfsm_machine_edge (typed, 0)->guarded)
        *tfsm_machine_edge (typed, 0) = tfsm_edge_guarded (0, 0, (TfsmGuard){ 0, 1 }, 0, 0);
      assert_isomorphic (typed, m);
    }
  g_assert_cmpuint (count, ==, 5);
}

static void
assert_refused (const char *text, guint line, guint column, const char *cause)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();

  g_assert_null (tfsm_text_read (text, problems));
  g_assert_cmpuint (problems->len, ==, 1);

  const TfsmProblem *problem = problems->pdata[0];
  assert_contains (problem->message, cause);
  g_assert_cmpuint (problem->line, ==, line);
  g_assert_cmpuint (problem->column, ==, column);
}

static void
errors_name_the_place_and_the_cause (void)
{
  assert_refused ("tfsm 3\nanything at all", 1, 6, "later format version");
  assert_refused ("a -> b [0,1.5): i/o", 1, 11, "finer time unit");
  assert_refused ("a -> b [0,1,5): i/o", 1, 12, "finer time unit");
  assert_refused ("a -> b t=30.000", 1, 10, "decimals or thousands");
  assert_refused ("\r\né -> b t=1000000000001", 2, 10, "10^12");
  assert_refused ("a -> b t=99999999999999999999999999", 1, 10, "10^12");
  assert_refused ("a -> b t=-1", 1, 10, "negative");
  assert_refused ("a -> b [0,1): i", 1, 16, "“/”");
  assert_refused ("a -> b", 1, 7, "a label");
  assert_refused ("a -> \"b i/o", 1, 6, "never closed");
  assert_refused ("a -> b i/o extra", 1, 12, "“extra”");
  assert_refused ("a b i/o", 1, 1, "an edge such as");
  assert_refused ("state ½", 1, 7, "reserved");
  assert_refused ("tfsm 1\na -> b ½/½", 2, 8, "reserved");
  assert_refused ("fsm 1\na -> b [0,1): i/o", 2, 8, "no guards");
  assert_refused ("fsm 1\na -> b t=1", 2, 8, "no timeouts");
  assert_refused ("initial a\ninitial b", 2, 1, "line 1 names another");
  assert_refused ("state a @ x=nan", 1, 13, "a number");
}

static void
a_constraint_needs_a_target_before_it_and_a_colon_after_it (void)
{
  assert_rewritten ("a -> b 1<=x<3: i/o @ bend=5 # c: d\na -> b: x>=3: i/o",
                    "tfsm 1\ninputs i\noutputs o\n"
                    "a -> b [1,3): i/o @ bend=5  # c: d\na -> b [3,∞): i/o\n");
  assert_rewritten ("a -> x<3: i/o", "tfsm 1\ninputs i\noutputs o\na -> x<3 i/o\n");
  assert_rewritten ("a -> b x<3/o # c: d", "tfsm 1\ninputs x<3\noutputs o\na -> b x<3/o  # c: d\n");
  assert_rewritten ("a -> b t=2 # c: d", "tfsm 1\na -> b t=2  # c: d\n");
  assert_refused ("a -> b x≤1.5: i/o", 1, 10, "finer time unit");
  assert_refused ("fsm 1\na -> b x<3: i/o", 2, 8, "no guards");
}

static void
comments_of_other_languages_are_explained (void)
{
  assert_refused ("// door\ntfsm 1", 1, 1, "comments begin with “#”");
  assert_refused ("tfsm 1\n  /* door */", 2, 3, "comments begin with “#”");
  assert_refused ("a -> b i/o // door", 1, 12, "comments begin with “#”");
}

static void
all_errors_are_reported_in_one_go (void)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();

  g_assert_null (tfsm_text_read ("a -> b\na -> b i/o\nnonsense\ra -> b t=x", problems));
  g_assert_cmpuint (problems->len, ==, 3);
  g_assert_cmpuint (((TfsmProblem *) problems->pdata[2])->line, ==, 4);
}

static void
names_may_have_1024_bytes_and_no_more (void)
{
  g_autofree char *name = g_strnfill (1024, 'n');
  g_autofree char *longest = g_strdup_printf ("%s -> \"%s\" t=1000000000000", name, name);
  g_autofree char *bare = g_strdup_printf ("state %sn", name);
  g_autofree char *quoted = g_strdup_printf ("state \"%sn\"", name);
  g_autoptr (TfsmMachine) machine = machine_from_text (longest);

  g_assert_cmpuint (machine->states->len, ==, 1);
  assert_refused (bare, 1, 7, "1,024 bytes");
  assert_refused (quoted, 1, 7, "1,024 bytes");
}

static void
assert_decoded (const char *bytes, gssize length, const char *expected, guint n_problems)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autofree char *text = tfsm_decode (g_string_new_len (bytes, length), problems);

  g_assert_cmpstr (text, ==, expected);
  g_assert_cmpuint (problems->len, ==, n_problems);
}

static void
encodings_are_recognized_and_a_guess_is_announced (void)
{
  assert_decoded ("\xEF\xBB\xBFx", 4, "x", 0);
  assert_decoded ("\xFE\xFF\0x\0\xBD", 6, "x½", 0);
  assert_decoded ("x\0\xBD\0", 4, "x½", 0);
  assert_decoded ("x\xBD\x93", 3, "x½“", 1);
  assert_decoded ("∞\xBD", 4, NULL, 1);
  assert_decoded ("xy\0z", 4, NULL, 1);
  assert_decoded ("\xFF\xFEx", 3, NULL, 1);
}

static void
assert_word_refused (const char *text, guint expected_column, const char *cause)
{
  g_autoptr (GError) error = NULL;
  guint column = 0;

  g_assert_null (tfsm_word_read (text, &(TfsmTime){ 0, 0 }, &column, &error));
  assert_contains (error->message, cause);
  g_assert_cmpuint (column, ==, expected_column);
}

static void
words_are_read_exactly_or_refused (void)
{
  g_autoptr (TfsmWord) word =
      word_from_text (" (i, .50) , (\"a b\",2) (i,1000000000000.000000001)");
  g_autofree char *text = tfsm_word_to_string (word);

  g_assert_cmpstr (text, ==, "(i,0.5)(\"a b\",2)(i,1000000000000.000000001)");
  assert_word_refused ("(i,2)(i,1)", 9, "before the previous");
  assert_word_refused ("(i,0,5)", 5, "decimal point");
  assert_word_refused ("(i,0.0000000001)", 15, "9 decimal places");
  assert_word_refused ("(i,-1)", 4, "negative");
  assert_word_refused ("(i,1e3)", 5, "“)”");
  assert_word_refused ("(i,99999999999999999999)", 4, "limit");
  assert_word_refused ("i", 1, "such as");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/text/comments-and-drawing-data-survive", comments_and_drawing_data_survive);
  g_test_add_func ("/text/styles-and-splines-survive", styles_and_splines_survive);
  g_test_add_func ("/text/styles-and-splines-of-another-form-are-kept-and-not-used",
                   styles_and_splines_of_another_form_are_kept_and_not_used);
  g_test_add_func ("/text/comments-of-statements-that-are-not-written-survive",
                   comments_of_statements_that_are_not_written_survive);
  g_test_add_func ("/text/declared-order-holds-wherever-it-stands",
                   declared_order_holds_wherever_it_stands);
  g_test_add_func ("/text/content-decides-the-kind", content_decides_the_kind);
  g_test_add_func ("/text/writing-then-reading-changes-nothing",
                   writing_then_reading_changes_nothing);
  g_test_add_func ("/text/typed-files-are-the-running-example",
                   typed_files_are_the_running_example);
  g_test_add_func ("/text/errors-name-the-place-and-the-cause",
                   errors_name_the_place_and_the_cause);
  g_test_add_func ("/text/a-constraint-needs-a-target-before-it-and-a-colon-after-it",
                   a_constraint_needs_a_target_before_it_and_a_colon_after_it);
  g_test_add_func ("/text/comments-of-other-languages-are-explained",
                   comments_of_other_languages_are_explained);
  g_test_add_func ("/text/all-errors-are-reported-in-one-go", all_errors_are_reported_in_one_go);
  g_test_add_func ("/text/names-may-have-1024-bytes-and-no-more",
                   names_may_have_1024_bytes_and_no_more);
  g_test_add_func ("/text/encodings-are-recognized-and-a-guess-is-announced",
                   encodings_are_recognized_and_a_guess_is_announced);
  g_test_add_func ("/text/words-are-read-exactly-or-refused", words_are_read_exactly_or_refused);
  return g_test_run ();
}

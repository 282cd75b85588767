#include "export/dot.h"
#include "formats/dot/graph.h"
#include "formats/dot/reader.h"
#include "support/reference.h"
#include "support/support.h"

#include <string.h>

#define START "__start0 [shape=none]; __start0 -> a; "

static void
assert_reads (const char *body, const char *expected)
{
  g_autofree char *dot = g_strdup_printf ("digraph { %s }", body);
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) machine = tfsm_dot_read (dot, problems);
  g_autoptr (TfsmMachine) wanted = machine_from_text (expected);

  g_assert_cmpstr (problems->len ? ((TfsmProblem *) problems->pdata[0])->message : "", ==, "");

  g_autofree char *found_text = machine_to_text (machine);
  g_autofree char *wanted_text = machine_to_text (wanted);
  g_assert_cmpstr (found_text, ==, wanted_text);
}

static void
assert_refuses (const char *dot, guint line, const char *cause)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();

  g_assert_null (tfsm_dot_read (dot, problems));
  assert_contains (((TfsmProblem *) problems->pdata[0])->message, cause);
  g_assert_cmpuint (((TfsmProblem *) problems->pdata[0])->line, ==, line);

  /* No failure may spoil the next file. */
  assert_reads (START "a -> a [label=\"i/o\"]", "initial a\na -> a i/o");
}

static void
labels_split_at_the_first_slash (void)
{
  assert_reads (START "a -> a [label=\"SYN(V,0) / A / B|C\"]",
                "initial a\na -> a \"SYN(V,0)\"/\"A / B|C\"");
  assert_reads (START "a -> a [label=\"i/\\nj/o\"]", "initial a\na -> a i/\"\"\na -> a j/o");
}

static void
html_labels_join_inputs (void)
{
  static const char expected[] = "initial a\na -> a i/\"x / <y>\"\na -> a j/\"x / <y>\"";

  assert_reads (START "a -> a [label=<i | j<br />x / &lt;y&gt;>]", expected);
  assert_reads (START "a -> a [label=<<table border=\"0\">\n<tr><td>i|j</td> <td>/</td>"
                      "<td>x / &lt;y&gt;</td></tr></table>>]",
                expected);
}

static void
our_notation_is_understood (void)
{
  assert_reads (START "a -> a [label=\"(1,inf): i/o\"]; a -> b [label=\"t=2\"]",
                "initial a\na -> a (1,∞): i/o\na -> b t=2");
  assert_reads (START "a -> a [label=\"½/½\"]", "fsm 1\ninitial a\na -> a ½/½");
}

static void
constraints_from_other_tools_are_guards (void)
{
  assert_reads (START "a -> a [label=\"x<3: i/o\\nx >= 3 && x < 5 : i / p\"]",
                "initial a\na -> a [0,3): i/o\na -> a [3,5): i/p");
  assert_reads (START "a -> a [label=<x&lt;3: i/o>]", "initial a\na -> a [0,3): i/o");
  assert_refuses ("digraph {\na -> a [label=\"x<1.5: i/o\"] }", 2, "finer time unit");
  assert_refuses ("digraph {\na -> a [label=\"x<3 && y>1: i/o\"] }", 2, "one clock");
}

static void
assert_is_input (const char *attributes, const char *input, guint n_warnings)
{
  g_autofree char *dot =
      g_strdup_printf ("digraph { %s " START "a -> a [label=\"%s/o\"] }", attributes, input);
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) machine = tfsm_dot_read (dot, problems);

  g_assert_nonnull (machine);
  g_assert_false (tfsm_machine_edge (machine, 0)->guarded);
  g_assert_cmpstr (tfsm_machine_input_name (machine, tfsm_machine_edge (machine, 0)->input), ==,
                   input);
  g_assert_cmpuint (problems->len, ==, n_warnings);
}

static void
comparisons_in_our_files_or_without_the_clock_are_names (void)
{
  assert_is_input ("tfsm_kind=tfsm; tfsm_inputs=\"\\\"x<3: i\\\"\";", "x<3: i", 0);
  assert_is_input ("tfsm_kind=tfsm;", "x<3: i", 1);
  assert_is_input ("tfsm_kind=tfsm;", "x!=1.5: i", 1);
  assert_is_input ("", "x<3", 1);
  assert_is_input ("", "x<3 i", 1);
  assert_is_input ("", "length<3: i", 1);
  assert_is_input ("", "c=red: i", 1);
}

static void
states_take_their_labels_unless_those_repeat (void)
{
  assert_reads ("1 [label=x]; 2; __start0 -> 2 [label=\"i/o\"]", "state x\ninitial 2");
  assert_reads ("1 [label=x]; 2 [label=x]; go [shape=point]; go -> 2", "state 1\ninitial 2");
}

static void
without_a_marker_the_first_state_is_initial (void)
{
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) machine = tfsm_dot_read ("digraph { z; a->z [label=\"i/o\"] }", problems);

  g_assert_cmpstr (tfsm_machine_state_name (machine, machine->initial), ==, "z");
  g_assert_cmpuint (tfsm_problems_count (problems, TFSM_SEVERITY_WARNING), ==, 1);
}

static void
other_automata_are_named (void)
{
  assert_refuses ("digraph {\na [shape=doublecircle]\na -> a [label=x]\n}", 3, "DFA");
  assert_refuses ("digraph { a [label=\"{a|o}\"]; a -> a [label=x] }", 1, "Moore");
  assert_refuses ("digraph { a -> a [label=\"x:0.5\"] }", 1, "MDP");
  assert_refuses ("digraph { a -> a [label=\"x/y:0.5\"] }", 1, "stochastic");
  assert_refuses ("digraph { a -> a [label=\"i/o, x:=2\"] }", 1, "timers");
  assert_refuses ("digraph { a -> a [label=\"to[x] / o\" resets=x] a [timers=x] }", 1, "timers");
  assert_refuses ("digraph { a -> a [label=\"i/o\"]\na -> a [label=\"timeout(2)/o\"]\nb -> a }", 2,
                  "outputs on timeouts");
  assert_refuses ("graph { a -- a }", 1, "undirected");
}

static void
mistakes_have_a_line_and_a_cause (void)
{
  assert_refuses ("digraph {\r\n\r\na -> a [label=\"[0,1.5): i/o\"]\r\n}", 3, "finer time unit");
  assert_refuses ("digraph {\na -> a\n}", 2, "no label");
  assert_refuses ("digraph {\na -> -> b\n}", 2, "not valid DOT");
  assert_refuses ("digraph { a [label=\"x", 1, "ends too early");
  assert_refuses ("digraph { a [label=<<x", 1, "ends too early");
  assert_refuses ("digraph { /* a", 1, "ends too early");
  assert_refuses ("digraph { a } \"b", 1, "more follows");
  assert_refuses ("digraph { __start0 -> a\n__start1 -> b }", 2, "second initial");
}

static void
the_content_decides_the_format (void)
{
  g_assert_true (tfsm_is_dot ("# made by hand\nDiGraph{}"));
  g_assert_true (tfsm_is_dot ("/* a */ // b\nstrict digraph fsm {"));
  g_assert_true (tfsm_is_dot ("digraph g\na -> b"));
  g_assert_false (tfsm_is_dot ("/* a */ b"));
  g_assert_false (tfsm_is_dot ("// note\ntfsm 1\n"));
  g_assert_false (tfsm_is_dot ("graph of my protocol\r\ntfsm 1\r\n"));
  g_assert_false (tfsm_is_dot ("graph -> a i/o"));
  g_assert_false (tfsm_is_dot ("strict_mode -> a i/o"));
}

static void
deep_nesting_is_refused (void)
{
  g_autofree char *braces = g_strnfill (100000, '{');
  g_autofree char *dot = g_strconcat ("digraph ", braces, NULL);

  assert_refuses (dot, 1, "limit of 32");
}

static void
rename_all (TfsmNames *names, GRand *random)
{
  static const char *const parts[] = { "\"",   "\\",    "\\n", "\n", "\t",   " ",     "/",
                                       "&lt;", "<",     "|",   "ж",  "漢",   "t=1",   "\\N",
                                       "½",    "[0,1)", "#",   "a",  "x<3:", "x!=1:", "y<3:" };

  for (TfsmId id = 0; id < tfsm_names_count (names); id++)
    {
      g_autoptr (GString) name = g_string_new (NULL);

      for (int n = g_rand_int_range (random, 0, 4); n > 0; n--)
        g_string_append (name, parts[g_rand_int_range (random, 0, G_N_ELEMENTS (parts))]);
      if (!g_str_equal (name->str, "½") && tfsm_names_find (names, name->str) == TFSM_NONE)
        tfsm_names_rename (names, id, name->str);
    }
}

static void
round_trip (GRand *random)
{
  g_autoptr (Reference) reference = reference_random (random, shape_random (random));
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);

  rename_all (machine->state_names, random);
  rename_all (machine->inputs, random);
  rename_all (machine->outputs, random);
  for (TfsmId state = 0; state < machine->states->len; state++)
    for (TfsmDrawingKey key = TFSM_DRAWING_X; key <= TFSM_DRAWING_Y; key++)
      tfsm_drawing_set (&tfsm_notes_ensure (&tfsm_machine_state (machine, state)->notes)->drawing,
                        key, g_rand_int_range (random, -900, 900) / 4.0);
  for (TfsmId id = 0; id < machine->edges->len; id++)
    {
      TfsmEdge *edge = tfsm_machine_edge (machine, id);

      if (!tfsm_edge_is_timeout (edge) && g_rand_boolean (random))
        *edge = tfsm_edge_unguarded (edge->source, edge->target, edge->input, edge->output);
      else
        tfsm_drawing_set (&tfsm_notes_ensure (&edge->notes)->drawing, TFSM_DRAWING_BEND, 30);
    }

  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (GString) dot = tfsm_dot_write (machine);
  g_autoptr (TfsmMachine) again = tfsm_dot_read (dot->str, problems);
  g_assert_nonnull (again);

  g_autofree char *before = machine_to_text (machine);
  g_autofree char *after = machine_to_text (again);
  g_assert_cmpstr (after, ==, before);
}

static void
a_compact_drawing_reads_back_the_same (void)
{
  static const char text[] = "tfsm 1 @ style=compact-short\ninputs i\noutputs o\n"
                             "initial a @ route=90,0,0\nstate a @ x=0 y=0\nstate b @ x=0 y=90\n"
                             "a -> b i/o @ spline=0,90,0,45,0,12,-7.5,30,7,60,0,78\n";
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (GString) dot = tfsm_dot_write (machine);
  g_autoptr (GPtrArray) problems = tfsm_problems_new ();
  g_autoptr (TfsmMachine) back = tfsm_dot_read (dot->str, problems);
  g_autofree char *written = machine_to_text (back);

  g_assert_cmpstr (written, ==, text);
}

static void
only_our_own_attribute_gives_the_style (void)
{
  assert_reads ("style=plain; " START "a -> a [label=\"i/o\"]", "initial a\na -> a i/o");
  assert_reads ("tfsm_header=compact; " START "a -> a [label=\"i/o\"]", "initial a\na -> a i/o");
  assert_reads ("tfsm_header=\"@ style=compact\"; " START "a -> a [label=\"i/o\"]",
                "tfsm 1 @ style=compact\ninitial a\na -> a i/o");
}

static void
any_machine_reads_back_the_same (void)
{
  for_seeds (500, round_trip);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/dot/labels-split-at-the-first-slash", labels_split_at_the_first_slash);
  g_test_add_func ("/dot/html-labels-join-inputs", html_labels_join_inputs);
  g_test_add_func ("/dot/our-notation-is-understood", our_notation_is_understood);
  g_test_add_func ("/dot/constraints-from-other-tools-are-guards",
                   constraints_from_other_tools_are_guards);
  g_test_add_func ("/dot/comparisons-in-our-files-or-without-the-clock-are-names",
                   comparisons_in_our_files_or_without_the_clock_are_names);
  g_test_add_func ("/dot/states-take-their-labels-unless-those-repeat",
                   states_take_their_labels_unless_those_repeat);
  g_test_add_func ("/dot/without-a-marker-the-first-state-is-initial",
                   without_a_marker_the_first_state_is_initial);
  g_test_add_func ("/dot/other-automata-are-named", other_automata_are_named);
  g_test_add_func ("/dot/mistakes-have-a-line-and-a-cause", mistakes_have_a_line_and_a_cause);
  g_test_add_func ("/dot/the-content-decides-the-format", the_content_decides_the_format);
  g_test_add_func ("/dot/deep-nesting-is-refused", deep_nesting_is_refused);
  g_test_add_func ("/dot/a-compact-drawing-reads-back-the-same",
                   a_compact_drawing_reads_back_the_same);
  g_test_add_func ("/dot/only-our-own-attribute-gives-the-style",
                   only_our_own_attribute_gives_the_style);
  g_test_add_func ("/dot/any-machine-reads-back-the-same", any_machine_reads_back_the_same);
  return g_test_run ();
}

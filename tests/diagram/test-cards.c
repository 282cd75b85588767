/* The compact style, and what the screen shows of it from afar. */
#include "diagram/layout/layout.h"
#include "diagram/paint/overview.h"
#include "diagram/scene/short-names.h"
#include "support/protocol.h"
#include "support/readable.h"
#include "support/support.h"

#define HEAD "tfsm 1 @ style=compact-full\ninitial p\n"

static TfsmScene *
scene_of (const char *text)
{
  g_autoptr (TfsmMachine) machine = machine_from_text (text);

  return tfsm_lay_out (machine, NULL, NULL);
}

/* The label that has @edge, with a semicolon after each line. */
static char *
read_label (const TfsmScene *scene, TfsmId edge)
{
  const TfsmArrow *arrow = &scene->arrows[scene->arrow_of_edge[edge]];
  GString *text = g_string_new (NULL);

  for (guint i = 0; i < arrow->n_parts; i++)
    g_string_append_printf (text, "%s%s", tfsm_arrow_parts (scene, arrow)[i].text,
                            tfsm_arrow_parts (scene, arrow)[i].ends_line ? ";" : " ");
  return g_string_free (text, FALSE);
}

static void
assert_label (const char *text, TfsmId edge, const char *expected)
{
  g_autoptr (TfsmScene) scene = scene_of (text);
  g_autofree char *label = read_label (scene, edge);

  g_assert_cmpstr (label, ==, expected);
}

static void
other_stands_only_for_all_the_inputs_that_are_left (void)
{
#define LOOPS "p -> p a/x\np -> p b/x\np -> p c/x\n"
  assert_label (HEAD LOOPS, 0, "↺ any / x;");
  assert_label (HEAD LOOPS "p -> p d/y\n", 0, "↺ d / y;↺ other / x;");
  assert_label (HEAD LOOPS "p -> q d/y\nq -> q e/y\n", 0, "↺ a, b, c / x;");
  assert_label (HEAD "p -> p [0,1): a/x\np -> p [0,1): b/x\np -> p [0,1): c/x\np -> q [1,2): a/y\n",
                0, "↺ [0,1): a, b, c / x;");
  assert_label (HEAD "p -> p other/x\n", 0, "↺ \"other\" / x;");
}

static void
check_protocol (GRand *random)
{
  g_autofree char *text = protocol_text (random, g_rand_int_range (random, 8, 61));
  g_autoptr (TfsmScene) scene = scene_of (text);
  g_autofree gboolean *is_entered = g_new0 (gboolean, scene->n_nodes);

  g_assert_true (tfsm_scene_is_compact (scene));
  assert_readable (scene);
  for (const TfsmArrow *arrow = scene->arrows; arrow < scene->arrows + scene->n_arrows; arrow++)
    is_entered[arrow->target] |= !arrow->inside;
  for (TfsmId state = 0; state < scene->n_nodes; state++)
    {
      g_assert_true (is_entered[state]);
      g_assert_true (state == 0 || scene->nodes[state].centre.y > scene->nodes[0].centre.y);
    }
}

static void
nothing_overlaps_and_an_arrow_enters_every_card (void)
{
  for_seeds (10, check_protocol);
}

static void
check_short_names (GRand *random)
{
  static const char *const words[] = { "Connect", "Connection", "connect", "_",  "|", "(1)",
                                       "Ack",     "ACK",        "é",       "CA", " " };
  g_autoptr (TfsmMachine) machine = tfsm_machine_new (TFSM_TIMED);
  g_autoptr (GHashTable) meanings = g_hash_table_new (g_str_hash, g_str_equal);

  for (guint i = 0; i < 60; i++)
    {
      g_autoptr (GString) name = g_string_new (NULL);

      for (int left = g_rand_int_range (random, 1, 8); left > 0; left--)
        g_string_append (name, words[g_rand_int_range (random, 0, G_N_ELEMENTS (words))]);
      tfsm_names_add (i % 2 ? machine->inputs : machine->outputs, name->str);
    }

  g_auto (GStrv) names = tfsm_shorten_symbols (machine);
  guint n_inputs = tfsm_names_count (machine->inputs);
  g_assert_cmpuint (g_strv_length (names), ==, n_inputs + tfsm_names_count (machine->outputs));
  for (guint i = 0; names[i]; i++)
    {
      const char *full = i < n_inputs ? tfsm_names_get (machine->inputs, i)
                                      : tfsm_names_get (machine->outputs, i - n_inputs);
      const char *known = g_hash_table_lookup (meanings, names[i]);

      g_assert_true (*names[i] && g_utf8_validate (names[i], -1, NULL));
      g_assert_cmpstr (known ? known : full, ==, full);
      g_hash_table_insert (meanings, names[i], (gpointer) full);
    }
}

static void
no_short_name_has_two_meanings (void)
{
  for_seeds (100, check_short_names);
}

static void
check_overview (GRand *random)
{
  g_autofree char *text = protocol_text (random, 57);
  g_autoptr (TfsmScene) scene = scene_of (text);
  g_autoptr (GArray) shapes = g_array_new (FALSE, FALSE, sizeof (TfsmShape));
  g_autoptr (GArray) places = g_array_new (FALSE, FALSE, sizeof (TfsmRect));
  double zoom = g_rand_double_range (random, 0.03, 0.5);

  g_assert_true (tfsm_is_overview (scene, zoom));
  tfsm_choose_overview_text (scene, zoom, shapes);
  for (guint i = 0; i < shapes->len; i++)
    {
      TfsmShape shape = g_array_index (shapes, TfsmShape, i);

      if (shape.kind != TFSM_SHAPE_NAME)
        continue;

      TfsmRect place = tfsm_name_place (&scene->nodes[shape.id], zoom);
      g_assert_cmpfloat (tfsm_rect_height (place) * zoom, >=, 10);
      for (guint other = 0; other < places->len; other++)
        g_assert_false (tfsm_rect_meets (place, g_array_index (places, TfsmRect, other)));
      g_array_append_val (places, place);
    }
  g_assert_cmpuint (places->len, >=, zoom > 0.2 ? 57 : 1);
}

static void
names_keep_ten_pixels_and_never_collide (void)
{
  for_seeds (8, check_overview);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/cards/other-stands-only-for-all-the-inputs-that-are-left",
                   other_stands_only_for_all_the_inputs_that_are_left);
  g_test_add_func ("/cards/nothing-overlaps-and-an-arrow-enters-every-card",
                   nothing_overlaps_and_an_arrow_enters_every_card);
  g_test_add_func ("/cards/no-short-name-has-two-meanings", no_short_name_has_two_meanings);
  g_test_add_func ("/cards/names-keep-ten-pixels-and-never-collide",
                   names_keep_ten_pixels_and_never_collide);
  return g_test_run ();
}

/* An edit reroutes only what it touches. */
#include "diagram/layout/layout.h"
#include "edit/buffer/source.h"
#include "edit/commands.h"
#include "edit/operations.h"
#include "support/grid-machine.h"
#include "support/readable.h"
#include "support/support.h"

#define OPENSSL SOURCE_ROOT "/../shared/cases/dot/OpenSSL_1.0.2_server_regular.dot"

static gboolean
looks_the_same (const TfsmArrow *a, const TfsmArrow *b)
{
  return tfsm_point_distance (a->path[TFSM_ARROW_PIECES / 2], b->path[TFSM_ARROW_PIECES / 2]) < 0.01
         && tfsm_point_distance (tfsm_rect_centre (a->label), tfsm_rect_centre (b->label)) < 0.01;
}

/* Adds an edge, and asserts that only arrows between the same two states have changed. */
static void
assert_adding_moves_nothing_else (TfsmBuffer *buffer, TfsmId source, TfsmId target)
{
  g_autoptr (TfsmScene) before = tfsm_scene_ref (buffer->scene);
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);
  TfsmId added = tfsm_connect (machine, source, target, "new/edge", NULL);

  tfsm_buffer_commit (buffer, machine, NULL, 0);
  g_assert_cmpuint (buffer->machine->edges->len, ==, added + 1);
  for (TfsmId edge = 0; edge < added; edge++)
    {
      const TfsmArrow *old = &before->arrows[before->arrow_of_edge[edge]];

      if (MIN (old->source, old->target) != MIN (source, target)
          || MAX (old->source, old->target) != MAX (source, target))
        g_assert_true (
            looks_the_same (old, &buffer->scene->arrows[buffer->scene->arrow_of_edge[edge]]));
    }
}

static void
check_edits (GRand *random)
{
  int count = g_rand_boolean (random) ? 9 : 64;
  g_autofree char *text = grid_machine_text (random, count, count);
  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (text);

  for (guint i = 0; i < 4; i++)
    assert_adding_moves_nothing_else (buffer, (TfsmId) g_rand_int_range (random, 0, count),
                                      (TfsmId) g_rand_int_range (random, 0, count));

  /* A move may also change what lies where the state was or is. */
  g_autoptr (TfsmScene) before = tfsm_scene_ref (buffer->scene);
  TfsmId state = (TfsmId) g_rand_int_range (random, 0, count);
  TfsmRect swept = tfsm_rect_grow (tfsm_node_bounds (&before->nodes[state]), 31);
  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_state_item (state)));
  tfsm_nudge (buffer, (TfsmPoint){ 30, 30 }, 0);
  for (TfsmId id = 0; id + 1 < before->n_arrows; id++)
    {
      const TfsmArrow *old = &before->arrows[id];

      if (old->source == state || old->target == state)
        g_assert_false (looks_the_same (old, &buffer->scene->arrows[id]));
      else if (!tfsm_arrow_meets (old, swept) && !tfsm_rect_meets (old->label, swept)
               && !tfsm_segment_meets_rect (old->path[0], old->path[TFSM_ARROW_PIECES], swept))
        g_assert_true (looks_the_same (old, &buffer->scene->arrows[id]));
    }
}

static void
unrelated_arrows_stay_as_they_are (void)
{
  for_seeds (12, check_edits);
}

static void
new_edge_in_the_openssl_model_bends_no_other (void)
{
  g_auto (TfsmSource) source = { 0 };

  if (!tfsm_source_load (&source, OPENSSL, NULL))
    {
      g_test_skip ("the learned models are not here");
      return;
    }

  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (source.text);
  g_autoptr (TfsmMachine) circles = tfsm_restyle (buffer, TFSM_STYLE_PLAIN);
  g_autoptr (TfsmScene) scene = tfsm_lay_out (circles, NULL, NULL);
  g_autoptr (TfsmScene) cards = tfsm_lay_out (buffer->machine, NULL, NULL);
  tfsm_buffer_set_scene (buffer, cards);
  tfsm_adopt_layout (buffer, scene);
  assert_adding_moves_nothing_else (buffer, tfsm_names_find (buffer->machine->state_names, "s5"),
                                    tfsm_names_find (buffer->machine->state_names, "s3"));
  g_assert_true (tfsm_rect_contains (
      tfsm_scene_bounds (scene),
      tfsm_rect_centre (
          buffer->scene->arrows[buffer->scene->arrow_of_edge[buffer->machine->edges->len - 1]]
              .label)));
}

static void
arrow_gives_way_to_a_state_and_straightens_when_it_leaves (void)
{
  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (
      "state a @ x=0 y=0\nstate b @ x=400 y=0\nstate c @ x=200 y=200\na -> b i/o\n");

  tfsm_buffer_select (buffer, tfsm_selection_new_for (tfsm_state_item (2)));
  tfsm_nudge (buffer, (TfsmPoint){ 0, -200 }, 0);
  assert_readable (buffer->scene);
  g_assert_cmpfloat (buffer->scene->arrows[0].turn, !=, 0);
  tfsm_nudge (buffer, (TfsmPoint){ 0, 300 }, 0);
  g_assert_cmpfloat (buffer->scene->arrows[0].turn, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/rerouting/unrelated-arrows-stay-as-they-are",
                   unrelated_arrows_stay_as_they_are);
  g_test_add_func ("/rerouting/new-edge-in-the-openssl-model-bends-no-other",
                   new_edge_in_the_openssl_model_bends_no_other);
  g_test_add_func ("/rerouting/arrow-gives-way-to-a-state-and-straightens-when-it-leaves",
                   arrow_gives_way_to_a_state_and_straightens_when_it_leaves);
  return g_test_run ();
}

#include "core/explicit/abstraction.h"
#include "core/symbolic/fold.h"
#include "support/reference.h"
#include "support/support.h"

/* Spells each folded state out as its regions, by the rule that the picture is read with. */
static TfsmMachine *
spell_out (const TfsmMachine *folded)
{
  g_autoptr (GString) text = g_string_new (NULL);

  g_string_printf (text, "fsm 1\ninitial %u.0\n", folded->initial);
  for (TfsmId id = 0; id < folded->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (folded, id);
      int span = (int) tfsm_machine_origin (folded, edge->source).span;

      for (int region = 0; region < span; region++)
        {
          gboolean inner_step = edge->input == TFSM_HALF && region + 1 < span;
          gboolean stays = edge->input == TFSM_HALF && edge->source == edge->target;

          g_string_append_printf (text, "%u.%d -> %u.%d %s/%s\n", edge->source, region,
                                  inner_step ? edge->source : edge->target,
                                  inner_step ? region + 1 : stays * region,
                                  tfsm_machine_input_name (folded, edge->input),
                                  tfsm_machine_output_name (folded, edge->output));
        }
    }
  return machine_from_text (text->str);
}

static void
check_folding (GRand *random)
{
  Shape shape = shape_random (random);

  shape.constant *= 2;

  g_autoptr (Reference) reference = reference_random (random, shape);
  g_autoptr (TfsmMachine) machine = reference_to_machine (reference);
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (machine, NULL, NULL);
  g_autoptr (GArray) unfoldings = tfsm_unfoldings_new ();
  g_autoptr (TfsmMachine) folded = tfsm_fold (machine, unfoldings, NULL, NULL);
  g_autoptr (TfsmMachine) spelled = spell_out (folded);
  guint64 states = 0;
  guint64 edges = 0;

  assert_isomorphic (spelled, abstraction);
  tfsm_count_unfolded (folded, &states, &edges);
  g_assert_cmpuint (states, ==, abstraction->states->len);
  g_assert_cmpuint (edges, ==, abstraction->edges->len);

  /* Clicking on every run, for as long as there are any, gives the abstraction to the letter. */
  while (folded->states->len < states)
    {
      for (TfsmId state = 0; state < folded->states->len; state++)
        tfsm_unfold (unfoldings, machine, tfsm_machine_origin (folded, state));
      tfsm_machine_unref (folded);
      folded = tfsm_fold (machine, unfoldings, NULL, NULL);
    }

  g_autofree char *unfolded = machine_to_text (folded);
  g_autofree char *expected = machine_to_text (abstraction);
  g_assert_cmpstr (unfolded, ==, expected);
}

static void
folded_view_unfolded_is_the_abstraction (void)
{
  for_seeds (150, check_folding);
}

static void
huge_timeout_folds_into_one_run (void)
{
  g_autoptr (TfsmMachine) machine =
      machine_from_text ("initial s\ns -> s i/o\ns -> s t=1000000000");
  g_autoptr (TfsmMachine) folded = tfsm_fold (machine, NULL, NULL, NULL);

  g_assert_cmpuint (folded->states->len, ==, 2);
  g_assert_cmpstr (tfsm_machine_state_name (folded, 1), ==, "s (0,1000000000)");
  g_assert_cmpint (tfsm_machine_origin (folded, 1).span, ==, 1999999999);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/fold/folded-view-unfolded-is-the-abstraction",
                   folded_view_unfolded_is_the_abstraction);
  g_test_add_func ("/fold/huge-timeout-folds-into-one-run", huge_timeout_folds_into_one_run);
  return g_test_run ();
}

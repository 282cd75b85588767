#include "core/explicit/abstraction.h"
#include "core/explicit/product.h"
#include "core/model/notation.h"
#include "core/symbolic/fold.h"
#include "core/symbolic/intersection.h"
#include "core/symbolic/minimize.h"
#include "support/support.h"
#include "views/links.h"

typedef struct
{
  const TfsmMachine *shown;
  const TfsmMachine *a;
  const TfsmMachine *b;
} Pane;

/* Points at @item in one pane. Asserts what lights up in the other: its states if @item is a state,
 * and otherwise the sources and labels of its edges. */
static void
assert_lit (Pane from, TfsmItem item, Pane to, const char *expected)
{
  g_autoptr (TfsmLinks) these = tfsm_links_new (from.shown, from.a, from.b);
  g_autoptr (TfsmLinks) those = tfsm_links_new (to.shown, to.a, to.b);
  g_autoptr (TfsmSelection) pointed = tfsm_selection_new_for (item);
  g_autoptr (TfsmLinks) picked = tfsm_links_pick (these, pointed);
  g_autoptr (TfsmSelection) lit = tfsm_selection_new ();
  g_autoptr (GString) text = g_string_new (NULL);

  tfsm_links_find (those, picked, lit);
  for (item.id = 0; item.id < to.shown->edges->len; item.id++)
    if (tfsm_selection_has (lit, item))
      {
        const TfsmEdge *edge = tfsm_machine_edge (to.shown, item.id);

        g_string_append (text, tfsm_machine_state_name (to.shown, item.kind == TFSM_ITEM_STATE
                                                                      ? item.id
                                                                      : edge->source));
        if (item.kind == TFSM_ITEM_EDGE)
          tfsm_label_append (g_string_append_c (text, ' '), to.shown, edge, 1);
        g_string_append (text, "; ");
      }
  g_assert_cmpstr (text->str, ==, expected);
}

static TfsmItem
state_called (const TfsmMachine *machine, const char *name)
{
  return tfsm_state_item (tfsm_names_find (machine->state_names, name));
}

static void
state_guard_and_timeout_light_up_what_they_became_and_back (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) abstraction = tfsm_abstract (m1, NULL, NULL);
  g_autoptr (TfsmMachine) folded = tfsm_fold (m1, NULL, NULL, NULL);
  g_autoptr (TfsmMachine) minimal = tfsm_minimize (abstraction, NULL, NULL);
  Pane machine = { m1, m1 };

  assert_lit (machine, state_called (m1, "C"), (Pane){ abstraction, m1 }, "C [0,0]; C (0,1); ");
  assert_lit (machine, tfsm_edge_item (1), (Pane){ abstraction, m1 },
              "A [1,1] i/o2; A (1,2) i/o2; ");
  assert_lit (machine, tfsm_edge_item (2), (Pane){ abstraction, m1 }, "A (1,2) ½/½; ");
  assert_lit (machine, tfsm_edge_item (1), (Pane){ folded, m1 }, "A [1,2) i/o2; ");
  assert_lit ((Pane){ abstraction, m1 }, state_called (abstraction, "B (2,∞)"), machine, "B; ");
  assert_lit ((Pane){ abstraction, m1 }, state_called (abstraction, "B (2,∞)"),
              (Pane){ minimal, m1 }, "B [0,0]; ");
}

static void
pairs_are_linked_to_both_machines_and_to_each_other (void)
{
  g_autoptr (TfsmMachine) m1 = paper_machine ("m1.tfsm");
  g_autoptr (TfsmMachine) m2 = paper_machine ("m2.tfsm");
  g_autoptr (TfsmMachine) product = tfsm_product (m1, m2, NULL, NULL);
  g_autoptr (TfsmMachine) both = tfsm_intersect (m1, m2, NULL, NULL);
  Pane pairs = { product, m1, m2 };
  Pane intersection = { both, m1, m2 };

  assert_lit ((Pane){ m1, m1 }, state_called (m1, "C"), pairs,
              "C [0,0] × a [0,0]; C (0,1) × a (0,1); ");
  assert_lit ((Pane){ m1, m1 }, state_called (m1, "C"), intersection, "A × a; ");
  assert_lit ((Pane){ m2, m2 }, tfsm_edge_item (0), intersection, "A × a [0,0]: i/o1; ");
  assert_lit (pairs, state_called (product, "A (0,1) × a (0,1)"), intersection, "A × a; ");
  assert_lit ((Pane){ m1, m1 }, state_called (m1, "C"), (Pane){ m2, m2 }, "");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/links/state-guard-and-timeout-light-up-what-they-became-and-back",
                   state_guard_and_timeout_light_up_what_they_became_and_back);
  g_test_add_func ("/links/pairs-are-linked-to-both-machines-and-to-each-other",
                   pairs_are_linked_to_both_machines_and_to_each_other);
  return g_test_run ();
}

/* The product follows the timelines of both machines (see segments.h) with a cursor on each.
 * Their common answers at a moment are the inputs for which both give the same output; each
 * becomes a transition. An input resets both clocks, but a timeout resets only one.
 *
 * A short timeout loop in one machine would cut a long wait in the other into a great many
 * states. So where going round the loop does not change the common answers, whole rounds of it
 * are passed over within one state. */
#include "core/symbolic/timed-product.h"

#include "core/explicit/product.h"
#include "core/model/builder.h"
#include "core/symbolic/segments.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

/* The search for rounds of a loop that can be passed over gives up after this many segments. */
#define MOST_SEGMENTS_SEARCHED 4096

typedef struct
{
  const TfsmSegments *segments[2];
  const TfsmBudget *budget;
  TfsmTuples *states;   /* numbers the states of the product: two states and two clocks */
  TfsmBuilder *builder; /* NULL in the first pass, which only counts states and transitions */
  guint64 n_transitions;
  TfsmTuples *changing_loops; /* pairs of loops for which is_constant_for_ever() has failed */
} Product;

static TfsmId
state_at (Product *product, TfsmAnchor left, TfsmAnchor right)
{
  return tfsm_tuples_add (product->states,
                          (guint64[]){ tfsm_pack (left.state, right.state), (guint64) left.clock,
                                       (guint64) right.clock },
                          3);
}

/* A state of the product begins at a whole time, so its clocks must be whole numbers. Only a
 * cursor in a segment with no end can be between two, and there the exact value does not matter. */
static TfsmAnchor
round_clock_up (const TfsmCursor *cursor)
{
  return (TfsmAnchor){ cursor->state, cursor->clock + cursor->clock % 2 };
}

static void
find_cursors (const Product *product, TfsmId state, TfsmCursor *cursors)
{
  const guint64 *words = tfsm_tuples_get (product->states, state, NULL);

  cursors[0] = tfsm_cursor_at (product->segments[0], tfsm_high (words[0]), (TfsmTick) words[1]);
  cursors[1] = tfsm_cursor_at (product->segments[1], tfsm_low (words[0]), (TfsmTick) words[2]);
}

/* Moves @a to the first machine's next rule for which the second machine has a rule with the
 * same input and output. Returns the second machine's rule, or NULL at the end. */
static const TfsmRule *
next_common (const TfsmCursor *cursors, const TfsmRule **a)
{
  while ((*a = tfsm_cursor_next_rule (&cursors[0], *a)))
    {
      const TfsmRule *b = tfsm_table_find_rule (cursors[1].segments->table, cursors[1].state,
                                                (*a)->input, cursors[1].clock);

      if (b && b->output == (*a)->output)
        return b;
    }
  return NULL;
}

static gboolean
answer_alike (const TfsmCursor *these, const TfsmCursor *those)
{
  const TfsmRule *a = NULL;
  const TfsmRule *c = NULL;

  for (;;)
    {
      const TfsmRule *b = next_common (these, &a);
      const TfsmRule *d = next_common (those, &c);

      if (!b || !d)
        return b == d;
      if (a->input != c->input || a->output != c->output || a->target != c->target
          || b->target != d->target)
        return FALSE;
    }
}

/* Whether the common answers stay as they are at @start while the cursor @from[@side] goes once
 * round its loop and the other stands still. Returns FALSE too if the search is given up. */
static gboolean
is_constant_over_loop (const Product *product,
                       const TfsmCursor *start,
                       const TfsmCursor *from,
                       guint side,
                       guint *searched)
{
  TfsmCursor moving[2] = { from[0], from[1] };

  do
    {
      tfsm_cursor_advance (&moving[side], tfsm_cursor_remaining (&moving[side]));
      if (++*searched > MOST_SEGMENTS_SEARCHED || !tfsm_budget_continues (product->budget, NULL)
          || !answer_alike (start, moving))
        return FALSE;
    }
  while (moving[side].segment != from[side].segment);
  return TRUE;
}

/* Both cursors are on loops. Returns whether the common answers are the same for every pair of a
 * segment of one loop and a segment of the other. */
static gboolean
is_constant_for_ever (Product *product, const TfsmCursor *cursors)
{
  TfsmCursor moving[2] = { cursors[0], cursors[1] };

  guint searched = 0;

  guint64 loops = tfsm_pack (cursors[0].segments->loop[cursors[0].state],
                             cursors[1].segments->loop[cursors[1].state]);
  if (tfsm_tuples_has (product->changing_loops, &loops, 1))
    return FALSE;
  do
    {
      tfsm_cursor_advance (&moving[0], tfsm_cursor_remaining (&moving[0]));
      if (!is_constant_over_loop (product, cursors, moving, 1, &searched))
        {
          tfsm_tuples_add (product->changing_loops, &loops, 1);
          return FALSE;
        }
    }
  while (moving[0].segment != cursors[0].segment);
  return TRUE;
}

/* Returns how many ticks can be passed over because one cursor only goes round its loop and the
 * common answers do not change. That is a multiple of the loop's period, or TFSM_FOREVER, or 0
 * if nothing can be passed over. Sets @other_side to the cursor that has to be advanced by it. */
static TfsmTick
find_skippable_ticks (Product *product, const TfsmCursor *cursors, guint *other_side)
{
  const gboolean loops[2] = { tfsm_is_on_loop (cursors[0].segments, cursors[0].state),
                              tfsm_is_on_loop (cursors[1].segments, cursors[1].state) };

  if (loops[0] && loops[1] && is_constant_for_ever (product, cursors))
    return TFSM_FOREVER;
  for (guint side = 0; side < 2; side++)
    {
      TfsmTick period = cursors[side].segments->period[cursors[side].state];
      TfsmTick remaining = tfsm_cursor_remaining (&cursors[1 - side]);
      guint searched = 0;

      *other_side = 1 - side;
      if (loops[side] && remaining / 2 >= period
          && is_constant_over_loop (product, cursors, cursors, side, &searched))
        return remaining == TFSM_FOREVER ? TFSM_FOREVER : remaining / period * period;
    }
  return 0;
}

static void
add_segment (
    Product *product, TfsmId source, const TfsmCursor *cursors, TfsmTick from, TfsmTick length)
{
  TfsmGuard guard = { from, length == TFSM_FOREVER ? TFSM_FOREVER : from + length - 1 };
  const TfsmRule *a = NULL;

  for (const TfsmRule *b; (b = next_common (cursors, &a));)
    {
      gboolean begins =
          from == 0 || a->guard.first == cursors[0].clock || b->guard.first == cursors[1].clock;

      if (!begins && product->builder)
        tfsm_builder_extend (product->builder, a->input, guard.last);
      if (!begins)
        continue;

      TfsmId target =
          state_at (product, (TfsmAnchor){ a->target, 0 }, (TfsmAnchor){ b->target, 0 });
      product->n_transitions++;
      if (product->builder)
        tfsm_builder_add (product->builder, source, guard, a->input, a->output, target);
    }
}

static gboolean
add_state (Product *product, TfsmId source, GError **error)
{
  TfsmCursor cursors[2];
  guint other_side = 0;

  find_cursors (product, source, cursors);

  TfsmTick duration = find_skippable_ticks (product, cursors, &other_side);
  if (duration > 0)
    {
      add_segment (product, source, cursors, 0, duration);
      if (duration != TFSM_FOREVER)
        tfsm_cursor_advance (&cursors[other_side], duration);
    }
  else
    for (gboolean timed_out = FALSE; !timed_out && duration != TFSM_FOREVER;)
      {
        TfsmTick step =
            MIN (tfsm_cursor_remaining (&cursors[0]), tfsm_cursor_remaining (&cursors[1]));

        if (!tfsm_budget_continues (product->budget, error))
          return FALSE;
        add_segment (product, source, cursors, duration, step);
        duration = tfsm_ticks_add (duration, step);
        for (guint side = 0; side < 2; side++)
          timed_out |= tfsm_cursor_advance (&cursors[side], step);
      }

  TfsmId next = duration == TFSM_FOREVER ? TFSM_NONE
                                         : state_at (product, round_clock_up (&cursors[0]),
                                                     round_clock_up (&cursors[1]));
  if (product->builder)
    tfsm_builder_end_state (product->builder, source, duration, next);
  return tfsm_budget_continues (product->budget, error);
}

static void
name_state (const Product *product, TfsmId state, TfsmMachine *result, GString *name)
{
  TfsmOrigin origin = { .span = 1 };
  TfsmCursor cursors[2];

  find_cursors (product, state, cursors);
  g_string_truncate (name, 0);
  for (guint side = 0; side < 2; side++)
    {
      const TfsmMachine *machine = product->segments[side]->table->machine;

      origin.anchors[side] = tfsm_machine_origin (machine, cursors[side].state).anchors[0];
      origin.anchors[side].clock += cursors[side].clock;
      if (side > 0)
        g_string_append (name, TFSM_PAIR_SEPARATOR);
      g_string_append (name, tfsm_machine_state_name (machine, cursors[side].state));
      if (cursors[side].clock > 0)
        {
          g_string_append_c (name, '+');
          tfsm_number_append (name, cursors[side].clock / 2);
        }
    }
  tfsm_machine_add_derived_state (result, name, origin);
}

static gboolean
add_states (Product *product, GError **error)
{
  guint64 n_pairs =
      (guint64) product->segments[0]->table->n_states * product->segments[1]->table->n_states;
  g_autoptr (GString) name = g_string_new (NULL);

  product->n_transitions = 0;
  for (TfsmId state = 0; state < tfsm_tuples_count (product->states); state++)
    {
      const char *what = state > n_pairs ? N_ ("the timeouts of the two machines keep shifting "
                                               "against each other, so the intersection")
                                         : N_ ("the intersection");

      if (product->builder)
        name_state (product, state, product->builder->machine, name);
      if (!add_state (product, state, error)
          || !tfsm_budget_allows (product->budget, what, tfsm_tuples_count (product->states),
                                  product->n_transitions, error))
        return FALSE;
    }
  return TRUE;
}

TfsmMachine *
tfsm_timed_product (const TfsmMachine *a,
                    const TfsmMachine *b,
                    const TfsmBudget *budget,
                    GError **error)
{
  g_autoptr (TfsmSegments) left = tfsm_segments_new (a, NULL, error);
  g_autoptr (TfsmSegments) right = left ? tfsm_segments_new (b, left, error) : NULL;

  if (!right)
    return NULL;

  g_autoptr (TfsmTuples) states = tfsm_tuples_new ();
  g_autoptr (TfsmTuples) changing_loops = tfsm_tuples_new ();
  Product product = { { left, right }, budget, states, NULL, 0, changing_loops };

  /* A first pass that stores neither names nor transitions finds out quickly, and with little
   * memory, that the product is over the limit. With a low limit it would only double the work. */
  state_at (&product, (TfsmAnchor){ a->initial, 0 }, (TfsmAnchor){ b->initial, 0 });
  if (tfsm_budget_max_states (budget) > tfsm_modest_product_size (a, b)
      && !add_states (&product, error))
    return NULL;

  g_autoptr (TfsmMachine) result = tfsm_machine_new_for_pairs (a, b, TFSM_TIMED);
  g_auto (TfsmBuilder) builder;

  tfsm_machine_reserve_edges (result, a->edges->len + b->edges->len);
  tfsm_builder_init (&builder, result);
  product.builder = &builder;
  result->initial = 0;
  return add_states (&product, error) ? g_steal_pointer (&result) : NULL;
}

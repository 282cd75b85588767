/* The product follows the timelines of both machines (see segments.h) with a cursor on each.
 * Their common answers at a moment are the inputs for which both give the same output; each
 * becomes a transition. An input resets both clocks, but a timeout resets only one.
 *
 * A short timeout loop in one machine would cut a long wait in the other into a great many
 * states. So where going round the loop does not change the common answers, whole rounds of it
 * are passed over within one state.
 *
 * Where the machines disagree on what waiting brings, the product has a deadline. */
#include "core/symbolic/timed-product.h"

#include "core/explicit/product.h"
#include "core/model/builder.h"
#include "core/symbolic/periodic-overlap.h"
#include "core/symbolic/segments.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

/* The search for rounds of a loop that can be passed over gives up after this many segments. */
#define MOST_SEGMENTS_SEARCHED 4096

#define STEPS_FOR_A_SEGMENT 2
#define STEPS_FOR_A_LOOKUP 4

typedef struct
{
  const TfsmSegments *segments[2];
  const TfsmBudget *budget;
  TfsmWork work;
  GArray *changes;      /* working space */
  TfsmTuples *states;   /* numbers the states of the product: two states and two clocks */
  TfsmBuilder *builder; /* NULL in the first pass, which only counts states and transitions */
  guint64 n_transitions;
  TfsmTuples *changing_loops; /* pairs of loops, with their shift, for which is_constant_for_ever()
                                 has failed */
  guint64 least_states;       /* that the product is sure to have */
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
answer_alike (Product *product, const TfsmCursor *these, const TfsmCursor *those)
{
  const TfsmRule *a = NULL;
  const TfsmRule *c = NULL;

  for (;; product->work.steps += STEPS_FOR_A_SEGMENT)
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

/* Whether the common answers stay as they are at @start while the cursor of @side goes once round
 * its loop and the other stands still. Returns FALSE too if the search is given up. */
static gboolean
is_constant_over_loop (Product *product, const TfsmCursor *start, guint side)
{
  TfsmCursor moving[2] = { start[0], start[1] };

  for (guint searched = 0; searched < MOST_SEGMENTS_SEARCHED; searched++)
    {
      product->work.steps += STEPS_FOR_A_SEGMENT;
      tfsm_cursor_advance (&moving[side], tfsm_cursor_remaining (&moving[side]));
      if (!tfsm_budget_continues (product->budget, NULL) || !answer_alike (product, start, moving))
        return FALSE;
      if (moving[side].segment == start[side].segment)
        return TRUE;
    }
  return FALSE;
}

/* The ticks of the segment of @cursor, counted from the first state of its loop. */
static TfsmGuard
ticks_on_loop (const TfsmCursor *cursor)
{
  const TfsmSegments *segments = cursor->segments;
  TfsmTick phase = segments->phase[cursor->state];

  return (TfsmGuard){ phase + tfsm_segment_start (segments, cursor->state, cursor->segment),
                      phase + segments->ends[cursor->segment] - 1 };
}

/* Whether two segments ever hold together, if the first loop is always @shift ticks ahead of the
 * second, up to multiples of @step. */
static gboolean
ever_meet (const TfsmCursor *cursors, TfsmTick shift, TfsmTick step)
{
  TfsmGuard a = ticks_on_loop (&cursors[0]);
  TfsmGuard b = ticks_on_loop (&cursors[1]);
  TfsmTick least = a.first - b.last;

  return ((shift - least) % step + step) % step <= a.last - b.first - least;
}

/* Whether @start has the common answers of every pair of segments of the two loops that ever meet.
 * Returns FALSE too if the search is given up. */
static gboolean
all_meetings_agree (Product *product, const TfsmCursor *start, TfsmTick shift, TfsmTick step)
{
  TfsmCursor moving[2] = { start[0], start[1] };

  for (guint searched = 0; searched < MOST_SEGMENTS_SEARCHED; searched++)
    {
      product->work.steps += STEPS_FOR_A_SEGMENT;
      if (!tfsm_budget_continues (product->budget, NULL)
          || (ever_meet (moving, shift, step) && !answer_alike (product, start, moving)))
        return FALSE;
      tfsm_cursor_advance (&moving[1], tfsm_cursor_remaining (&moving[1]));
      if (moving[1].segment != start[1].segment)
        continue;
      tfsm_cursor_advance (&moving[0], tfsm_cursor_remaining (&moving[0]));
      if (moving[0].segment == start[0].segment)
        return TRUE;
    }
  return FALSE;
}

/* Both cursors are on loops. Returns whether their common answers never change. */
static gboolean
is_constant_for_ever (Product *product, const TfsmCursor *cursors)
{
  TfsmTick periods[2];
  TfsmTick phases[2];

  for (guint side = 0; side < 2; side++)
    {
      periods[side] = cursors[side].segments->period[cursors[side].state];
      phases[side] = cursors[side].segments->phase[cursors[side].state] + cursors[side].clock;
    }

  TfsmTick step = tfsm_common_period (periods[0], periods[1]);
  TfsmTick shift = ((phases[0] - phases[1]) % step + step) % step;
  const guint64 loops[] = { tfsm_pack (cursors[0].segments->loop[cursors[0].state],
                                       cursors[1].segments->loop[cursors[1].state]),
                            (guint64) shift };
  if (tfsm_tuples_has (product->changing_loops, loops, G_N_ELEMENTS (loops)))
    return FALSE;
  if (all_meetings_agree (product, cursors, shift, step))
    return TRUE;

  /* Until the two are back in step, each round of the longer loop takes a state of its own. So does
   * each round of the shorter, if it is too long to be passed over. */
  TfsmTick shorter = MIN (periods[0], periods[1]);
  TfsmTick longer = MAX (periods[0], periods[1]);
  product->least_states =
      MAX (product->least_states,
           (guint64) (shorter / step + (longer / 2 < shorter ? longer / step - 1 : 0)));
  tfsm_tuples_add (product->changing_loops, loops, G_N_ELEMENTS (loops));
  return FALSE;
}

/* Returns how many ticks can be passed over because one cursor only goes round its loop and the
 * common answers do not change. That is a multiple of the loop's period, or TFSM_FOREVER, or 0
 * if nothing can be passed over. Sets @other_side to the cursor that has to be advanced by it. */
static TfsmTick
find_skippable_ticks (Product *product, const TfsmCursor *cursors, guint *other_side)
{
  const gboolean loops[2] = { tfsm_is_on_silent_loop (cursors[0].segments, cursors[0].state),
                              tfsm_is_on_silent_loop (cursors[1].segments, cursors[1].state) };

  if (loops[0] && loops[1] && is_constant_for_ever (product, cursors))
    return TFSM_FOREVER;
  for (guint side = 0; side < 2; side++)
    {
      TfsmTick period = cursors[side].segments->period[cursors[side].state];
      TfsmTick remaining = tfsm_cursor_remaining (&cursors[1 - side]);

      *other_side = 1 - side;
      if (loops[side] && remaining / 2 >= period && is_constant_over_loop (product, cursors, side))
        return remaining == TFSM_FOREVER ? TFSM_FOREVER : remaining / period * period;
    }
  return 0;
}

/* The transition holds from @tick until it is ended. */
static void
add_transition (
    Product *product, TfsmId source, TfsmTick tick, const TfsmRule *a, const TfsmRule *b)
{
  TfsmId target = state_at (product, (TfsmAnchor){ a->target, 0 }, (TfsmAnchor){ b->target, 0 });

  product->n_transitions++;
  product->work.steps += STEPS_FOR_A_LOOKUP;
  if (product->builder)
    tfsm_builder_add (product->builder, source, (TfsmGuard){ tick, TFSM_FOREVER }, a->input,
                      a->output, target);
}

static void
add_first_segment (Product *product, TfsmId source, const TfsmCursor *cursors)
{
  const TfsmRule *a = NULL;

  for (const TfsmRule *b; (b = next_common (cursors, &a));)
    add_transition (product, source, 0, a, b);
}

/* A later segment begins at @tick, where the cursors of the sides that have @moved begin one. */
static void
add_changes (Product *product,
             TfsmId source,
             const TfsmCursor *cursors,
             const gboolean *moved,
             TfsmTick tick)
{
  g_array_set_size (product->changes, 0);
  for (guint side = 0; side < 2; side++)
    if (moved[side])
      tfsm_cursor_add_changes (&cursors[side], product->changes);
  product->work.steps += STEPS_FOR_A_SEGMENT + product->changes->len;
  for (guint i = 0; i < product->changes->len; i++)
    {
      TfsmId input = g_array_index (product->changes, TfsmId, i);
      const TfsmRule *a = tfsm_table_find_rule (cursors[0].segments->table, cursors[0].state, input,
                                                cursors[0].clock);
      const TfsmRule *b = tfsm_table_find_rule (cursors[1].segments->table, cursors[1].state, input,
                                                cursors[1].clock);

      if (product->builder)
        tfsm_builder_end_guard (product->builder, source, input, tick);
      if (a && b && a->output == b->output)
        add_transition (product, source, tick, a, b);
    }
}

/* Lets @ticks pass for the cursors of the sides that are @moving, and sets @event to what that
 * brings. Returns whether the state of the product ends there. */
static gboolean
advance (TfsmCursor *cursors, const gboolean *moving, TfsmTick ticks, TfsmId *event)
{
  TfsmId events[2];
  gboolean timed_out = FALSE;

  for (guint side = 0; side < 2; side++)
    events[side] = moving[side] ? tfsm_cursor_event (&cursors[side], ticks) : TFSM_SILENCE;
  *event = events[0] == events[1] ? events[0] : TFSM_DEADLINE;
  for (guint side = 0; side < 2 && *event != TFSM_DEADLINE; side++)
    timed_out |= moving[side] && tfsm_cursor_advance (&cursors[side], ticks);
  return timed_out || *event == TFSM_DEADLINE;
}

/* Moves the cursors to the first timeout of either, and returns the ticks until then. */
static TfsmTick
add_later_segments (Product *product, TfsmId source, TfsmCursor *cursors, TfsmId *event)
{
  for (TfsmTick tick = 0;;)
    {
      const TfsmTick remaining[] = { tfsm_cursor_remaining (&cursors[0]),
                                     tfsm_cursor_remaining (&cursors[1]) };
      TfsmTick step = MIN (remaining[0], remaining[1]);

      if (step == TFSM_FOREVER || !tfsm_budget_continues (product->budget, NULL))
        return TFSM_FOREVER;
      tick += step;
      if (advance (cursors, (gboolean[]){ TRUE, TRUE }, step, event))
        return tick;
      add_changes (product, source, cursors,
                   (gboolean[]){ remaining[0] == step, remaining[1] == step }, tick);
    }
}

static gboolean
add_state (Product *product, TfsmId source, GError **error)
{
  TfsmCursor cursors[2];
  guint other_side = 0;
  TfsmId event = TFSM_SILENCE;

  find_cursors (product, source, cursors);

  TfsmTick duration = find_skippable_ticks (product, cursors, &other_side);
  add_first_segment (product, source, cursors);
  if (duration == 0)
    duration = add_later_segments (product, source, cursors, &event);
  else if (duration != TFSM_FOREVER)
    advance (cursors, (gboolean[]){ other_side == 0, other_side == 1 }, duration, &event);

  TfsmId next =
      duration == TFSM_FOREVER || event == TFSM_DEADLINE
          ? TFSM_NONE
          : state_at (product, round_clock_up (&cursors[0]), round_clock_up (&cursors[1]));
  if (product->builder)
    tfsm_builder_end_state (product->builder, source, duration, next, event);
  product->work.steps += STEPS_FOR_A_LOOKUP + STEPS_FOR_A_SEGMENT;
  return tfsm_work_continues (&product->work, N_ ("the intersection"), error);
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

  product->n_transitions = product->work.steps = 0;
  for (TfsmId state = 0; state < tfsm_tuples_count (product->states); state++)
    {
      if (product->builder)
        name_state (product, state, product->builder->machine, name);
      if (!add_state (product, state, error))
        return FALSE;

      guint64 n_states = MAX (tfsm_tuples_count (product->states), product->least_states);
      if (!tfsm_budget_allows (product->budget,
                               MAX (state, product->least_states) > n_pairs
                                   ? N_ ("the timeouts of the two machines keep shifting "
                                         "against each other, so the intersection")
                                   : N_ ("the intersection"),
                               n_states, product->n_transitions, error))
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
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  Product product = { { left, right },
                      budget,
                      tfsm_work_new (budget, tfsm_machine_size (a) + tfsm_machine_size (b), FALSE),
                      changes,
                      states,
                      NULL,
                      0,
                      changing_loops };

  /* A first pass that stores neither names nor transitions finds out quickly, and with little
   * memory, that the product is over the limit. With a low limit it would only double the work. */
  state_at (&product, (TfsmAnchor){ a->initial, 0 }, (TfsmAnchor){ b->initial, 0 });
  if (tfsm_budget_max_states (budget) > tfsm_modest_product_size (a, b)
      && !add_states (&product, error))
    return NULL;

  g_autoptr (TfsmMachine) result =
      tfsm_machine_new_for_pairs (left->table->machine, right->table->machine, TFSM_TIMED);
  g_auto (TfsmBuilder) builder;

  tfsm_machine_reserve_edges (result, a->edges->len + b->edges->len);
  tfsm_builder_init (&builder, result);
  product.builder = &builder;
  result->initial = 0;
  return add_states (&product, error) ? g_steal_pointer (&result) : NULL;
}

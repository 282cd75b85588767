/* Every input resets both clocks, so the search (see witness-search.h) visits only pairs of
 * states at clock 0. For each pair, the two timelines (see segments.h) are compared segment by
 * segment.
 *
 * For equivalence, two facts bound the work. First, as in Hopcroft and Karp's method, the states
 * of each visited pair are joined in a union-find structure, and a pair whose states are joined
 * already is skipped: any word that tells it apart also tells apart one of the pairs that joined
 * them, and those were reached with no more inputs. Second, by Fine and Wilf's theorem, two
 * timelines agree for ever if they agree for the longer lead-in plus the sum of their periods.
 *
 * Containment is not symmetric, so neither fact holds for it. Every reachable pair is visited,
 * and each segment of one loop is compared with each segment of the other that it ever overlaps.
 *
 * A timeout that speaks must be met by one that says the same, which leads to a pair at clock 0
 * again. So only silent timeouts pass while two timelines are compared, and only silent loops are
 * ever passed over.
 *
 * Long timeout loops that never expire together make this quadratic. If the search turns out to be
 * long, it therefore starts again with both machines minimized, which gives equal timelines the
 * same timeouts. */
#include "core/symbolic/equivalence.h"

#include "core/symbolic/minimize.h"
#include "core/symbolic/periodic-overlap.h"
#include "core/symbolic/segments.h"
#include "core/symbolic/witness-search.h"
#include "core/util/error.h"
#include "core/util/union-find.h"

#include <glib/gi18n.h>

#define STEPS_FOR_A_SEGMENT 2
#define STEPS_FOR_AN_OVERLAP 16

/* In the memory that they take. */
#define VISITS_FOR_A_TRANSITION 2

/* The state of the comparison: the current visit, and how far along its two timelines it is. */
typedef struct
{
  TfsmSearch *search;
  TfsmWork work;
  GArray *changes;    /* the inputs whose answers may have changed since the last comparison */
  TfsmId *sets;       /* for equivalence: the union-find structure over the states of both */
  TfsmPairSet *pairs; /* for containment: the pairs that timeouts have led to */
  TfsmId visit;
  TfsmTick delay; /* since the visit */
  TfsmCursor cursors[2];
} Walk;

/* A segment of a loop, and when in the period it holds. */
typedef struct
{
  TfsmAnchor anchor;
  TfsmGuard ticks;
} LoopSegment;

/* A segment of each loop, and the first tick at which both hold. */
typedef struct
{
  TfsmTick tick;
  TfsmAnchor left;
  TfsmAnchor right;
} Overlap;

static TfsmAnchor
anchor_of (const TfsmCursor *cursor)
{
  return (TfsmAnchor){ cursor->state, cursor->clock };
}

/* For containment the queue has no pair twice, so only those @after_timeouts need remembering. */
static gboolean
is_new_pair (Walk *walk, gboolean after_timeouts)
{
  TfsmId left = walk->cursors[0].state;
  TfsmId right = walk->cursors[1].state;

  if (walk->sets)
    return tfsm_sets_join (walk->sets, left, walk->search->left->n_states + right);

  walk->work.steps += after_timeouts ? STEPS_FOR_A_SEGMENT : 0;
  return !after_timeouts || tfsm_pair_set_add (walk->pairs, left, right);
}

static gboolean
goes_on (Walk *walk, guint steps, GError **error)
{
  walk->work.steps += steps + walk->search->steps;
  walk->search->steps = 0;

  guint n_pairs =
      walk->sets ? 0 : MAX (tfsm_pair_set_count (walk->pairs), walk->search->visits->len);
  return tfsm_work_continues (&walk->work, N_ ("the comparison"), error)
         && tfsm_budget_allows (walk->work.budget, N_ ("the search through pairs of states"),
                                n_pairs, walk->search->visits->len / VISITS_FOR_A_TRANSITION,
                                error);
}

static GArray *
list_period (TfsmCursor cursor)
{
  GArray *segments = g_array_new (FALSE, FALSE, sizeof (LoopSegment));
  TfsmTick period = cursor.segments->period[cursor.state];

  for (TfsmTick tick = 0, length = 0; tick < period; tick += length)
    {
      length = MIN (tfsm_cursor_remaining (&cursor), period - tick);
      g_array_append_vals (segments,
                           &(LoopSegment){ anchor_of (&cursor), { tick, tick + length - 1 } }, 1);
      tfsm_cursor_advance (&cursor, length);
    }
  return segments;
}

static int
compare_overlaps (gconstpointer a, gconstpointer b)
{
  return (((const Overlap *) a)->tick > ((const Overlap *) b)->tick)
         - (((const Overlap *) a)->tick < ((const Overlap *) b)->tick);
}

/* Both cursors are past their lead-ins. Compares each segment of one loop with each of the
 * other, at the first time that they overlap. */
static gboolean
compare_loops (Walk *walk, GError **error)
{
  g_autoptr (GArray) left = list_period (walk->cursors[0]);
  g_autoptr (GArray) right = list_period (walk->cursors[1]);
  g_autoptr (GArray) overlaps = g_array_new (FALSE, FALSE, sizeof (Overlap));
  TfsmTick left_period = walk->cursors[0].segments->period[walk->cursors[0].state];
  TfsmTick right_period = walk->cursors[1].segments->period[walk->cursors[1].state];

  walk->work.steps += (guint64) left->len * right->len * STEPS_FOR_AN_OVERLAP;
  if (!tfsm_work_continues (&walk->work,
                            N_ ("comparing two long timeout loops of different periods"), error))
    return FALSE;
  for (const LoopSegment *a = (LoopSegment *) left->data;
       a < (LoopSegment *) left->data + left->len; a++)
    for (const LoopSegment *b = (LoopSegment *) right->data;
         b < (LoopSegment *) right->data + right->len; b++)
      {
        Overlap overlap = { tfsm_first_periodic_overlap (a->ticks, left_period, b->ticks,
                                                         right_period),
                            a->anchor, b->anchor };

        if (!tfsm_budget_continues (walk->work.budget, error))
          return FALSE;
        if (overlap.tick != TFSM_NEVER)
          g_array_append_val (overlaps, overlap);
      }

  g_array_sort (overlaps, compare_overlaps);
  for (const Overlap *overlap = (Overlap *) overlaps->data;
       overlap < (Overlap *) overlaps->data + overlaps->len; overlap++)
    {
      if (!goes_on (walk, STEPS_FOR_A_SEGMENT, error))
        return FALSE;
      tfsm_search_compare (walk->search, walk->visit, tfsm_ticks_add (walk->delay, overlap->tick),
                           overlap->left, overlap->right);
    }
  return TRUE;
}

/* The shape of one timeline, and when its current segment began, in ticks from the start of
 * compare_timelines(). */
typedef struct
{
  TfsmTick lead;
  TfsmTick period;
  TfsmTick segment_began;
} Progress;

/* Once the side @looping has gone round its loop within one segment of the other side, further
 * rounds show nothing new until that segment ends. Returns the ticks that can be passed over. */
static TfsmTick
find_skip (const Walk *walk, const Progress *progress, TfsmTick now, guint looping)
{
  const Progress *loop = &progress[looping];
  TfsmTick remaining = tfsm_cursor_remaining (&walk->cursors[1 - looping]);

  if (now - MAX (loop->lead, progress[1 - looping].segment_began) < loop->period
      || tfsm_cursor_remaining (&walk->cursors[looping]) == TFSM_FOREVER
      || remaining == TFSM_FOREVER)
    return 0;
  return (remaining - 1) / loop->period * loop->period;
}

/* Compares the timelines from the cursors, which are at clock 0. Sets @together if it stopped
 * because both timed out at once, which leaves the cursors at another pair of states at clock 0. */
static gboolean
compare_timelines (Walk *walk, gboolean *together, GError **error)
{
  TfsmCursor *cursors = walk->cursors;
  Progress progress[2];

  for (guint side = 0; side < 2; side++)
    progress[side] = (Progress){ cursors[side].segments->lead[cursors[side].state],
                                 cursors[side].segments->period[cursors[side].state], 0 };

  TfsmTick end = MAX (progress[0].lead, progress[1].lead) + progress[0].period + progress[1].period;
  gboolean timed_out = TRUE;
  for (TfsmTick now = 0; now < end;)
    {
      if (!goes_on (walk, STEPS_FOR_A_SEGMENT, error))
        return FALSE;
      if (timed_out)
        tfsm_search_compare (walk->search, walk->visit, walk->delay, anchor_of (&cursors[0]),
                             anchor_of (&cursors[1]));
      else
        tfsm_search_compare_inputs (walk->search, walk->visit, walk->delay, anchor_of (&cursors[0]),
                                    anchor_of (&cursors[1]), walk->changes);

      const TfsmTick remaining[2] = { tfsm_cursor_remaining (&cursors[0]),
                                      tfsm_cursor_remaining (&cursors[1]) };
      TfsmTick step = MIN (remaining[0], remaining[1]);
      if (tfsm_search_is_over (walk->search) || step == TFSM_FOREVER)
        return TRUE;

      now += step;
      walk->delay = tfsm_ticks_add (walk->delay, step);
      if (!tfsm_search_compare_events (walk->search, walk->visit, walk->delay,
                                       tfsm_cursor_event (&cursors[0], step),
                                       tfsm_cursor_event (&cursors[1], step)))
        return TRUE;
      *together = TRUE;
      timed_out = FALSE;
      g_array_set_size (walk->changes, 0);
      for (guint side = 0; side < 2; side++)
        {
          gboolean expired = tfsm_cursor_advance (&cursors[side], step);

          *together &= expired;
          timed_out |= expired;
          if (remaining[side] == step)
            progress[side].segment_began = now;
          if (remaining[side] == step && !timed_out)
            tfsm_cursor_add_changes (&cursors[side], walk->changes);
        }
      if (*together)
        return TRUE;

      for (guint side = 0; side < 2; side++)
        {
          TfsmTick skip = find_skip (walk, progress, now, side);

          tfsm_cursor_advance (&cursors[1 - side], skip);
          now += skip;
          walk->delay = tfsm_ticks_add (walk->delay, skip);
          if (skip > 0)
            progress[side].segment_began = now;
        }
    }
  return walk->sets || walk->search->found || progress[0].period == 1 || progress[1].period == 1
         || compare_loops (walk, error);
}

static gboolean
search_from (TfsmCursor a,
             TfsmCursor b,
             gboolean one_way,
             TfsmWitness **witness,
             TfsmWork work,
             GError **error)
{
  const TfsmSegments *left = a.segments;
  const TfsmSegments *right = b.segments;
  g_autofree TfsmId *sets =
      one_way ? NULL : tfsm_sets_new (left->table->n_states + right->table->n_states);
  g_autoptr (TfsmPairSet) pairs = tfsm_pair_set_new ();
  g_auto (TfsmSearch) search;
  g_autoptr (TfsmPairSet) queued = one_way ? tfsm_pair_set_new () : NULL;
  g_autoptr (GArray) changes = g_array_new (FALSE, FALSE, sizeof (TfsmId));
  Walk walk = { &search, work, changes, sets, pairs };

  tfsm_search_init (&search, left->table, right->table, one_way);
  g_array_index (search.visits, TfsmVisit, 0) = (TfsmVisit){ a.state, b.state };
  search.sets = sets;
  search.queued = queued;
  for (guint level_end = 1; walk.visit < search.visits->len && !tfsm_search_is_over (&search);
       walk.visit++)
    {
      if (walk.visit == level_end && search.found)
        break;
      level_end = walk.visit == level_end ? search.visits->len : level_end;
      walk.cursors[0] = tfsm_cursor_new (left, tfsm_search_visit (&search, walk.visit).left);
      walk.cursors[1] = tfsm_cursor_new (right, tfsm_search_visit (&search, walk.visit).right);
      walk.delay = 0;
      for (gboolean together = TRUE;
           together && !tfsm_search_is_over (&search) && is_new_pair (&walk, walk.delay > 0);)
        {
          together = FALSE;
          if (!compare_timelines (&walk, &together, error))
            return FALSE;
        }
    }
  return tfsm_search_finish (&search, witness, error);
}

static gboolean
search_within (const TfsmMachine *a,
               const TfsmMachine *b,
               gboolean one_way,
               TfsmWitness **witness,
               TfsmWork work,
               GError **error)
{
  g_autoptr (TfsmSegments) left = tfsm_segments_new (a, NULL, error);
  g_autoptr (TfsmSegments) right = left ? tfsm_segments_new (b, left, error) : NULL;

  *witness = NULL;
  return right
         && search_from (tfsm_cursor_new (left, a->initial), tfsm_cursor_new (right, b->initial),
                         one_way, witness, work, error);
}

static gboolean
find (const TfsmMachine *a,
      const TfsmMachine *b,
      gboolean one_way,
      TfsmWitness **witness,
      const TfsmBudget *budget,
      GError **error)
{
  guint64 size = tfsm_machine_size (a) + tfsm_machine_size (b);
  g_autoptr (GError) first_error = NULL;

  if (search_within (a, b, one_way, witness, tfsm_work_new (budget, size, TRUE), &first_error))
    return TRUE;
  if (!g_error_matches (first_error, TFSM_ERROR, TFSM_ERROR_LIMIT))
    {
      g_propagate_error (error, g_steal_pointer (&first_error));
      return FALSE;
    }

  g_autoptr (TfsmMachine) left = tfsm_minimize_if_cheap (a, budget);
  g_autoptr (TfsmMachine) right = tfsm_minimize_if_cheap (b, budget);
  return search_within (left, right, one_way, witness, tfsm_work_new (budget, size, FALSE), error);
}

gboolean
tfsm_find_witness (const TfsmMachine *a,
                   const TfsmMachine *b,
                   TfsmWitness **witness,
                   const TfsmBudget *budget,
                   GError **error)
{
  return find (a, b, FALSE, witness, budget, error);
}

gboolean
tfsm_find_uncontained (const TfsmMachine *a,
                       const TfsmMachine *b,
                       TfsmWitness **witness,
                       const TfsmBudget *budget,
                       GError **error)
{
  return find (a, b, TRUE, witness, budget, error);
}

gboolean
tfsm_find_uncontained_from (
    TfsmCursor a, TfsmCursor b, TfsmWitness **witness, const TfsmBudget *budget, GError **error)
{
  guint64 size = tfsm_machine_size (a.segments->table->machine)
                 + tfsm_machine_size (b.segments->table->machine);

  *witness = NULL;
  return search_from (a, b, TRUE, witness, tfsm_work_new (budget, size, FALSE), error);
}

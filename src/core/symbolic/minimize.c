/* Minimizes a timed machine.
 *
 * The timeline of a state is what it answers at each moment if no input comes, with its timeouts
 * followed: a lead-in, and then a loop that repeats for ever (see timelines.h). Two states are
 * equivalent if their timelines are equal.
 *
 * The result keeps two kinds of state:
 * - One entry for each class of equivalent states that holds the initial state or the target of
 *   an input (see quotient.h). The clock is 0 there, so no machine can do without them.
 * - One state for each loop of changing answers that no entry lies on. Guards alone cannot
 *   repeat, so such a loop needs a state for a timeout to return to.
 *
 * Every other state is reached only by timeouts, and its answers become guards of the kept
 * states that lead to it. A kept state gets a timeout at the first whole time at which the
 * remainder of its timeline is the timeline of a kept state, perhaps its own. If its answers
 * stop changing in the end, it needs no timeout. */
#include "core/symbolic/minimize.h"

#include "core/symbolic/rebuild.h"
#include "core/util/tuples.h"

/* If every state of a chain of n timeouts is an entry, replacing the timeouts by guards takes
 * about n² guards. So a timeout is used, even where the answers stop changing in the end, if it
 * leads to a kept state with more segments than this in its lead-in. */
#define MOST_SEGMENTS_WRITTEN_OUT 64

/* Describes a timeline so that one can tell whether waiting turns it into another. If two
 * locations have the same key, the timeline with the lower position becomes the other after as
 * many ticks as the positions differ by.
 *
 * In a lead-in, timelines have the same key if they differ only in the length of their first
 * segment, and the position is minus that length. On a loop, the key stands for the loop, and
 * the position is the number of ticks from its start. A timeout is a whole number, which is an
 * even number of ticks, so the key also tells apart positions that are reached after an odd and
 * an even number of ticks. */
typedef struct
{
  TfsmId key;
  TfsmTick position;
} Location;

/* A kept state that a timeout may lead to. */
typedef struct
{
  Location location; /* of its timeline */
  TfsmId state;
} TimeoutTarget;

typedef struct
{
  TfsmTimelines *timelines;
  TfsmTuples *keys; /* numbers the keys of locations */
  GArray *targets;  /* TimeoutTarget, sorted by key and then by position */
} TargetIndex;

/* A loop of an odd number of ticks is gone round twice, to make a whole number of time units. */
static TfsmTick
even_period (TfsmOutline outline)
{
  return outline.period % 2 ? 2 * outline.period : outline.period;
}

/* The location of @timeline, for a state whose clock has run for @offset ticks when it begins. */
static Location
locate (TargetIndex *index, TfsmId timeline, TfsmTick offset)
{
  TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);
  TfsmHead head = tfsm_timelines_head (index->timelines, timeline);
  guint64 group =
      outline.depth > 0 ? tfsm_pack (head.answer, head.rest) : tfsm_pack (TFSM_NONE, outline.loop);
  TfsmTick position = outline.depth > 0 ? -head.length : outline.phase;

  if (outline.depth == 0 && outline.period % 2 && (position + offset) % 2)
    position += outline.period;

  guint64 parity = (guint64) (position + offset) % 2;
  return (Location){ tfsm_tuples_add_pair (index->keys, group, parity), position };
}

static int
compare_locations (Location a, Location b)
{
  if (a.key != b.key)
    return a.key < b.key ? -1 : 1;
  return (a.position > b.position) - (a.position < b.position);
}

static int
compare_targets (const void *a, const void *b)
{
  return compare_locations (((const TimeoutTarget *) a)->location,
                            ((const TimeoutTarget *) b)->location);
}

/* The first target that has the key of @from and is at its position or later, or NULL. */
static const TimeoutTarget *
find_target (const TargetIndex *index, Location from)
{
  const TimeoutTarget *all = (TimeoutTarget *) index->targets->data;
  guint low = 0;
  guint high = index->targets->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (compare_locations (all[middle].location, from) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low < index->targets->len && all[low].location.key == from.key ? &all[low] : NULL;
}

static gboolean
needs_timeout (TfsmOutline outline)
{
  return outline.period > 1 || outline.depth > MOST_SEGMENTS_WRITTEN_OUT;
}

/* Fills @index with the states that timeouts may lead to, and marks them in @kept: first the
 * entries, and then the first state of each loop on which there is no target yet. */
static void
choose_states (TargetIndex *index, const TfsmQuotient *quotient, gboolean *kept)
{
  const TfsmTable *table = quotient->segments->table;

  for (gboolean entries = TRUE; entries >= FALSE; entries--)
    for (TfsmId state = 0; state < table->n_states; state++)
      {
        if (!table->reachable[state] || tfsm_quotient_is_entry (quotient, state) != entries)
          continue;

        TfsmId timeline = tfsm_timelines_of (index->timelines, state);
        TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);
        if (!needs_timeout (outline) || (!entries && outline.depth > 0))
          continue;

        TfsmId first_new_key = tfsm_tuples_count (index->keys);
        TimeoutTarget target = { locate (index, timeline, 0), state };
        kept[state] = entries || target.location.key == first_new_key;
        if (kept[state])
          g_array_append_val (index->targets, target);
      }
  g_array_sort (index->targets, compare_targets);
}

/* Returns the ticks after which the state with @timeline times out, and sets @next to the
 * target. Returns TFSM_FOREVER if it needs no timeout. */
static TfsmTick
choose_timeout (TargetIndex *index, TfsmId timeline, TfsmId *next)
{
  for (TfsmTick offset = 0;;)
    {
      TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);

      if (!needs_timeout (outline))
        return TFSM_FOREVER;

      /* A timeout of 0 is not allowed, so at the start the search begins one tick later. */
      Location here = locate (index, timeline, offset);
      const TimeoutTarget *target =
          find_target (index, (Location){ here.key, here.position + (offset == 0) });
      if (!target && outline.depth == 0)
        {
          target = find_target (index, (Location){ here.key, 0 });
          offset += even_period (outline);
        }
      if (target)
        {
          *next = target->state;
          return offset + target->location.position - here.position;
        }

      TfsmHead head = tfsm_timelines_head (index->timelines, timeline);
      offset += head.length;
      timeline = head.rest;
    }
}

static TfsmMachine *
minimize_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmQuotient) quotient = tfsm_quotient_new (machine, TRUE, budget, error);

  if (!quotient)
    return NULL;

  g_autoptr (TfsmTuples) keys = tfsm_tuples_new ();
  g_autoptr (GArray) targets = g_array_new (FALSE, FALSE, sizeof (TimeoutTarget));
  g_autofree gboolean *kept = g_new0 (gboolean, machine->states->len);
  TargetIndex index = { quotient->timelines, keys, targets };
  g_auto (TfsmRebuild) rebuild;

  choose_states (&index, quotient, kept);
  tfsm_rebuild_init (&rebuild, quotient, kept);
  if (!tfsm_budget_continues (budget, error))
    return NULL;
  for (TfsmId state = 0, count = rebuild.pending->len; state < count; state++)
    {
      TfsmId next = machine->initial;
      TfsmTick duration = choose_timeout (
          &index,
          tfsm_timelines_of (quotient->timelines, tfsm_rebuild_pending (&rebuild, state).original),
          &next);

      if (!tfsm_rebuild_write (&rebuild, state, duration, tfsm_rebuild_keep (&rebuild, next),
                               budget, error))
        return NULL;
    }
  return g_steal_pointer (&rebuild.result);
}

TfsmMachine *
tfsm_minimize (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  return (machine->kind == TFSM_TIMED ? minimize_timed : tfsm_minimize_untimed) (machine, budget,
                                                                                 error);
}

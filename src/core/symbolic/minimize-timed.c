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
 * stop changing in the end, it needs no timeout.
 *
 * No constant may pass 10^12. Where that would take added states, the timeouts of the original are
 * followed as well, and the smaller result is taken. So it never has more states than the original.
 */
#include "core/symbolic/minimize-timed.h"

#include "core/symbolic/rebuild.h"
#include "core/util/tuples.h"

#include <glib/gi18n.h>

/* If every state of a chain of n timeouts is an entry, replacing the timeouts by guards takes
 * about n² guards. So a timeout is used, even where the answers stop changing in the end, if it
 * leads to a kept state with more segments than this in its lead-in. */
#define MOST_SEGMENTS_WRITTEN_OUT 64

/* Many states may lead into one long chain, so the search for a timeout leaves a shortcut this
 * often. */
#define SEGMENTS_BETWEEN_SHORTCUTS 32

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
  TfsmTick duration; /* TFSM_FOREVER for none */
  TfsmId next;
} Timeout;

typedef struct
{
  TfsmTimelines *timelines;
  TfsmTuples *keys; /* numbers the keys of locations */
  GArray *targets;  /* TimeoutTarget, sorted by key and then by position */
  GHashTable
      *shortcuts; /* from a timeline and the parity of its offset to the Timeout from there */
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

/* The timeout, if the first segment of @timeline, which begins at @offset, decides it. */
static gboolean
find_timeout_here (
    TargetIndex *index, TfsmId timeline, TfsmOutline outline, TfsmTick offset, Timeout *timeout)
{
  if (!needs_timeout (outline))
    return TRUE;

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
    *timeout = (Timeout){ offset + target->location.position - here.position, target->state };
  return target != NULL;
}

static Timeout
shift (Timeout timeout, TfsmTick ticks)
{
  return (Timeout){ timeout.duration == TFSM_FOREVER ? TFSM_FOREVER : timeout.duration + ticks,
                    timeout.next };
}

/* The timeout of the state with @timeline. */
static Timeout
choose_timeout (TargetIndex *index, TfsmId timeline)
{
  g_autoptr (GSList) passed =
      NULL; /* shortcuts that hold their offset, until the timeout is known */
  Timeout timeout = { TFSM_FOREVER, TFSM_NONE };

  for (TfsmTick offset = 0;;)
    {
      TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);

      if (find_timeout_here (index, timeline, outline, offset, &timeout))
        break;
      if (offset > 0 && outline.depth % SEGMENTS_BETWEEN_SHORTCUTS == 0)
        {
          gpointer key = GUINT_TO_POINTER (2 * timeline + (guint) (offset % 2));
          const Timeout *known = g_hash_table_lookup (index->shortcuts, key);

          if (known)
            {
              timeout = shift (*known, offset);
              break;
            }
          passed = g_slist_prepend (passed, g_memdup2 (&(Timeout){ offset }, sizeof (Timeout)));
          g_hash_table_insert (index->shortcuts, key, passed->data);
        }

      TfsmHead head = tfsm_timelines_head (index->timelines, timeline);
      offset += head.length;
      timeline = head.rest;
    }
  for (const GSList *link = passed; link; link = link->next)
    *(Timeout *) link->data = shift (timeout, -((Timeout *) link->data)->duration);
  return timeout;
}

static guint
depth_of (const TfsmQuotient *quotient, TfsmId state)
{
  return tfsm_timelines_outline (quotient->timelines,
                                 tfsm_timelines_of (quotient->timelines, state))
      .depth;
}

/* Sets @is_stretched if states had to be added to keep the constants within their limit. */
static TfsmMachine *
build_fewest (const TfsmQuotient *quotient,
              gboolean *is_stretched,
              const TfsmBudget *budget,
              GError **error)
{
  g_autoptr (TfsmTuples) keys = tfsm_tuples_new ();
  g_autoptr (GArray) targets = g_array_new (FALSE, FALSE, sizeof (TimeoutTarget));
  g_autoptr (GHashTable) shortcuts = g_hash_table_new_full (NULL, NULL, NULL, g_free);
  g_autofree gboolean *kept = g_new0 (gboolean, quotient->segments->table->n_states);
  TargetIndex index = { quotient->timelines, keys, targets, shortcuts };
  g_auto (TfsmRebuild) rebuild;

  choose_states (&index, quotient, kept);
  tfsm_rebuild_init (&rebuild, quotient, kept);

  guint count = rebuild.pending->len;
  g_autofree Timeout *timeouts = g_new0 (Timeout, count);
  guint64 n_segments = 0;
  for (TfsmId state = 0; state < count; state++)
    {
      TfsmId original = tfsm_rebuild_pending (&rebuild, state).original;

      if (!tfsm_budget_continues (budget, error))
        return NULL;
      timeouts[state] = choose_timeout (&index, tfsm_timelines_of (quotient->timelines, original));
      n_segments +=
          depth_of (quotient, original)
          - (timeouts[state].next == TFSM_NONE ? 0 : depth_of (quotient, timeouts[state].next));
    }
  if (!tfsm_rebuild_allows (&rebuild, n_segments, budget, error))
    return NULL;
  for (TfsmId state = 0; state < count; state++)
    if (!tfsm_rebuild_write (&rebuild, state, timeouts[state].duration,
                             timeouts[state].next == TFSM_NONE
                                 ? TFSM_NONE
                                 : tfsm_rebuild_keep (&rebuild, timeouts[state].next),
                             budget, error))
      return NULL;
  *is_stretched = rebuild.pending->len > count;
  return g_steal_pointer (&rebuild.result);
}

/* Follows the timeouts of @state up to one that is @kept, or as far as a constant reaches. @kept
 * goes from a timeline to the original state with it. */
static Timeout
follow_timeouts (const TfsmQuotient *quotient, GHashTable *kept, TfsmId state, guint64 *steps)
{
  const TfsmSegments *segments = quotient->segments;
  Timeout timeout = { 0, state };
  gpointer found = NULL;

  if (segments->lead[state] <= TFSM_LONGEST_STATE + 1
      && tfsm_timelines_outline (quotient->timelines,
                                 tfsm_timelines_of (quotient->timelines, state))
                 .period
             == 1)
    return (Timeout){ TFSM_FOREVER, TFSM_NONE };
  for (;; *steps += 4)
    {
      timeout = (Timeout){ timeout.duration + segments->table->duration[timeout.next],
                           segments->table->next[timeout.next] };

      gpointer timeline = GUINT_TO_POINTER (tfsm_timelines_of (quotient->timelines, timeout.next));
      if (g_hash_table_lookup_extended (kept, timeline, NULL, &found))
        return (Timeout){ timeout.duration, GPOINTER_TO_UINT (found) };
      if (segments->loop[timeout.next] == timeout.next
          || segments->table->duration[timeout.next] > TFSM_LONGEST_STATE - timeout.duration)
        {
          g_hash_table_insert (kept, timeline, GUINT_TO_POINTER (timeout.next));
          return timeout;
        }
    }
}

/* Every state of this result is one of the original's. */
static TfsmMachine *
build_from_originals (const TfsmQuotient *quotient, const TfsmBudget *budget, GError **error)
{
  g_autoptr (GHashTable) kept = g_hash_table_new (NULL, NULL);
  TfsmWork work =
      tfsm_work_new (budget, tfsm_machine_size (quotient->segments->table->machine), FALSE);
  g_auto (TfsmRebuild) rebuild;

  tfsm_rebuild_init (&rebuild, quotient, NULL);
  for (TfsmId state = 0; state < rebuild.pending->len; state++)
    {
      TfsmId original = tfsm_rebuild_pending (&rebuild, state).original;

      g_hash_table_insert (kept,
                           GUINT_TO_POINTER (tfsm_timelines_of (quotient->timelines, original)),
                           GUINT_TO_POINTER (original));
    }
  for (TfsmId state = 0; state < rebuild.pending->len; state++)
    {
      Timeout timeout = follow_timeouts (
          quotient, kept, tfsm_rebuild_pending (&rebuild, state).original, &work.steps);

      if (!tfsm_work_continues (&work, N_ ("the new machine"), error)
          || !tfsm_rebuild_write (
              &rebuild, state, timeout.duration,
              timeout.next == TFSM_NONE ? TFSM_NONE : tfsm_rebuild_keep (&rebuild, timeout.next),
              budget, error))
        return NULL;
    }
  return g_steal_pointer (&rebuild.result);
}

TfsmMachine *
tfsm_minimize_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error)
{
  g_autoptr (TfsmQuotient) quotient = tfsm_quotient_new (machine, TRUE, budget, error);
  gboolean is_stretched = FALSE;
  g_autoptr (TfsmMachine) fewest =
      quotient ? build_fewest (quotient, &is_stretched, budget, error) : NULL;

  if (!is_stretched)
    return g_steal_pointer (&fewest);

  g_autoptr (TfsmMachine) other = build_from_originals (quotient, budget, error);
  return other && fewest->states->len <= other->states->len ? g_steal_pointer (&fewest)
                                                            : g_steal_pointer (&other);
}

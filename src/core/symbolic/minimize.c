/* The fewest states of a timed machine: one for each class that is initial or the target of an
 * input, and one for each timeout loop that is not constant and that none of those lies on.
 *
 * A timeline that ends in a constant needs no timeout, and is written out in guards. Any other ends
 * its state where the rest of it is that of a state that is kept. */
#include "core/symbolic/minimize.h"

#include "core/symbolic/rebuild.h"
#include "core/util/tuples.h"

/* Written out in guards, a chain of n timeouts takes n² of them. So a timeout stays where more
 * segments than this would follow it. */
#define MOST_SEGMENTS_WRITTEN_OUT 64

/* The timeline of a kept state, filed so that it is found as the rest of another. In a lead-in, the
 * key is the answer and what follows, and the position is minus the length. On a loop, the key is
 * the loop, and the position the phase. A timeout is a whole number, so the key has a parity too.
 */
typedef struct
{
  TfsmId key;
  TfsmTick position;
  TfsmId state;
} TimeoutTarget;

typedef struct
{
  TfsmTimelines *timelines;
  TfsmTuples *keys;
  GArray *targets; /* sorted */
} TargetIndex;

static TfsmTick
even_period (TfsmOutline outline)
{
  return outline.period % 2 ? 2 * outline.period : outline.period;
}

/* Files @timeline, which begins @offset ticks into a state. */
static TimeoutTarget
locate (TargetIndex *index, TfsmId timeline, TfsmTick offset)
{
  TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);
  TfsmHead head = tfsm_timelines_head (index->timelines, timeline);
  guint64 group =
      outline.depth > 0 ? tfsm_pack (head.answer, head.rest) : tfsm_pack (TFSM_NONE, outline.loop);
  TfsmTick position = outline.depth > 0 ? -head.length : outline.phase;

  if (outline.depth == 0 && outline.period % 2 && (position + offset) % 2)
    position += outline.period;
  return (
      TimeoutTarget){ tfsm_tuples_add_pair (index->keys, group, (guint64) (position + offset) % 2),
                      position, TFSM_NONE };
}

static int
compare_targets (const void *left, const void *right)
{
  const TimeoutTarget *a = left;
  const TimeoutTarget *b = right;

  if (a->key != b->key)
    return a->key < b->key ? -1 : 1;
  return (a->position > b->position) - (a->position < b->position);
}

/* The first target with the key of @from that is not before it, or NULL. */
static const TimeoutTarget *
find_target (const TargetIndex *index, TimeoutTarget from)
{
  const TimeoutTarget *all = (TimeoutTarget *) index->targets->data;
  guint low = 0;
  guint high = index->targets->len;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (compare_targets (&all[middle], &from) < 0)
        low = middle + 1;
      else
        high = middle;
    }
  return low < index->targets->len && all[low].key == from.key ? &all[low] : NULL;
}

static gboolean
needs_timeout (TfsmOutline outline)
{
  return outline.period > 1 || outline.depth > MOST_SEGMENTS_WRITTEN_OUT;
}

/* Files the entries, and then keeps the first state of each loop that has none. */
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

        guint known = tfsm_tuples_count (index->keys);
        TimeoutTarget target = locate (index, timeline, 0);
        target.state = state;
        kept[state] = entries || target.key == known;
        if (kept[state])
          g_array_append_val (index->targets, target);
      }
  g_array_sort (index->targets, compare_targets);
}

/* Returns how long the state with @timeline lasts, and sets @next to the state that follows it. */
static TfsmTick
choose_timeout (TargetIndex *index, TfsmId timeline, TfsmId *next)
{
  for (TfsmTick offset = 0;;)
    {
      TfsmOutline outline = tfsm_timelines_outline (index->timelines, timeline);

      if (!needs_timeout (outline))
        return TFSM_FOREVER;

      TimeoutTarget here = locate (index, timeline, offset);
      const TimeoutTarget *target =
          find_target (index, (TimeoutTarget){ here.key, here.position + (offset == 0) });
      if (!target && outline.depth == 0)
        {
          target = find_target (index, (TimeoutTarget){ here.key, 0 });
          offset += even_period (outline);
        }
      if (target)
        {
          *next = target->state;
          return offset + target->position - here.position;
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

#include "core/symbolic/segments.h"

#include "core/util/error.h"

#include <glib/gi18n.h>
#include <stdlib.h>

/* The limit on a lead-in plus a period. It lets callers add a lead-in and two periods without
 * overflow. */
#define LONGEST_TIMELINE (G_MAXINT64 / 4)

#define MOST_FOR_INSERTION_SORT 32
#define MOST_RULES_SCANNED 64

static int
compare_ticks (const void *a, const void *b)
{
  return (*(const TfsmTick *) a > *(const TfsmTick *) b)
         - (*(const TfsmTick *) a < *(const TfsmTick *) b);
}

static void
sort_ticks (TfsmTick *ticks, guint count)
{
  if (count > MOST_FOR_INSERTION_SORT)
    {
      qsort (ticks, count, sizeof *ticks, compare_ticks);
      return;
    }
  for (guint i = 1; i < count; i++)
    {
      TfsmTick tick = ticks[i];
      guint at = i;

      for (; at > 0 && ticks[at - 1] > tick; at--)
        ticks[at] = ticks[at - 1];
      ticks[at] = tick;
    }
}

static void
cut_into_segments (TfsmSegments *segments, TfsmId state)
{
  const TfsmTable *table = segments->table;
  TfsmTick *ends = segments->ends + segments->start[state];
  guint count = 0;
  guint distinct = 0;

  for (guint at = table->start[state]; at < table->start[state + 1]; at++)
    {
      TfsmGuard guard = table->rules[at].guard;

      if (guard.first > 0 && (count == 0 || ends[count - 1] != guard.first))
        ends[count++] = guard.first;
      if (guard.last < table->duration[state] - 1)
        ends[count++] = guard.last + 1;
    }
  sort_ticks (ends, count);
  for (guint i = 0; i < count; i++)
    if (distinct == 0 || ends[distinct - 1] != ends[i])
      ends[distinct++] = ends[i];
  ends[distinct++] = table->duration[state];
  segments->start[state + 1] = segments->start[state] + distinct;
}

static int
compare_boundaries (gconstpointer left, gconstpointer right)
{
  return compare_ticks (&((const TfsmBoundary *) left)->tick,
                        &((const TfsmBoundary *) right)->tick);
}

static void
list_boundaries (TfsmSegments *segments, TfsmId state)
{
  const TfsmTable *table = segments->table;
  GArray *boundaries = g_array_new (FALSE, FALSE, sizeof (TfsmBoundary));

  for (const TfsmRule *rule = table->rules + table->start[state];
       rule < table->rules + table->start[state + 1]; rule++)
    {
      g_array_append_vals (boundaries, &(TfsmBoundary){ rule->guard.first, rule->input }, 1);
      if (rule->guard.last != TFSM_FOREVER)
        g_array_append_vals (boundaries, &(TfsmBoundary){ rule->guard.last + 1, rule->input }, 1);
    }

  /* The sort is stable, so the inputs of each tick stay in order. */
  g_array_sort (boundaries, compare_boundaries);
  if (!segments->boundaries)
    segments->boundaries = g_hash_table_new_full (NULL, NULL, NULL, (GDestroyNotify) g_array_unref);
  g_hash_table_insert (segments->boundaries, GUINT_TO_POINTER (state), boundaries);
}

/* Sets the lead-in, period and loop where a chain of timeouts ends: at @state if it has no
 * timeout, and otherwise for all the states of the loop that it is on. */
static void
measure_end (TfsmSegments *segments, TfsmId state)
{
  const TfsmTable *table = segments->table;
  TfsmTick period = table->duration[state];

  if (table->next[state] == TFSM_NONE)
    {
      segments->lead[state] =
          period != TFSM_FOREVER
              ? period
              : tfsm_segment_start (segments, state, segments->start[state + 1] - 1);
      segments->period[state] = 1;
      segments->loop[state] = state;
      return;
    }
  for (TfsmId other = table->next[state]; other != state; other = table->next[other])
    period = tfsm_ticks_add (period, table->duration[other]);

  TfsmTick phase = 0;
  for (TfsmId other = state; segments->period[other] == 0; other = table->next[other])
    {
      segments->phase[other] = phase;
      phase = tfsm_ticks_add (phase, table->duration[other]);
      segments->period[other] = period;
      segments->loop[other] = state;
    }
}

static gboolean
measure_timelines (TfsmSegments *segments)
{
  const TfsmTable *table = segments->table;
  g_autofree TfsmId *path = g_new (TfsmId, table->n_states);
  g_autofree guint8 *seen = g_new0 (guint8, table->n_states);

  for (TfsmId from = 0; from < table->n_states; from++)
    {
      TfsmId state = from;
      guint length = 0;

      for (; !seen[state] && table->next[state] != TFSM_NONE; state = table->next[state])
        {
          seen[state] = TRUE;
          path[length++] = state;
        }
      if (segments->period[state] == 0)
        measure_end (segments, state);
      while (length > 0)
        {
          state = path[--length];
          if (segments->period[state] > 0)
            continue;
          segments->lead[state] =
              tfsm_ticks_add (segments->lead[table->next[state]], table->duration[state]);
          segments->period[state] = segments->period[table->next[state]];
          segments->loop[state] = segments->loop[table->next[state]];
        }
      if (tfsm_ticks_add (segments->lead[from], segments->period[from]) > LONGEST_TIMELINE)
        return FALSE;
    }
  return TRUE;
}

TfsmSegments *
tfsm_segments_new (const TfsmMachine *machine, const TfsmSegments *like, GError **error)
{
  TfsmTable *table = tfsm_table_new (machine, like ? like->table : NULL, error);

  if (!table)
    return NULL;

  g_autoptr (TfsmSegments) segments = g_new (TfsmSegments, 1);
  guint count = table->n_states;

  *segments = (TfsmSegments){ table,
                              g_new0 (guint, count + 1),
                              g_new (TfsmTick, 2 * (gsize) table->start[count] + count),
                              g_new0 (TfsmTick, count),
                              g_new0 (TfsmTick, count),
                              g_new0 (TfsmId, count),
                              g_new0 (TfsmTick, count) };
  for (TfsmId state = 0; state < count; state++)
    {
      cut_into_segments (segments, state);
      if (table->start[state + 1] - table->start[state] > MOST_RULES_SCANNED
          && segments->start[state + 1] - segments->start[state] > 1)
        list_boundaries (segments, state);
    }
  if (measure_timelines (segments))
    return g_steal_pointer (&segments);
  g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                       _ ("a chain of timeouts passes the limit of 10^18 time units"));
  return NULL;
}

void
tfsm_segments_free (TfsmSegments *segments)
{
  tfsm_table_free (segments->table);
  g_free (segments->start);
  g_free (segments->ends);
  g_free (segments->lead);
  g_free (segments->period);
  g_free (segments->loop);
  g_free (segments->phase);
  g_clear_pointer (&segments->boundaries, g_hash_table_unref);
  g_free (segments);
}

TfsmCursor
tfsm_cursor_at (const TfsmSegments *segments, TfsmId state, TfsmTick clock)
{
  guint low = segments->start[state];
  guint high = segments->start[state + 1] - 1;

  while (low < high)
    {
      guint middle = low + (high - low) / 2;

      if (segments->ends[middle] <= clock)
        low = middle + 1;
      else
        high = middle;
    }
  return (TfsmCursor){ segments, state, low, clock };
}

gboolean
tfsm_cursor_advance (TfsmCursor *cursor, TfsmTick ticks)
{
  const TfsmSegments *segments = cursor->segments;

  if (segments->ends[cursor->segment] == TFSM_FOREVER)
    return FALSE;
  cursor->clock += ticks;
  if (cursor->clock < segments->ends[cursor->segment]
      || ++cursor->segment < segments->start[cursor->state + 1])
    return FALSE;
  *cursor = tfsm_cursor_new (segments, segments->table->next[cursor->state]);
  return TRUE;
}

static int
compare_inputs (gconstpointer a, gconstpointer b)
{
  return (*(const TfsmId *) a > *(const TfsmId *) b) - (*(const TfsmId *) a < *(const TfsmId *) b);
}

static void
add_listed_changes (const GArray *boundaries, TfsmTick tick, GArray *inputs)
{
  const TfsmBoundary *all = (const TfsmBoundary *) boundaries->data;
  guint low = 0;

  for (guint high = boundaries->len; low < high;)
    {
      guint middle = low + (high - low) / 2;

      if (all[middle].tick < tick)
        low = middle + 1;
      else
        high = middle;
    }
  for (; low < boundaries->len && all[low].tick == tick; low++)
    g_array_append_val (inputs, all[low].input);
}

void
tfsm_cursor_add_changes (const TfsmCursor *cursor, GArray *inputs)
{
  const TfsmTable *table = cursor->segments->table;
  const TfsmRule *first = table->rules + table->start[cursor->state];
  const TfsmRule *end = table->rules + table->start[cursor->state + 1];
  TfsmTick tick = cursor->segments->ends[cursor->segment - 1];
  guint n_before = inputs->len;

  if (end - first > MOST_RULES_SCANNED)
    add_listed_changes (
        g_hash_table_lookup (cursor->segments->boundaries, GUINT_TO_POINTER (cursor->state)), tick,
        inputs);
  else
    for (const TfsmRule *rule = first; rule < end; rule++)
      if (rule->guard.first == tick || rule->guard.last == tick - 1)
        g_array_append_val (inputs, rule->input);

  TfsmId *all = (TfsmId *) inputs->data;
  guint count = MIN (inputs->len, 1);
  if (n_before > 0 && n_before < inputs->len && all[n_before - 1] > all[n_before])
    g_array_sort (inputs, compare_inputs);
  for (guint i = 1; i < inputs->len; i++)
    if (all[i] != all[count - 1])
      all[count++] = all[i];
  g_array_set_size (inputs, count);
}

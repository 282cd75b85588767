/* How a table behaves when it is left alone, without listing ticks. The life of a state is a list
 * of segments in which its answers stay the same. Its timeline is those of the states that its
 * timeouts lead through: a lead-in, and then a period for ever. */
#pragma once

#include "core/model/table.h"

typedef struct
{
  TfsmTable *table;
  guint *start;   /* the segments of state s are those from start[s] up to start[s + 1] */
  TfsmTick *ends; /* the tick after each segment; TFSM_FOREVER for one that has no end */
  TfsmTick *lead; /* for each state, the ticks until its timeline repeats */
  TfsmTick *period;
  TfsmId *loop; /* one state of the timeout loop that each leads into, or its last state */
} TfsmSegments;

/* A point on a timeline. */
typedef struct
{
  const TfsmSegments *segments;
  TfsmId state;
  guint segment;
  TfsmTick clock;
} TfsmCursor;

/* Fails as tfsm_table_new() does, and if a timeline is too long to be counted in ticks. */
TfsmSegments *
tfsm_segments_new (const TfsmMachine *machine, const TfsmSegments *like, GError **error);
void tfsm_segments_free (TfsmSegments *segments);

static inline TfsmTick
tfsm_segment_start (const TfsmSegments *segments, TfsmId state, guint segment)
{
  return segment == segments->start[state] ? 0 : segments->ends[segment - 1];
}

/* Whether the timeouts of @state lead back to it. */
static inline gboolean
tfsm_is_on_loop (const TfsmSegments *segments, TfsmId state)
{
  return segments->lead[state] == 0 && segments->table->next[state] != TFSM_NONE;
}

static inline TfsmCursor
tfsm_cursor_new (const TfsmSegments *segments, TfsmId state)
{
  return (TfsmCursor){ segments, state, segments->start[state], 0 };
}

/* @clock must be within the life of @state. */
TfsmCursor tfsm_cursor_at (const TfsmSegments *segments, TfsmId state, TfsmTick clock);

/* The ticks until the answers may change, or TFSM_FOREVER. */
static inline TfsmTick
tfsm_cursor_remaining (const TfsmCursor *cursor)
{
  TfsmTick end = cursor->segments->ends[cursor->segment];

  return end == TFSM_FOREVER ? TFSM_FOREVER : end - cursor->clock;
}

/* Lets @ticks pass, at most those remaining. In a segment with no end the clock stands still.
 * Returns whether a timeout expired. */
gboolean tfsm_cursor_advance (TfsmCursor *cursor, TfsmTick ticks);

static inline const TfsmRule *
tfsm_cursor_next_rule (const TfsmCursor *cursor, const TfsmRule *previous)
{
  return tfsm_table_next_rule (cursor->segments->table, cursor->state, cursor->clock, previous);
}

/* A sum of tick counts that stops at TFSM_FOREVER. */
static inline TfsmTick
tfsm_ticks_add (TfsmTick a, TfsmTick b)
{
  return a > TFSM_FOREVER - b ? TFSM_FOREVER : a + b;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSegments, tfsm_segments_free)

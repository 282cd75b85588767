/* Describes what each state answers as time passes, without listing every tick.
 *
 * The ends of a state's guards cut the time until its timeout into segments. Within a segment,
 * each input has the same output and target throughout.
 *
 * The timeline of a state is the sequence of segments that pass if no input comes: its own, then
 * those of the state that its timeout leads to, and so on. The timeouts either run into a loop
 * or end at a state that has none. So a timeline is a lead-in, which passes once, followed by a
 * part that repeats for ever. The length of that part is the period; a last segment with no end
 * has the period 1, and so has what follows a deadline. */
#pragma once

#include "core/model/table.h"

/* A guard of @input begins at @tick, or has ended just before. */
typedef struct
{
  TfsmTick tick;
  TfsmId input;
} TfsmBoundary;

/* The segments and the timelines of all the states of a table. Times are in ticks. */
typedef struct
{
  TfsmTable *table;
  guint *start;     /* the segments of state s are those from start[s] up to start[s + 1] */
  TfsmTick *ends;   /* for each segment, the first tick after it, or TFSM_FOREVER */
  TfsmTick *lead;   /* for each state, the length of its lead-in */
  TfsmTick *period; /* for each state, the length of the part that repeats */

  /* For each state, where its timeouts end up: a state with no timeout, or one state of a loop,
   * the same for all that lead into that loop. */
  TfsmId *loop;
  TfsmTick *phase; /* for each state on a loop, the ticks from that one state to it */

  /* For each state with many rules, an array of its TfsmBoundary in order. NULL if there is none.
   */
  GHashTable *boundaries;
} TfsmSegments;

/* A moment on a timeline: the current state, its clock, and the segment that the clock is in. */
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

/* Whether the timeouts of @state lead back to it, and all in silence. */
static inline gboolean
tfsm_is_on_silent_loop (const TfsmSegments *segments, TfsmId state)
{
  return segments->lead[state] == 0 && segments->table->next[state] != TFSM_NONE
         && tfsm_table_is_silent (segments->table, state);
}

static inline TfsmCursor
tfsm_cursor_new (const TfsmSegments *segments, TfsmId state)
{
  return (TfsmCursor){ segments, state, segments->start[state], 0 };
}

/* @clock must be before the timeout of @state. */
TfsmCursor tfsm_cursor_at (const TfsmSegments *segments, TfsmId state, TfsmTick clock);

/* The ticks until the answers may change, or TFSM_FOREVER. */
static inline TfsmTick
tfsm_cursor_remaining (const TfsmCursor *cursor)
{
  TfsmTick end = cursor->segments->ends[cursor->segment];

  return end == TFSM_FOREVER ? TFSM_FOREVER : end - cursor->clock;
}

/* What the passing of @ticks brings, as TfsmTable.at_end has it. They must not be more than
 * tfsm_cursor_remaining(). */
static inline TfsmId
tfsm_cursor_event (const TfsmCursor *cursor, TfsmTick ticks)
{
  const TfsmTable *table = cursor->segments->table;

  return table->events && ticks == table->duration[cursor->state] - cursor->clock
             ? table->at_end[cursor->state]
             : TFSM_SILENCE;
}

/* Lets @ticks pass, which must not be more than tfsm_cursor_remaining(), or reach a deadline. In a
 * segment with no end the clock is left as it is, since it no longer matters. Returns whether a
 * timeout expired. */
gboolean tfsm_cursor_advance (TfsmCursor *cursor, TfsmTick ticks);

static inline const TfsmRule *
tfsm_cursor_next_rule (const TfsmCursor *cursor, const TfsmRule *previous)
{
  return tfsm_table_next_rule (cursor->segments->table, cursor->state, cursor->clock, previous);
}

/* Appends to @inputs, which it keeps in order and free of repetition, those whose answers may
 * change where the segment of @cursor begins. That must not be the first of its state. In a state
 * with many guards this costs far less than going through all its answers. */
void tfsm_cursor_add_changes (const TfsmCursor *cursor, GArray *inputs);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSegments, tfsm_segments_free)

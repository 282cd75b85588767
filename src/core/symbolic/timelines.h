/* Numbers timelines, so that equal timelines have the same number.
 *
 * A timeline (see segments.h) gives an answer for each tick. Here an answer (see answers.h) has the
 * class of each target state. The caller says which class each state is in.
 *
 * Different guards and timeouts can describe the same timeline, so each is brought into a normal
 * form before it is numbered. Neighbouring segments with the same answer are joined. The
 * repeating part, called the loop, is made as short as possible, and starts at the segment that
 * makes it sort first. The lead-in is made as short as possible too, and may end anywhere in the
 * loop. If the answers stop changing, the loop is one tick long. */
#pragma once

#include "core/symbolic/answers.h"
#include "core/util/budget.h"

typedef struct TfsmTimelines TfsmTimelines;

/* The first segment of a timeline. */
typedef struct
{
  TfsmId answer;
  TfsmTick length; /* or TFSM_FOREVER */
  TfsmId rest;     /* the timeline after it */
} TfsmHead;

/* The shape of a whole timeline: its lead-in and its loop. */
typedef struct
{
  guint depth;     /* the number of segments in the lead-in */
  TfsmId loop;     /* equal loops have the same number */
  TfsmTick period; /* the ticks in the loop; 1 if the answers stop changing */
  TfsmTick phase;  /* the tick of the loop at which the lead-in joins it */
} TfsmOutline;

/* @classes has a number for each state of @segments. The arguments must outlive the result.
 *
 * Once @budget is cancelled, tfsm_timelines_of() takes every state to answer nothing, so that it
 * returns quickly. Callers must check the budget before they rely on what it returned. */
TfsmTimelines *
tfsm_timelines_new (const TfsmSegments *segments, const TfsmId *classes, const TfsmBudget *budget);
void tfsm_timelines_free (TfsmTimelines *timelines);

/* The number of the timeline of @state. It is computed on the first call, from the classes as
 * they are then, and stored. */
TfsmId tfsm_timelines_of (TfsmTimelines *timelines, TfsmId state);

/* Discards the stored timeline of @state, after a class that it mentions has changed. The caller
 * must do the same for all states whose timeouts lead to @state. Returns FALSE if none was
 * stored. */
gboolean tfsm_timelines_forget (TfsmTimelines *timelines, TfsmId state);

TfsmHead tfsm_timelines_head (TfsmTimelines *timelines, TfsmId timeline);
TfsmOutline tfsm_timelines_outline (const TfsmTimelines *timelines, TfsmId timeline);

const TfsmAnswers *tfsm_timelines_answers (const TfsmTimelines *timelines);

/* The steps that all calls so far have taken, as TfsmWork counts them. */
guint64 tfsm_timelines_count_steps (const TfsmTimelines *timelines);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTimelines, tfsm_timelines_free)

/* Timelines in a normal form, numbered so that equal ones have one number.
 *
 * A timeline gives an answer for each tick: for each input, an output and a class of target states.
 * Its normal form is the shortest lead-in, as maximal segments, and then a point on the shortest
 * loop, in its least rotation. One that ends in a constant has a loop of one tick. */
#pragma once

#include "core/symbolic/segments.h"
#include "core/util/budget.h"

typedef struct TfsmTimelines TfsmTimelines;

/* The first segment of a timeline. */
typedef struct
{
  TfsmId answer;
  TfsmTick length; /* or TFSM_FOREVER */
  TfsmId rest;     /* the timeline after it */
} TfsmHead;

/* A timeline as a whole. */
typedef struct
{
  guint depth; /* the segments of its lead-in */
  TfsmId loop;
  TfsmTick period; /* 1 if the loop is constant */
  TfsmTick phase;  /* where in the loop the lead-in ends */
} TfsmOutline;

typedef struct
{
  TfsmId input;
  TfsmId output;
  TfsmId target; /* a class */
} TfsmReply;

/* @classes has a number for each state of @segments. The arguments must outlive the result.
 *
 * Once @budget is cancelled, tfsm_timelines_of() takes every answer to be empty, so that it returns
 * quickly. Callers must check the budget before they rely on what it returned. */
TfsmTimelines *
tfsm_timelines_new (const TfsmSegments *segments, const TfsmId *classes, const TfsmBudget *budget);
void tfsm_timelines_free (TfsmTimelines *timelines);

/* The timeline of @state. It is worked out once, from the classes as they are then. */
TfsmId tfsm_timelines_of (TfsmTimelines *timelines, TfsmId state);

/* Has it worked out again, which must be done too for all states whose timeouts lead to @state.
 * Returns FALSE if it was not known. */
gboolean tfsm_timelines_forget (TfsmTimelines *timelines, TfsmId state);

TfsmHead tfsm_timelines_head (TfsmTimelines *timelines, TfsmId timeline);
TfsmOutline tfsm_timelines_outline (const TfsmTimelines *timelines, TfsmId timeline);

/* Sets @reply to the one at @position in @answer, by rising input. Returns FALSE past the last. */
gboolean tfsm_timelines_reply (const TfsmTimelines *timelines,
                               TfsmId answer,
                               guint position,
                               TfsmReply *reply);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTimelines, tfsm_timelines_free)

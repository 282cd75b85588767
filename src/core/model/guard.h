/* Guards and clock values, counted in ticks. A tick is one of the paper's regions: tick 2n is
 * the clock value n, and tick 2n+1 is all the values strictly between n and n+1. */
#pragma once

#include "core/util/append.h"

typedef gint64 TfsmTick;

#define TFSM_FOREVER G_MAXINT64

/* A sum of tick counts that stops at TFSM_FOREVER. */
static inline TfsmTick
tfsm_ticks_add (TfsmTick a, TfsmTick b)
{
  return a > TFSM_FOREVER - b ? TFSM_FOREVER : a + b;
}

/* The ticks from @first to @last, both included. An empty guard such as (2,2) has @first after
 * @last, and keeps its bounds so that it can be written back. */
typedef struct
{
  TfsmTick first;
  TfsmTick last;
} TfsmGuard;

#define TFSM_GUARD_ALWAYS ((TfsmGuard){ 0, TFSM_FOREVER })

/* The guard between two bounds in time units. @upper may be TFSM_FOREVER. */
TfsmGuard
tfsm_guard_from_bounds (gint64 lower, gboolean lower_open, gint64 upper, gboolean upper_open);

static inline gint64
tfsm_guard_lower (TfsmGuard guard)
{
  return guard.first / 2;
}

static inline gint64
tfsm_guard_upper (TfsmGuard guard)
{
  return guard.last == TFSM_FOREVER ? TFSM_FOREVER : (guard.last + 1) / 2;
}

static inline gboolean
tfsm_guard_lower_is_open (TfsmGuard guard)
{
  return guard.first % 2 != 0;
}

static inline gboolean
tfsm_guard_upper_is_open (TfsmGuard guard)
{
  return guard.last % 2 != 0;
}

static inline gboolean
tfsm_guard_is_empty (TfsmGuard guard)
{
  return guard.first > guard.last;
}

static inline gboolean
tfsm_guard_holds (TfsmGuard guard, TfsmTick tick)
{
  return guard.first <= tick && tick <= guard.last;
}

static inline gboolean
tfsm_guards_equal (TfsmGuard a, TfsmGuard b)
{
  return a.first == b.first && a.last == b.last;
}

/* The ticks that are in both, which may be none. */
static inline TfsmGuard
tfsm_guards_intersect (TfsmGuard a, TfsmGuard b)
{
  return (TfsmGuard){ MAX (a.first, b.first), MIN (a.last, b.last) };
}

static inline gboolean
tfsm_guards_meet (TfsmGuard a, TfsmGuard b)
{
  return !tfsm_guard_is_empty (tfsm_guards_intersect (a, b));
}

/* The part of @guard that can hold in a state that lasts @duration ticks. */
static inline TfsmGuard
tfsm_guard_clip (TfsmGuard guard, TfsmTick duration)
{
  if (duration != TFSM_FOREVER && guard.last >= duration)
    guard.last = duration - 1;
  return guard;
}

/* Write @guard as the paper does: [0,1), (1,∞). */
void tfsm_guard_append (GString *text, TfsmGuard guard);
char *tfsm_guard_to_string (TfsmGuard guard);

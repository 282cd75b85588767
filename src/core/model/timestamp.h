/* Exact points in time and delays: decimals with up to nine places. */
#pragma once

#include "core/model/guard.h"

#define TFSM_TIME_PLACES 9
#define TFSM_TIME_SCALE 1000000000

/* Any delay up to this can be counted in ticks. */
#define TFSM_MAX_TIME G_GINT64_CONSTANT (4000000000000000000)

typedef struct
{
  gint64 units;
  gint32 billionths;
} TfsmTime;

int tfsm_time_compare (TfsmTime a, TfsmTime b);
TfsmTime tfsm_time_add (TfsmTime a, TfsmTime b);

/* @later must not be before @earlier. */
TfsmTime tfsm_time_subtract (TfsmTime later, TfsmTime earlier);

/* The region that @delay lies in, which is the length of ½(@delay) in Definition 4. */
TfsmTick tfsm_time_to_tick (TfsmTime delay);

/* The simplest delay in the region @tick: a whole number, or one that ends in .5. */
TfsmTime tfsm_time_from_tick (TfsmTick tick);

/* With a decimal point in every locale, and no needless zeros. */
char *tfsm_time_to_string (TfsmTime time);

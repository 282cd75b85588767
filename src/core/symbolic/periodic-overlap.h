/* Finds the first tick at which two ranges of ticks overlap, when each repeats with a period of
 * its own. */
#pragma once

#include "core/model/guard.h"

#define TFSM_NEVER (-1)

/* Returns the least tick t such that t modulo @period_a is in @a and t modulo @period_b is in
 * @b. Each range must end before its period does. Returns TFSM_NEVER if there is no such tick,
 * and TFSM_FOREVER if it is too large for a TfsmTick. Takes as many steps as Euclid's algorithm
 * on the periods. */
TfsmTick
tfsm_first_periodic_overlap (TfsmGuard a, TfsmTick period_a, TfsmGuard b, TfsmTick period_b);

/* The greatest common divisor. Two loops only ever shift against each other by its multiples. */
TfsmTick tfsm_common_period (TfsmTick a, TfsmTick b);

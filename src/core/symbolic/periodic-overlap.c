#include "core/symbolic/periodic-overlap.h"

/* @a × @b + @c, or TFSM_FOREVER if that overflows. */
static TfsmTick
multiply_add (TfsmTick a, TfsmTick b, TfsmTick c)
{
  return a == TFSM_FOREVER || (b > 0 && a > (TFSM_FOREVER - c) / b) ? TFSM_FOREVER : a * b + c;
}

/* Returns the least k for which k × @step modulo @modulus lies from @low to @high, or
 * TFSM_NEVER.
 *
 * If no multiple of @step itself lies in that range, k × @step must first pass @modulus some number
 * of times, called the wraps. The least such number is the answer to a question of the same form,
 * with @modulus modulo @step as the step and @step as the modulus.
 *
 * Returns TFSM_FOREVER on overflow. The inner question has smaller numbers than the outer one, so
 * that happens only where k × @step is itself too large to count. */
static TfsmTick
first_multiple (TfsmTick step, TfsmTick modulus, TfsmTick low, TfsmTick high)
{
  if (low == 0)
    return 0;
  if (step == 0)
    return TFSM_NEVER;
  if ((low + step - 1) / step * step <= high)
    return (low + step - 1) / step;

  TfsmTick wraps = first_multiple (modulus % step, step, step - high % step, step - low % step);
  if (wraps == TFSM_NEVER)
    return TFSM_NEVER;

  TfsmTick reached = multiply_add (wraps, modulus, low + step - 1);
  return reached == TFSM_FOREVER ? TFSM_FOREVER : reached / step;
}

/* The first tick at which a repetition of @a begins inside a repetition of @b. */
static TfsmTick
first_start_within (TfsmGuard a, TfsmTick period_a, TfsmGuard b, TfsmTick period_b)
{
  TfsmTick start = a.first % period_b;

  if (tfsm_guard_holds (b, start))
    return a.first;

  TfsmTick low = (b.first - start + period_b) % period_b;
  TfsmTick count = first_multiple (period_a % period_b, period_b, low, low + b.last - b.first);
  return count == TFSM_NEVER ? TFSM_NEVER : multiply_add (count, period_a, a.first);
}

TfsmTick
tfsm_first_periodic_overlap (TfsmGuard a, TfsmTick period_a, TfsmGuard b, TfsmTick period_b)
{
  TfsmTick by_a = first_start_within (a, period_a, b, period_b);
  TfsmTick by_b = first_start_within (b, period_b, a, period_a);

  return by_a == TFSM_NEVER || by_b == TFSM_NEVER ? MAX (by_a, by_b) : MIN (by_a, by_b);
}

TfsmTick
tfsm_common_period (TfsmTick a, TfsmTick b)
{
  return b == 0 ? a : tfsm_common_period (b, a % b);
}

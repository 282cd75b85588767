#include "core/symbolic/periodic-overlap.h"

static TfsmTick
multiply_add (TfsmTick a, TfsmTick b, TfsmTick c)
{
  return a == TFSM_FOREVER || (b > 0 && a > (TFSM_FOREVER - c) / b) ? TFSM_FOREVER : a * b + c;
}

/* The least k for which k × @step modulo @modulus is from @low to @high. If no multiple falls there
 * before the first wrap, the number of wraps is the answer to the same question for @modulus modulo
 * @step. Each such answer is smaller than the one it serves, so an overflow is never spurious. */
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

/* The first time that @a begins while @b holds. */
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

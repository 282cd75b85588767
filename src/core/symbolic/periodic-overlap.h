/* When two things that repeat first happen together. */
#pragma once

#include "core/model/guard.h"

#define TFSM_NEVER (-1)

/* The first tick that is in @a modulo @period_a and in @b modulo @period_b, where each guard lies
 * within its period. Returns TFSM_NEVER if there is none, and TFSM_FOREVER if it is too late to be
 * counted. Takes as many steps as Euclid's algorithm. */
TfsmTick
tfsm_first_periodic_overlap (TfsmGuard a, TfsmTick period_a, TfsmGuard b, TfsmTick period_b);

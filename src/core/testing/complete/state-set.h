/* Sets of states, as bits. */
#pragma once

#include "core/model/names.h"

#define TFSM_MOST_TESTED_STATES 1024

typedef struct
{
  guint64 words[TFSM_MOST_TESTED_STATES / 64];
} TfsmStateSet;

static inline void
tfsm_state_set_add (TfsmStateSet *set, TfsmId state)
{
  set->words[state / 64] |= G_GUINT64_CONSTANT (1) << state % 64;
}

static inline void
tfsm_state_set_remove (TfsmStateSet *set, TfsmId state)
{
  set->words[state / 64] &= ~(G_GUINT64_CONSTANT (1) << state % 64);
}

static inline gboolean
tfsm_state_set_has (const TfsmStateSet *set, TfsmId state)
{
  return (set->words[state / 64] >> state % 64 & 1) != 0;
}

/* In these, all states are below @n_states. */

static inline guint
tfsm_state_set_count_common (const TfsmStateSet *a, const TfsmStateSet *b, guint n_states)
{
  guint count = 0;

  for (guint i = 0; i * 64 < n_states; i++)
    count += (guint) __builtin_popcountll (a->words[i] & b->words[i]);
  return count;
}

static inline guint
tfsm_state_set_count (const TfsmStateSet *set, guint n_states)
{
  return tfsm_state_set_count_common (set, set, n_states);
}

static inline void
tfsm_state_set_subtract (TfsmStateSet *set, const TfsmStateSet *other, guint n_states)
{
  for (guint i = 0; i * 64 < n_states; i++)
    set->words[i] &= ~other->words[i];
}

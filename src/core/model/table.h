/* A machine that is free of errors, arranged in arrays for analysis.
 *
 * Timed and untimed machines have the same form here, so every algorithm on tables takes either.
 * Each state of an untimed machine lasts one tick, and its ½ step serves as its timeout. */
#pragma once

#include "core/model/machine.h"

/* A transition, as a table stores it under its source state. */
typedef struct
{
  TfsmGuard guard; /* never empty, and cut off at the state's timeout */
  TfsmId input;
  TfsmId output;
  TfsmId target;
} TfsmRule;

typedef struct
{
  TfsmMachine *machine;
  guint n_states;
  TfsmNames *inputs; /* the alphabets that number the symbols of the rules */
  TfsmNames *outputs;
  guint *start;       /* the rules of state s are rules[start[s]] up to rules[start[s + 1]] */
  TfsmRule *rules;    /* by input, then by guard; those of one input are disjoint */
  TfsmTick *duration; /* the ticks until each state's timeout, or TFSM_FOREVER */
  TfsmId *next;       /* the target of each state's timeout, or TFSM_NONE */
  gboolean *reachable;
} TfsmTable;

/* Fails with TFSM_ERROR_INVALID and the first error of @machine, if it has any.
 *
 * With @like, the alphabets are those of that table followed by what @machine adds to them, so a
 * symbol has the same number in both tables. */
TfsmTable *tfsm_table_new (const TfsmMachine *machine, const TfsmTable *like, GError **error);
void tfsm_table_free (TfsmTable *table);

/* The rule for @input in @state at @clock, or NULL. A binary search. */
const TfsmRule *
tfsm_table_find_rule (const TfsmTable *table, TfsmId state, TfsmId input, TfsmTick clock);

/* Walks the rules that hold in @state at @clock, by rising input: pass NULL for the first, then the
 * last result. Returns NULL at the end. */
const TfsmRule *tfsm_table_next_rule (const TfsmTable *table,
                                      TfsmId state,
                                      TfsmTick clock,
                                      const TfsmRule *previous);

/* Lets @delay ticks pass from clock 0 in @state, which it updates, and returns the clock.
 * The cost depends on the number of timeouts in a row, not on @delay. */
TfsmTick tfsm_table_wait (const TfsmTable *table, TfsmId *state, TfsmTick delay);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTable, tfsm_table_free)

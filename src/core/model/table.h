/* A machine that is free of errors, compiled for analysis.
 *
 * Both kinds look alike here. An untimed machine is one whose states each last a single tick, with
 * the ½ step for a timeout, so every algorithm on tables takes either. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  TfsmGuard guard; /* never empty, and over before the state is */
  TfsmId input;
  TfsmId output;
  TfsmId target;

} TfsmRule;

typedef struct
{
  TfsmMachine *machine;
  guint n_states;
  TfsmNames *inputs; /* what the rules' symbols are numbers of */
  TfsmNames *outputs;
  guint *start;       /* the rules of state s are rules[start[s]] up to rules[start[s + 1]] */
  TfsmRule *rules;    /* by input, then by guard; those of one input are disjoint */
  TfsmTick *duration; /* or TFSM_FOREVER */
  TfsmId *next;       /* where each state leads when its time is over, or TFSM_NONE */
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

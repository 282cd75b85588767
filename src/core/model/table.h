/* A machine that is free of errors, arranged in arrays for analysis.
 *
 * Timed and untimed machines have the same form here, so every algorithm on tables takes either.
 * Each state of an untimed machine lasts one tick, and its ½ step serves as its timeout. Output
 * delays have become states of their own. */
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

/* What the end of a state brings is an output, or one of these. */
#define TFSM_SILENCE TFSM_HALF
#define TFSM_DEADLINE TFSM_NONE

/* The first output or deadline that waiting brings. */
typedef struct
{
  TfsmTick delay; /* or TFSM_FOREVER, if there is none */
  TfsmId state;   /* whose end it is */
} TfsmEvent;

typedef struct
{
  TfsmMachine *written; /* what the table was made from */
  TfsmMachine *machine; /* the same after tfsm_expand_delays(), with all the states of the table */
  guint n_states;
  TfsmNames *inputs; /* the alphabets that number the symbols of the rules */
  TfsmNames *outputs;
  guint *start;       /* the rules of state s are rules[start[s]] up to rules[start[s + 1]] */
  TfsmRule *rules;    /* by input, then by guard; those of one input are disjoint */
  TfsmTick *duration; /* the ticks until each state's timeout or deadline, or TFSM_FOREVER */
  TfsmId *next;       /* the target of each state's timeout, or TFSM_NONE */
  TfsmId *at_end;     /* what the end of each state brings */
  TfsmEvent *events;  /* for each state, from clock 0; NULL if the end of every state is silent */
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
 * The cost depends on the number of timeouts in a row, not on @delay. A deadline is not passed: the
 * clock then runs on beyond the duration of its state. */
TfsmTick tfsm_table_wait (const TfsmTable *table, TfsmId *state, TfsmTick delay);

static inline TfsmEvent
tfsm_table_event (const TfsmTable *table, TfsmId state)
{
  return table->events ? table->events[state] : (TfsmEvent){ TFSM_FOREVER, TFSM_NONE };
}

/* Whether waiting in @state never brings an output or a deadline. */
static inline gboolean
tfsm_table_is_silent (const TfsmTable *table, TfsmId state)
{
  return tfsm_table_event (table, state).delay == TFSM_FOREVER;
}

/* The name of what the end of a state brings: "" for silence, and NULL for a deadline. */
const char *tfsm_table_event_name (const TfsmTable *table, TfsmId at_end);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTable, tfsm_table_free)

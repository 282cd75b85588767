/* The edges of a machine in the form in which two machines are compared: adjacent guards that agree
 * are joined, and a symbol has the same number in both.
 *
 * Unlike in a TfsmTable, guards are not cut off at the timeout. If they were, one changed timeout
 * would count as a change of every transition of its state. */
#pragma once

#include "core/model/machine.h"

typedef struct
{
  TfsmGuard guard;
  TfsmId input; /* by the order of the names, so the order in the files does not matter */
  TfsmId output;
  TfsmId target;
  TfsmId edge; /* the first of the machine's edges that it is made of */
  gint64 after;
} TfsmStatement;

typedef struct
{
  TfsmMachine *machine;
  guint n_states; /* of the larger machine; the smaller is filled up with states that are empty */
  TfsmId initial;
  guint *start;       /* the statements of state s are all[start[s]] up to all[start[s + 1]] */
  TfsmStatement *all; /* by input, then by guard; those of one input are disjoint */
  TfsmTick *duration; /* as in TfsmOutgoing */
} TfsmStatements;

/* Fills both @sides. The machines must be free of errors. */
void
tfsm_statements_init_pair (TfsmStatements sides[2], const TfsmMachine *a, const TfsmMachine *b);

/* A copy of @source in which state i is what was state @order[i]. */
void tfsm_statements_init_renumbered (TfsmStatements *copy,
                                      const TfsmStatements *source,
                                      const TfsmId *order);
void tfsm_statements_clear (TfsmStatements *statements);

static inline const TfsmStatement *
tfsm_statements_begin (const TfsmStatements *statements, TfsmId state)
{
  return statements->all + statements->start[state];
}

static inline const TfsmStatement *
tfsm_statements_end (const TfsmStatements *statements, TfsmId state)
{
  return statements->all + statements->start[state + 1];
}

/* Whether @state only fills up the smaller machine. */
static inline gboolean
tfsm_statements_lack (const TfsmStatements *statements, TfsmId state)
{
  return state >= statements->machine->states->len;
}

/* The ticks until the deadline of @state, or TFSM_FOREVER. */
static inline TfsmTick
tfsm_statements_deadline (const TfsmStatements *statements, TfsmId state)
{
  gboolean has_timeout = statements->start[state] < statements->start[state + 1]
                         && tfsm_statements_end (statements, state)[-1].input == TFSM_TIMEOUT;

  return has_timeout || statements->machine->kind == TFSM_UNTIMED ? TFSM_FOREVER
                                                                  : statements->duration[state];
}

/* Whether two statements give the same output at the same time. */
static inline gboolean
tfsm_same_output (const TfsmStatement *a, const TfsmStatement *b)
{
  return a->output == b->output && a->after == b->after;
}

/* Walks the statements of two states side by side. */
typedef struct
{
  const TfsmStatement *at[2];
  const TfsmStatement *end[2];
} TfsmStatementWalk;

static inline TfsmStatementWalk
tfsm_walk_statements (const TfsmStatements sides[2], TfsmId a, TfsmId b)
{
  return (TfsmStatementWalk){
    { tfsm_statements_begin (&sides[0], a), tfsm_statements_begin (&sides[1], b) },
    { tfsm_statements_end (&sides[0], a), tfsm_statements_end (&sides[1], b) }
  };
}

/* Sets @pair to the next two timeouts, or two transitions that share an input and a clock value.
 * One of the two is NULL where a statement has no such counterpart. Returns FALSE at the end. */
static inline gboolean
tfsm_next_counterparts (TfsmStatementWalk *walk, const TfsmStatement *pair[2])
{
  const TfsmStatement *a = walk->at[0] < walk->end[0] ? walk->at[0] : NULL;
  const TfsmStatement *b = walk->at[1] < walk->end[1] ? walk->at[1] : NULL;

  if (a && b
      && (a->input != b->input
          || (a->input != TFSM_TIMEOUT && !tfsm_guards_meet (a->guard, b->guard))))
    {
      if (a->input != b->input ? a->input < b->input : a->guard.first < b->guard.first)
        b = NULL;
      else
        a = NULL;
    }
  walk->at[0] += a != NULL;
  walk->at[1] += b != NULL;
  pair[0] = a;
  pair[1] = b;
  return a || b;
}

/* Whether two counterparts differ in their targets at most. */
static inline gboolean
tfsm_same_label (const TfsmStatement *a, const TfsmStatement *b)
{
  return a->input == b->input && tfsm_same_output (a, b) && tfsm_guards_equal (a->guard, b->guard);
}

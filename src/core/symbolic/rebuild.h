/* Builds a timed machine from the timelines of a quotient (see quotient.h).
 *
 * The caller chooses the states of the result, and for each when it times out and to which
 * state. This module turns the segments before that timeout into transitions, joins adjacent
 * guards, names the states, records where they came from, and enforces the limits. An original
 * state is one of the machine that the quotient was made from. */
#pragma once

#include "core/model/builder.h"
#include "core/symbolic/quotient.h"

/* In ticks. */
#define TFSM_LONGEST_STATE (2 * TFSM_MAX_CONSTANT)

/* A state of the result whose transitions are still to be written. It behaves as the state
 * @original does after waiting for @offset ticks. */
typedef struct
{
  TfsmHead head;   /* the first segment of its timeline */
  TfsmId original; /* TFSM_NONE for a state that tfsm_rebuild_write() added and wrote itself */
  TfsmTick offset;
} TfsmPending;

typedef struct
{
  const TfsmQuotient *quotient;
  TfsmMachine *result;
  TfsmBuilder builder;
  GArray *replies;  /* working space */
  GArray *pending;  /* a TfsmPending for each state of the result */
  TfsmId *numbers;  /* for each original state, 1 + its number in the result, or 0 */
  TfsmId *of_class; /* for each class, the state of the result that stands for it */
} TfsmRebuild;

/* Starts a result whose states are the entries of @quotient and the original states that are
 * marked in @also, which may be NULL. */
void tfsm_rebuild_init (TfsmRebuild *rebuild, const TfsmQuotient *quotient, const gboolean *also);
void tfsm_rebuild_clear (TfsmRebuild *rebuild);

/* Returns the number in the result of an original state, which is added if need be. */
TfsmId tfsm_rebuild_keep (TfsmRebuild *rebuild, TfsmId original);

/* Adds a state that begins partway along the timeline of an original one. It is named after that
 * state and the time waited, as in "s0+3". */
TfsmId tfsm_rebuild_add (TfsmRebuild *rebuild, TfsmPending pending);

/* Fails if writing @n_segments in all is sure to be over @budget, which spares finding out slowly.
 */
gboolean tfsm_rebuild_allows (const TfsmRebuild *rebuild,
                              guint64 n_segments,
                              const TfsmBudget *budget,
                              GError **error);

/* Gives @state the transitions for the first @duration ticks of its timeline, and then a timeout
 * to @next. With TFSM_FOREVER it gets the whole timeline and no timeout. If a constant would
 * pass the limit of 10^12, the timeline is spread over a chain of added states. */
gboolean tfsm_rebuild_write (TfsmRebuild *rebuild,
                             TfsmId state,
                             TfsmTick duration,
                             TfsmId next,
                             const TfsmBudget *budget,
                             GError **error);

static inline TfsmPending
tfsm_rebuild_pending (const TfsmRebuild *rebuild, TfsmId state)
{
  return g_array_index (rebuild->pending, TfsmPending, state);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmRebuild, tfsm_rebuild_clear)

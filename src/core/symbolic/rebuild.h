/* Writes the timelines of a quotient out as a timed machine again. Callers choose where each state
 * ends; this sees to names, origins, merged guards and the limits. */
#pragma once

#include "core/model/builder.h"
#include "core/symbolic/quotient.h"

/* A state of the result that is waiting to be written. */
typedef struct
{
  TfsmHead head;   /* its timeline */
  TfsmId original; /* the state that it is named after; TFSM_NONE if it is written already */
  TfsmTick offset; /* how long after that it begins */
} TfsmPending;

typedef struct
{
  const TfsmQuotient *quotient;
  TfsmMachine *result;
  TfsmBuilder builder;
  GArray *pending;  /* a TfsmPending for each state of the result */
  TfsmId *numbers;  /* for each original state, 1 + its number in the result, or 0 */
  TfsmId *of_class; /* the number in the result of the entry of each class */
} TfsmRebuild;

/* Starts with the entries of @quotient, and the states that @also has set, if it is not NULL. */
void tfsm_rebuild_init (TfsmRebuild *rebuild, const TfsmQuotient *quotient, const gboolean *also);
void tfsm_rebuild_clear (TfsmRebuild *rebuild);

/* Returns the number in the result of an original state, which is added if need be. */
TfsmId tfsm_rebuild_keep (TfsmRebuild *rebuild, TfsmId original);

/* Adds a state that is not an original one. */
TfsmId tfsm_rebuild_add (TfsmRebuild *rebuild, TfsmPending pending);

/* Writes @state: its timeline for @duration ticks and then a timeout to @next, or with TFSM_FOREVER
 * all of it. Where that takes a constant over the limit, further states carry it on. */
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

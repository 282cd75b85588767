/* Folds the ½-abstraction for display: consecutive regions of a state that have the same
 * answers, called a run, become one state. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* A range of a state's regions that the user wants shown one by one rather than folded. In a
 * product, @state is the state that the clicked run began with, and @ticks count from there. */
typedef struct
{
  char *state; /* by name, so that it outlasts edits */
  TfsmGuard ticks;
} TfsmUnfolding;

/* An empty array of TfsmUnfolding. */
GArray *tfsm_unfoldings_new (void);

/* Adds what a click on @state of the folded machine shows: all of a short run, or both ends of a
 * long one. @machine is the timed one. */
void tfsm_unfold (GArray *unfoldings, const TfsmMachine *machine, TfsmOrigin state);

/* The same for the @span regions from @first on, in the state called @name. */
void tfsm_unfold_run (GArray *unfoldings, const char *name, TfsmTick first, TfsmTick span);

/* The last region of a state that has no timeout: (N,∞), where N is the largest constant. A state
 * of an untimed machine has only the tick 0. */
TfsmTick tfsm_open_tick (const TfsmMachine *machine);

/* Folds the abstraction of the timed @machine, but for @unfoldings, which may be NULL. The region
 * [0,0] always stands alone, since inputs lead there. The origin of a state tells how many regions
 * it stands for, and the ½ step that leaves it is the one from the last of them.
 *
 * It is built from the guards, so the cost does not depend on the size of the constants. */
TfsmMachine *tfsm_fold (const TfsmMachine *machine,
                        const GArray *unfoldings,
                        const TfsmBudget *budget,
                        GError **error);

/* How many states and transitions @machine has, or stands for if it is folded. A count that is too
 * large is G_MAXUINT64. */
void tfsm_count_unfolded (const TfsmMachine *machine, guint64 *states, guint64 *edges);

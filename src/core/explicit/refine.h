/* Turns an untimed machine back into a timed one. The delay run of a state is the sequence of
 * states that its ½ steps lead through. */
#pragma once

#include "core/model/machine.h"
#include "core/util/budget.h"

/* Refine (Algorithms 1 and 2): a timed machine that refines the untimed @machine. Only reachable
 * states are built, under the names they have in @machine, and adjacent guards are merged.
 * Each costs as much as its delay run, so the whole is quadratic at worst. */
TfsmMachine *tfsm_refine (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* @machine itself if it is timed. Otherwise a timed machine of linear size that refines it, in
 * which every state has t=1. */
TfsmMachine *tfsm_as_timed (const TfsmMachine *machine, const TfsmBudget *budget, GError **error);

/* The states along the delay run from @state of the untimed @machine, up to the @timeout that
 * Refine gave it. */
char *tfsm_delay_run_to_string (const TfsmMachine *machine, TfsmId state, gint64 timeout);

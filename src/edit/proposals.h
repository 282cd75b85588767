/* What the editor suggests before the user has typed anything, and while they type. */
#pragma once

#include "core/model/machine.h"

/* @like if it is free, or else the next in its series: s1 after s0, B after A, idle2 after idle. */
char *tfsm_propose_name (const TfsmNames *names, const char *like);

/* A label for a new transition of @source that clashes with none it has. */
char *tfsm_propose_transition (const TfsmMachine *machine, TfsmId source);

/* A label for a timeout of @source that cuts none of its bounded guards short. */
char *tfsm_propose_timeout (const TfsmMachine *machine, TfsmId source);

/* The known symbols, as files write them, that continue the one at the end of the label @typed.
 * Sets @start to the byte at which that symbol begins. */
GStrv tfsm_complete_label (const TfsmMachine *machine, const char *typed, gsize *start);

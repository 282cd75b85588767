/* Timed runs (Section 2). An untimed machine runs on the ½-abstraction of the word. */
#pragma once

#include "core/model/machine.h"
#include "core/model/word.h"

typedef struct
{
  TfsmWord *outputs; /* one for each input with an answer, and for each timeout that speaks */
  char *refusal;     /* where and why the machine had none; NULL if it accepts the word */
} TfsmRun;

/* After the last input, waits @until then, if that is later. Fails if @machine has errors, or its
 * timeouts would give more than a million outputs. The cost does not depend on the size of the
 * delays. */
TfsmRun *
tfsm_run (const TfsmMachine *machine, const TfsmWord *word, TfsmTime until, GError **error);
void tfsm_run_free (TfsmRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmRun, tfsm_run_free)

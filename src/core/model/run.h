/* Timed runs (Section 2). An untimed machine runs on the ½-abstraction of the word. */
#pragma once

#include "core/model/machine.h"
#include "core/model/word.h"

typedef struct
{
  TfsmWord *outputs; /* as many as there were inputs with an answer */
  char *refusal;     /* where and why the machine had none; NULL if it accepts the word */
} TfsmRun;

/* Fails only if @machine has errors. The cost does not depend on the size of the delays. */
TfsmRun *tfsm_run (const TfsmMachine *machine, const TfsmWord *word, GError **error);
void tfsm_run_free (TfsmRun *run);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmRun, tfsm_run_free)

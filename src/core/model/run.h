/* Timed runs (Section 2). An untimed machine runs on the ½-abstraction of the word. */
#pragma once

#include "core/model/machine.h"
#include "core/model/table.h"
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
TfsmRun *
tfsm_run_table (const TfsmTable *table, const TfsmWord *word, TfsmTime until, GError **error);
void tfsm_run_free (TfsmRun *run);

/* A run that goes step by step. It starts as { table, initial state }. */
typedef struct
{
  const TfsmTable *table;
  TfsmId state;
  TfsmTime
      entered; /* when that was entered, by an input, by a timeout that spoke, or at the start */
  guint n_timeout_outputs;
} TfsmRunner;

/* Both append to the outputs of @run, and set its refusal if there is no answer. Waiting fails as
 * tfsm_run() does. An input must come at a time that has been waited for, and is @number in its
 * word.
 */
gboolean tfsm_runner_wait (TfsmRunner *runner, TfsmTime until, TfsmRun *run, GError **error);
void tfsm_runner_send (TfsmRunner *runner, const TfsmLetter *letter, guint number, TfsmRun *run);

TfsmRun *tfsm_run_new (void);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmRun, tfsm_run_free)

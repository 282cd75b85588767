#include "core/testing/implementation.h"

#include "core/util/error.h"

#include <glib/gi18n.h>

typedef struct
{
  TfsmImplementation parent;
  TfsmTable *table;
  TfsmRunner runner;
  TfsmTime now;
  gboolean is_past_deadline;
} Machine;

static gboolean
let_time_pass (Machine *self, TfsmTime delay, TfsmRun *run, GError **error)
{
  if (delay.units > TFSM_MAX_TIME - self->now.units)
    {
      g_set_error_literal (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                           _ ("this time is over the limit of 4×10^18"));
      return FALSE;
    }
  self->now = tfsm_time_add (self->now, delay);
  self->runner.n_timeout_outputs = 0;
  if (!tfsm_runner_wait (&self->runner, self->now, run, error))
    return FALSE;
  self->is_past_deadline = run->refusal != NULL;
  return TRUE;
}

static gboolean
answer (TfsmImplementation *implementation,
        const TfsmRequest *request,
        guint n_expected,
        TfsmResponse *response,
        GError **error)
{
  Machine *self = (Machine *) implementation;
  g_autoptr (TfsmRun) run = tfsm_run_new ();
  TfsmTime before = self->now;

  if (request->kind == TFSM_REQUEST_RESET)
    *self = (Machine){ self->parent, self->table, { self->table, self->table->machine->initial } };
  else if (!self->is_past_deadline && request->kind == TFSM_REQUEST_INPUT)
    tfsm_runner_send (&self->runner, &(TfsmLetter){ (char *) request->input, self->now }, 1, run);
  else if (!self->is_past_deadline && !let_time_pass (self, request->delay, run, error))
    return FALSE;

  response->is_refused = self->is_past_deadline || run->refusal;
  for (guint i = 0; i < run->outputs->len; i++)
    if (*tfsm_word_letter (run->outputs, i)->symbol)
      tfsm_word_append (response->outputs, tfsm_word_letter (run->outputs, i)->symbol,
                        tfsm_time_subtract (tfsm_word_letter (run->outputs, i)->time, before));
  return TRUE;
}

static void
machine_free (TfsmImplementation *self)
{
  tfsm_table_free (((Machine *) self)->table);
  g_free (self);
}

TfsmImplementation *
tfsm_machine_implementation_new (const TfsmMachine *machine, GError **error)
{
  TfsmTable *table = tfsm_table_new (machine, NULL, error);

  return table ? g_memdup2 (
             &(Machine){ { answer, machine_free }, table, { table, machine->initial } },
             sizeof (Machine))
               : NULL;
}

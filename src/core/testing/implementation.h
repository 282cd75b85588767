/* What tests are run on: something that answers requests, and keeps virtual time. */
#pragma once

#include "core/model/run.h"
#include "core/util/budget.h"

typedef enum
{
  TFSM_REQUEST_RESET,
  TFSM_REQUEST_WAIT,
  TFSM_REQUEST_INPUT,
} TfsmRequestKind;

typedef struct
{
  TfsmRequestKind kind;
  TfsmTime delay;
  const char *input;
} TfsmRequest;

typedef struct
{
  TfsmWord *outputs; /* without empty ones; the times count from the request */
  gboolean is_refused;
} TfsmResponse;

typedef struct TfsmImplementation TfsmImplementation;

/* The first member of each kind of implementation. */
struct TfsmImplementation
{
  /* Appends to the outputs of @response. @n_expected is how many there should be. Fails if the
   * implementation cannot be talked to any more. */
  gboolean (*answer) (TfsmImplementation *self,
                      const TfsmRequest *request,
                      guint n_expected,
                      TfsmResponse *response,
                      GError **error);
  void (*free) (TfsmImplementation *self);
};

/* @machine as an implementation. A refused input changes nothing, and after a deadline all is
 * refused until a reset. Fails if @machine has errors. */
TfsmImplementation *tfsm_machine_implementation_new (const TfsmMachine *machine, GError **error);

static inline void
tfsm_implementation_free (TfsmImplementation *self)
{
  self->free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmImplementation, tfsm_implementation_free)

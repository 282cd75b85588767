/* Leaves transitions out of a picture, by their inputs and outputs. */
#pragma once

#include "core/model/machine.h"

/* Names of symbols. Each list may be NULL, and may name symbols that a machine does not have. */
typedef struct
{
  GStrv inputs;
  GStrv outputs;
} TfsmHidden;

void tfsm_hidden_clear (TfsmHidden *hidden);
gboolean tfsm_is_hidden (GStrv names, const char *name);

/* Adds @name to @names, or takes it out. An empty list becomes NULL. */
void tfsm_set_hidden (GStrv *names, const char *name, gboolean hidden);

/* @machine without the hidden transitions and inputs. States keep their numbers, origins and
 * places. If nothing of it is hidden, this is @machine itself. */
TfsmMachine *tfsm_hide (const TfsmMachine *machine, const TfsmHidden *hidden);

/* A sentence that says what tfsm_hide() leaves out, or NULL if that is nothing. */
char *tfsm_describe_hidden (const TfsmMachine *machine, const TfsmHidden *hidden);

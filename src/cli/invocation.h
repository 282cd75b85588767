/* One run of a command: its options, its inputs, and where its results and messages go. */
#pragma once

#include "core/model/machine.h"
#include "core/model/problem.h"
#include "core/util/budget.h"

#include <json-glib/json-glib.h>

/* As diff has them. */
typedef enum
{
  TFSM_EXIT_YES,
  TFSM_EXIT_NO,
  TFSM_EXIT_TROUBLE,
} TfsmExit;

typedef struct
{
  char **arguments; /* up to a NULL */
  char *output;     /* or NULL */
  gboolean wants_json;
  gboolean expands_labels;
  TfsmBudget budget;

  TfsmMachine *machines[2]; /* from the first arguments */
  GPtrArray *problems;      /* found while reading the first */
  JsonObject *json;         /* commands add their members */
} TfsmInvocation;

/* Reads the first @count arguments as machines, and reports whatever is wrong with their text. */
gboolean tfsm_invocation_load (TfsmInvocation *invocation, guint count);

/* The argument @number as messages name it. */
char *tfsm_invocation_file_name (const TfsmInvocation *invocation, guint number);

/* Writes "file:line:column: error: …" to standard error, and adds it to "problems" in the JSON. */
void
tfsm_invocation_report (TfsmInvocation *invocation, const char *file, const GPtrArray *problems);

/* These report trouble and return TFSM_EXIT_TROUBLE. The second takes @error, from analysis: if
 * that is because a machine has errors, all of them are listed. */
TfsmExit
tfsm_invocation_fail (TfsmInvocation *invocation, const char *place, const char *format, ...)
    G_GNUC_PRINTF (3, 4);
TfsmExit tfsm_invocation_refuse (TfsmInvocation *invocation, GError *error);

/* Delivers an answer, which is @text or with --json the object, and returns @status if it could. */
TfsmExit tfsm_invocation_answer (TfsmInvocation *invocation, const char *text, TfsmExit status);

/* Delivers a file. With --json the object goes to standard output; it holds the file as "text"
 * unless -o names a place for it. */
TfsmExit tfsm_invocation_deliver (TfsmInvocation *invocation, const void *data, gsize length);

/* Adds "kind" and the counts of @machine to the JSON. */
void tfsm_invocation_describe (TfsmInvocation *invocation, const TfsmMachine *machine);

void tfsm_invocation_clear (TfsmInvocation *invocation);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmInvocation, tfsm_invocation_clear)

/* Something wrong with a text or a machine, and where it is. */
#pragma once

#include "core/model/names.h"

typedef enum
{
  TFSM_SEVERITY_WARNING,
  TFSM_SEVERITY_ERROR,
} TfsmSeverity;

typedef struct
{
  TfsmSeverity severity;
  guint line;   /* from 1 */
  guint column; /* from 1, in characters */
  char *message;

  /* The state and the edges that the problem is about, each TFSM_NONE where there is none. */
  TfsmId state;
  TfsmId edge;
  TfsmId other_edge;

  gboolean is_expandable; /* it is about an input that may stand for several */
} TfsmProblem;

/* An empty list of TfsmProblem. */
GPtrArray *tfsm_problems_new (void);

/* Adds a problem at the start of @line, about no state or edge, and returns it. */
TfsmProblem *
tfsm_problems_add (GPtrArray *problems, TfsmSeverity severity, guint line, const char *format, ...)
    G_GNUC_PRINTF (4, 5);

guint tfsm_problems_count (const GPtrArray *problems, TfsmSeverity severity);
void tfsm_problems_sort (GPtrArray *problems);

/* The first few, a line each, with their places. NULL if there are none. */
char *tfsm_problems_to_string (const GPtrArray *problems);

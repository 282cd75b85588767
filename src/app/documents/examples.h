/* The examples that are built into the program. */
#pragma once

#include "app/documents/workspace.h"

typedef struct
{
  const char *id;
  const char *title; /* both marked for translation */
  const char *what_to_try;
  const char *page;
  const char *files[2]; /* in data/examples; the second may be NULL */
} TfsmExample;

/* Ends with an entry of NULLs. */
extern const TfsmExample tfsm_examples[];

/* Opens the machines of the example @id in @workspace, and sets the two @documents to them.
 * Returns the example, or NULL if there is none. */
const TfsmExample *
tfsm_example_open (const char *id, TfsmWorkspace *workspace, TfsmDocument **documents);

/* Opens files into a workspace. Showing them is up to the caller. */
#pragma once

#include "app/documents/workspace.h"

typedef struct
{
  GPtrArray *documents; /* in the order of their files, those that were open already among them */
  char *heading;        /* of a message about the files that could not be opened, or NULL */
  GString *failures;    /* its body */
} TfsmOpened;

typedef void (*TfsmOpenedFunc) (const TfsmOpened *opened, gpointer data);

/* Reads @files, an array of GFile, in another thread, adds them to @workspace, and calls @done. */
void
tfsm_open_files (TfsmWorkspace *workspace, GPtrArray *files, TfsmOpenedFunc done, gpointer data);

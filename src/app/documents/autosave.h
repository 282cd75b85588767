/* Keeps a draft of every document with unsaved changes, for as long as it has them. */
#pragma once

#include "app/documents/workspace.h"

/* Opens the drafts that an earlier run left behind, and watches all documents from now on. */
void tfsm_autosave_start (TfsmWorkspace *workspace);

/* Writes all that is still waiting, and returns once it is on disk. For the end of the program. */
void tfsm_autosave_finish (void);

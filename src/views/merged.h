/* Two compared machines as one, for a picture. Its states and edges say how they differ, and the
 * origin of a state is the pair that it stands for, with TFSM_NONE on a side that lacks it. */
#pragma once

#include "core/diff/diff.h"

typedef enum
{
  TFSM_EXTENT_AUTOMATIC, /* the paths if the machines are large and have few changes */
  TFSM_EXTENT_WHOLE,
  TFSM_EXTENT_PATHS, /* the changes, and of what is shared only the paths that lead to them */
} TfsmExtent;

/* Whether the two could not be read side by side in a window. */
gboolean tfsm_pair_is_large (const TfsmMachine *a, const TfsmMachine *b);

/* Decides for an automatic @extent. Without changes there are no paths, so then it is the whole. */
gboolean tfsm_merges_only_paths (const TfsmDiff *diff, TfsmExtent extent);

/* States have their names in A, where A has them. */
TfsmMachine *tfsm_merge (const TfsmDiff *diff, gboolean only_paths);

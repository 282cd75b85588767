/* The ways with the fewest inputs that lead to changes. A way that both machines take alike is
 * preferred. Where there is none, it is a way in a machine that has the change. */
#pragma once

#include "core/diff/change.h"
#include "core/diff/statements.h"
#include "core/model/word.h"

typedef struct TfsmPaths TfsmPaths;

/* Takes over @sides. @partners has the match of each state, as in TfsmDiff, and must outlive the
 * result. */
TfsmPaths *tfsm_paths_new (const TfsmStatements sides[2], TfsmId *const partners[2]);
void tfsm_paths_free (TfsmPaths *paths);

/* A word whose last input takes the changed transition, or comes as the changed timeout expires.
 * For a state, a word that reaches it. NULL if no word leads to @change. For a deadline, a
 * timeout with an output or a delayed output, the word ends in waiting @until that is due. */
TfsmWord *tfsm_paths_word (const TfsmPaths *paths, const TfsmChange *change, TfsmTime *until);

/* For each edge of A, whether the way to one of @changes takes it, or what it is matched with. */
gboolean *tfsm_paths_find_edges (const TfsmPaths *paths, const GArray *changes);

/* Whether @side has an edge of @change that it can never take, since its state ends too soon. */
gboolean tfsm_paths_is_past_timeout (const TfsmPaths *paths, const TfsmChange *change, guint side);

/* The changes between two machines in words. */
#pragma once

#include "core/diff/diff.h"

/* "resent: timeout 2000 → 1000". States go by their names in A, where A has them. */
char *tfsm_change_to_string (const TfsmDiff *diff, const TfsmChange *change);

/* The same in two parts: the state, and what has changed there. A symbol of more than @longest
 * characters is cut down to what tells it from the others. */
char *tfsm_change_place (const TfsmDiff *diff, const TfsmChange *change);
char *tfsm_change_describe (const TfsmDiff *diff, const TfsmChange *change, guint longest);

/* The statement that @side has, as in a file; or NULL. */
char *tfsm_change_statement (const TfsmDiff *diff, const TfsmChange *change, guint side);

/* "3 changes". */
char *tfsm_diff_count_to_string (const TfsmDiff *diff);

/* What the reader must know to make sense of the changes, or NULL. */
char *tfsm_diff_remark (const TfsmDiff *diff);

/* The number in @diff of the change that has @number in @earlier, of earlier versions of the
 * machines: the one that reads the same. TFSM_NONE if there is none. */
guint tfsm_diff_find_again (const TfsmDiff *diff, const TfsmDiff *earlier, guint number);

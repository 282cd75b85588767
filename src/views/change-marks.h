/* Finds the changes between two machines in a diagram. */
#pragma once

#include "core/diff/diff.h"
#include "diagram/paint/marks.h"
#include "edit/selection.h"

/* Stands for a side where the diagram is the merged one. */
#define TFSM_BOTH_SIDES 2

/* @shown is the machine of @side, a part of it, or a later version: states are found by their
 * names. Both functions take time linear in its size. */

/* The edges of @change, or else its state; which may be nothing. */
TfsmSelection *tfsm_find_change (const TfsmMachine *shown,
                                 guint side,
                                 const TfsmDiff *diff,
                                 const TfsmChange *change);

/* Adds to @marks what is removed, added or changed. A merged machine has those marks of itself. */
void
tfsm_mark_changes (TfsmMarks *marks, const TfsmMachine *shown, guint side, const TfsmDiff *diff);

/* The TfsmMark that says what kind of change @change is. */
guint tfsm_change_mark (const TfsmChange *change);

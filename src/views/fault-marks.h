/* Finds in a diagram what a suite leaves untested. */
#pragma once

#include "core/testing/score.h"
#include "diagram/paint/marks.h"

/* Marks as errors the edges that no test takes, and as warnings whatever else has a missed fault.
 * @shown is the machine of @score, a part of it, or a later version: states are found by their
 * names. Of an untimed machine only states are marked. */
void tfsm_mark_misses (TfsmMarks *marks, const TfsmMachine *shown, const TfsmScore *score);

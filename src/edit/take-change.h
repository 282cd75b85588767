/* Carries one change over from one of two compared machines to the other. */
#pragma once

#include "core/diff/diff.h"
#include "edit/buffer/buffer.h"

/* Makes the machine of @buffer, which is the side @to of @diff, as the other side is at @change.
 * That is one step of its history. A state that the change needs is added. No layout is stored, so
 * that the file changes by this statement alone. */
void
tfsm_take_change (TfsmBuffer *buffer, const TfsmDiff *diff, const TfsmChange *change, guint to);

/* The changes between two documents, which follow their edits. It also lets their matched states
 * stand in the same places.
 *
 * Signals:
 *   "changed"  there is another diff, or none
 *   "chosen"   another change has been chosen, or none
 *   "placed"   both drawings have settled */
#pragma once

#include "app/documents/document.h"
#include "core/diff/diff.h"

#define TFSM_TYPE_COMPARISON (tfsm_comparison_get_type ())
G_DECLARE_FINAL_TYPE (TfsmComparison, tfsm_comparison, TFSM, COMPARISON, GObject)

/* Either may be NULL. Returns whether they are another pair. */
gboolean tfsm_comparison_set_documents (TfsmComparison *self, TfsmDocument *a, TfsmDocument *b);

/* Nothing is computed unless it is watched. */
void tfsm_comparison_set_watched (TfsmComparison *self, gboolean watched);

/* NULL if the machines cannot be compared. After an edit, the previous one stands for a moment. */
const TfsmDiff *tfsm_comparison_get_diff (TfsmComparison *self);

/* @number is that of a change, or TFSM_NONE. The choice lasts through edits that leave the change.
 */
void tfsm_comparison_choose (TfsmComparison *self, guint number);
guint tfsm_comparison_get_chosen (TfsmComparison *self);

/* Takes the chosen change over into the side @to, and returns that document. The next change is
 * then chosen. Does nothing, and returns NULL, in the moment before the diff follows an edit. */
gboolean tfsm_comparison_can_take (TfsmComparison *self, guint to);
TfsmDocument *tfsm_comparison_take (TfsmComparison *self, guint to);

/* Whether the matched states stood in about the same places when "placed" was last emitted. */
gboolean tfsm_comparison_places_agree (TfsmComparison *self);

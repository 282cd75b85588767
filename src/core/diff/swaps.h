/* Improves a matching by letting states of A swap their partners. */
#pragma once

#include "core/diff/statements.h"
#include "core/util/budget.h"

typedef struct TfsmSwaps TfsmSwaps;

/* Works on @partners, which has the state of B for each state of A, and must outlive the result. */
TfsmSwaps *tfsm_swaps_new (const TfsmStatements sides[2], TfsmId *partners);
void tfsm_swaps_free (TfsmSwaps *swaps);

guint64 tfsm_swaps_count_changes (const TfsmSwaps *swaps);

/* Swaps while the count of changes falls. As in Kernighan and Lin's method, a chain of swaps may
 * pass through worse matchings. The work is limited by a count, not by the clock, so the result is
 * always the same. */
gboolean tfsm_swaps_improve (TfsmSwaps *swaps, const TfsmBudget *budget, GError **error);

/* Gives states the partners in @preferred, which may have TFSM_NONE, as far as that leaves the
 * count of changes as it is. */
void tfsm_swaps_break_ties (TfsmSwaps *swaps, const TfsmId *preferred);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmSwaps, tfsm_swaps_free)

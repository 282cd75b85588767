/* The changes between one state of A and one of B. Their number is what a matching minimizes. */
#pragma once

#include "core/diff/change.h"
#include "core/diff/statements.h"

/* Returns their number, and appends them to @changes unless that is NULL. @partners has the state
 * of B for each state of A.
 *
 * The transitions of one input are compared in two ways, and the one with fewer changes is taken:
 * statement by statement, where a guard with both ends moved is one change; or clock value by clock
 * value, where a boundary that has moved between two guards is one. */
guint tfsm_compare_states (const TfsmStatements sides[2],
                           const TfsmId *partners,
                           TfsmId a,
                           GArray *changes);

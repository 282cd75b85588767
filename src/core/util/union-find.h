/* Disjoint sets of the numbers below a bound. */
#pragma once

#include "core/model/names.h"

/* Each number starts in a set of its own. Free the result with g_free(). */
TfsmId *tfsm_sets_new (guint count);

/* Joins the sets of @a and @b. Returns FALSE if they were one already. */
gboolean tfsm_sets_join (TfsmId *sets, TfsmId a, TfsmId b);
gboolean tfsm_sets_are_joined (TfsmId *sets, TfsmId a, TfsmId b);

/* A canvas that shows a result, follows the documents it is made of, and can be explored but not
 * edited. Emits "changed" when anything that its getters return may have. */
#pragma once

#include "app/canvas/canvas.h"
#include "app/documents/result.h"

#include <adwaita.h>

#define TFSM_TYPE_RESULT_VIEW (tfsm_result_view_get_type ())
G_DECLARE_FINAL_TYPE (TfsmResultView, tfsm_result_view, TFSM, RESULT_VIEW, AdwBin)

/* With NULL for @a, it shows nothing. What was chosen for an earlier result is forgotten. */
void
tfsm_result_view_show (TfsmResultView *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b);

/* Selects a state, or if the diagram does not show everything, draws what is around it. */
void tfsm_result_view_show_state (TfsmResultView *self, const char *name);

/* The options may be changed; tfsm_result_view_renew() then lays the result out afresh. */
TfsmViewOptions *tfsm_result_view_get_options (TfsmResultView *self);
void tfsm_result_view_renew (TfsmResultView *self);

/* Nothing is computed unless it is watched, in the canvas or in a table. */
void tfsm_result_view_set_watched (TfsmResultView *self, gboolean watched);

TfsmCanvas *tfsm_result_view_get_canvas (TfsmResultView *self);

/* NULL while it shows nothing; the second also until the result is ready. */
TfsmResult *tfsm_result_view_get_result (TfsmResultView *self);
const TfsmView *tfsm_result_view_get_view (TfsmResultView *self);

/* The name of the selected state, or NULL. */
const char *tfsm_result_view_get_selected_state (TfsmResultView *self);

/* What is selected, in words, and a remark to go under the diagram. Each may be NULL. */
char *tfsm_result_view_describe_selection (TfsmResultView *self);
char *tfsm_result_view_get_remark (TfsmResultView *self);

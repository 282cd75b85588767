/* A pane with a result, and the switches for how it is made and drawn. */
#pragma once

#include "app/documents/comparison.h"
#include "app/panes/pane.h"

#define TFSM_TYPE_RESULT_PANE (tfsm_result_pane_get_type ())
G_DECLARE_FINAL_TYPE (TfsmResultPane, tfsm_result_pane, TFSM, RESULT_PANE, TfsmPane)

/* With NULL for @a, it shows its "placeholder". */
void
tfsm_result_pane_show (TfsmResultPane *self, TfsmViewKind kind, TfsmDocument *a, TfsmDocument *b);

/* For a merged view: lights up the change that is chosen in @comparison. */
void tfsm_result_pane_show_changes (TfsmResultPane *self, TfsmComparison *comparison);

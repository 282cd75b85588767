/* A view of one document or two that follows their behaviour. Emits "changed" when work on it
 * starts or ends. Until it ends, the previous view stands. */
#pragma once

#include "app/documents/document.h"
#include "views/view.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_RESULT (tfsm_result_get_type ())
G_DECLARE_FINAL_TYPE (TfsmResult, tfsm_result, TFSM, RESULT, GObject)

/* @b is NULL for a kind of view that takes one machine. @options must last as long as it is
 * watched. */
TfsmResult *tfsm_result_new (const TfsmViewOptions *options, TfsmDocument *a, TfsmDocument *b);

gboolean tfsm_result_is_of (TfsmResult *self, TfsmDocument *a, TfsmDocument *b);

/* To be called when the options have changed. The layout starts afresh. */
void tfsm_result_renew (TfsmResult *self);

/* Nothing is computed while nobody looks. */
void tfsm_result_set_watched (TfsmResult *self, gboolean watched);
gboolean tfsm_result_is_busy (TfsmResult *self);

/* NULL until the first is ready. */
const TfsmView *tfsm_result_get_view (TfsmResult *self);

/* The machine of the view, for writing out: with its drawing, if it is the document's own. NULL if
 * there is none, or if it is folded or merged. */
const TfsmMachine *tfsm_result_get_machine (TfsmResult *self);

/* A name for it as a machine of its own. */
char *tfsm_result_get_title (TfsmResult *self);

/* Opens it, unfolded, as such a machine in the window of @widget. */
void tfsm_result_open (TfsmResult *self, GtkWidget *widget);

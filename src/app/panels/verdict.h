/* Says whether two documents are equivalent, and follows their edits. */
#pragma once

#include "app/documents/document.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_VERDICT (tfsm_verdict_get_type ())
G_DECLARE_FINAL_TYPE (TfsmVerdict, tfsm_verdict, TFSM, VERDICT, GtkBox)

/* Either may be NULL. */
void tfsm_verdict_set_documents (TfsmVerdict *self, TfsmDocument *a, TfsmDocument *b);

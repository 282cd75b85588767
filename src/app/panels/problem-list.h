/* Lists the errors and warnings of a document. Emits "chosen" with the number of one. */
#pragma once

#include "app/documents/document.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_PROBLEM_LIST (tfsm_problem_list_get_type ())
G_DECLARE_FINAL_TYPE (TfsmProblemList, tfsm_problem_list, TFSM, PROBLEM_LIST, GtkBox)

void tfsm_problem_list_set_document (TfsmProblemList *self, TfsmDocument *document);

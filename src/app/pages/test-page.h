/* The current machine beside its test suite. */
#pragma once

#include "app/documents/workspace.h"

#define TFSM_TYPE_TEST_PAGE (tfsm_test_page_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTestPage, tfsm_test_page, TFSM, TEST_PAGE, GtkBox)

GtkWidget *tfsm_test_page_new (TfsmWorkspace *workspace);

/* The size, guarantee and score of a suite, and its tests or the faults that it misses. Choosing
 * one replays it. */
#pragma once

#include "app/documents/test-run.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_TEST_LIST (tfsm_test_list_get_type ())
G_DECLARE_FINAL_TYPE (TfsmTestList, tfsm_test_list, TFSM, TEST_LIST, GtkBox)

/* To be called once. The two must outlive the list. */
void tfsm_test_list_set_up (TfsmTestList *self, TfsmDocumentSuite *suite, TfsmTestRun *run);

/* Opens and saves suites, with the dialogs for that. @near is any widget of the window. */
#pragma once

#include "app/documents/document.h"
#include "core/testing/suite.h"

#include <gtk/gtk.h>

typedef struct
{
  TfsmSuite *suite; /* NULL while its file cannot be read */
  char *name;
  gboolean is_chosen;
} TfsmOpenedSuite;

/* Calls @done with @near once @document has the suite, and whenever the file has been read again.
 */
void tfsm_open_suite (GtkWidget *near, TfsmDocument *document, void (*done) (GtkWidget *near));

/* The last suite that was opened for @document, or NULL. */
TfsmOpenedSuite *tfsm_find_opened_suite (TfsmDocument *document);

void tfsm_save_suite (GtkWidget *near, TfsmDocument *document, const TfsmSuite *suite);

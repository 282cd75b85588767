/* Opens a machine that is made of another as a new document. */
#pragma once

#include "app/documents/document.h"
#include "core/model/machine.h"
#include "core/util/budget.h"

#include <gtk/gtk.h>

typedef TfsmMachine *(*TfsmConstruction) (const TfsmMachine *machine,
                                          const TfsmBudget *budget,
                                          GError **error);

/* Applies @construction to @machine in another thread, or with NULL takes it as it is, and opens
 * the result as a new document in the window of @widget. A refusal is shown to the user. */
void tfsm_open_derived (GtkWidget *widget,
                        const char *title,
                        const TfsmMachine *machine,
                        TfsmConstruction construction);

/* The same for the product of the abstractions of @a and @b. */
void tfsm_open_product (GtkWidget *widget,
                        const char *title,
                        const TfsmMachine *a,
                        const TfsmMachine *b);

/* The same for a copy of @document, with its comments and its drawing. */
void tfsm_open_duplicate (GtkWidget *widget, TfsmDocument *document);

/* Runs a timed word on one document or two, and puts where they stand in the linked highlight. */
#pragma once

#include "app/documents/document.h"

#include <gtk/gtk.h>

#define TFSM_TYPE_SIMULATOR (tfsm_simulator_get_type ())
G_DECLARE_FINAL_TYPE (TfsmSimulator, tfsm_simulator, TFSM, SIMULATOR, GtkBox)

/* Either may be NULL. */
void tfsm_simulator_set_documents (TfsmSimulator *self, TfsmDocument *a, TfsmDocument *b);

/* Takes the timed word in @text, and goes to its first difference; without one, or with @whole, to
 * its end. @observed is what an implementation did there, or NULL. */
void
tfsm_simulator_load (TfsmSimulator *self, const char *text, gboolean whole, const char *observed);

/* Goes on showing the word, without what was observed. */
void tfsm_simulator_forget_failure (TfsmSimulator *self);

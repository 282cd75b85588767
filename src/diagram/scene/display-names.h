/* Symbols as a picture shows them: without the quotation marks that a file needs, unless the label
 * could be misread without them. */
#pragma once

#include "core/model/machine.h"

void tfsm_display_symbol (GString *text, const char *name, gboolean is_input);

/* "[0,1): a/o", "t=1/o" or "½/½". Without @with_output, it stops after the input. */
char *tfsm_display_label (const TfsmMachine *machine, const TfsmEdge *edge, gboolean with_output);

/* "−" for an edge that only the first of two merged machines has, "+" for the second; or NULL. */
const char *tfsm_display_sign (const TfsmEdge *edge);

/* The output of @edge with its delay, as in "o after 2". */
char *tfsm_display_output (const TfsmMachine *machine, const TfsmEdge *edge);

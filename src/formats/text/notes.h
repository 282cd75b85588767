/* The end of a statement: "@ x=120 y=80  # comment". */
#pragma once

#include "core/model/notes.h"
#include "formats/text/scanner.h"

/* As files and the command line have them. The automatic style has none. */
extern const char *const tfsm_style_names[TFSM_N_STYLES];

/* Reads the rest of the line into @notes, which is made only if there is something to keep. They
 * may have drawing data already, but no text. */
gboolean tfsm_scan_notes (TfsmScanner *scanner, TfsmNotes **notes);

/* Appends the same, without the line break. @notes may be NULL. */
void tfsm_notes_append (GString *text, const TfsmNotes *notes);

/* @value as it would be read back from a file. */
double tfsm_coordinate_round (double value);

/* Appends @value with a decimal point, to two places at most. */
void tfsm_coordinate_append (GString *text, double value);

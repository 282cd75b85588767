/* What the label of a DOT edge says, in our notation or as learning tools write it. */
#pragma once

#include "formats/text/label.h"

/* The part of a label that describes one transition. A label may describe several. */
typedef struct
{
  char *text;
  char *output; /* if the layout of an HTML label sets it apart; @text is then the input */
} TfsmDotPiece;

/* Returns the TfsmDotPiece of @text, from tfsm_dot_text(): one for each line, table row or joined
 * input. */
GArray *tfsm_dot_label_split (const char *text, gboolean is_html);

/* Reads @piece in our notation or, failing that, as in/out split at the first slash. What is
 * clearly meant as a guard never becomes part of a name. */
gboolean tfsm_dot_label_read (const TfsmDotPiece *piece, TfsmLabel *label, GError **error);

/* The same for a file that this program wrote, whose names are meant as they stand. Its guards are
 * intervals, so what looks like a constraint is part of the input's name. */
gboolean tfsm_dot_label_read_own (const TfsmDotPiece *piece, TfsmLabel *label, GError **error);

/* Whether @piece has an output, or is a timeout. */
gboolean tfsm_dot_label_is_mealy (const TfsmDotPiece *piece);

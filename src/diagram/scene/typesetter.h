/* Measures and paints the text of diagrams, at sizes that do not depend on the zoom.
 *
 * Pango objects must stay on one thread, so each thread keeps a cache of layouts of its own and
 * scenes hold plain strings. Text is never parsed as markup. */
#pragma once

#include "diagram/scene/geometry.h"

#include <cairo.h>

typedef enum
{
  TFSM_FONT_NAME,   /* of a state */
  TFSM_FONT_DETAIL, /* the second line of a state */
  TFSM_FONT_LABEL,
  TFSM_FONT_SMALL, /* of charts */
  TFSM_N_FONTS
} TfsmFont;

/* The width and the height of @text. Long text is wrapped. */
TfsmPoint tfsm_text_measure (TfsmFont font, const char *text);

/* Paints @text with the source of @cr, its top left corner at @corner. */
void tfsm_text_paint (cairo_t *cr, TfsmFont font, const char *text, TfsmPoint corner);

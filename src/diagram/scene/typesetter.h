/* Measures and paints the text of diagrams, at sizes that do not depend on the zoom.
 *
 * Pango objects must stay on one thread, so each thread keeps a cache of layouts of its own and
 * scenes hold plain strings. Text is never parsed as markup. */
#pragma once

#include "diagram/scene/geometry.h"

#include <pango/pangocairo.h>

/* The widest line of a card or a label in the compact style, and the indent of what continues one.
 */
#define TFSM_LINE_WIDTH 450
#define TFSM_HANGING_INDENT 14

typedef enum
{
  TFSM_FONT_NAME,   /* of a state */
  TFSM_FONT_DETAIL, /* the second line of a state */
  TFSM_FONT_LABEL,
  TFSM_FONT_SMALL, /* of charts */

  /* Of the compact style. */
  TFSM_FONT_TITLE,
  TFSM_FONT_LINE,
  TFSM_FONT_REMARK,
  TFSM_FONT_KEYWORD, /* our own words among the user's */
  TFSM_FONT_LEGEND,
  TFSM_N_FONTS
} TfsmFont;

/* The width and the height of @text. Long text is wrapped, at its own separators. */
TfsmPoint tfsm_text_measure (TfsmFont font, const char *text);

/* Paints @text with the source of @cr, its top left corner at @corner. */
void tfsm_text_paint (cairo_t *cr, TfsmFont font, const char *text, TfsmPoint corner);

/* Takes one line of text, whose baseline begins at @start. The colour and the matrix are @cr's. */
typedef void (*TfsmTextSink) (cairo_t *cr,
                              const char *line,
                              const PangoFontDescription *font,
                              TfsmPoint start,
                              double width,
                              gpointer data);

/* From now on, text that is painted on @cr goes to @sink instead. */
void tfsm_text_set_sink (cairo_t *cr, TfsmTextSink sink, gpointer data);

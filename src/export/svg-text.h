/* Real text in SVG. Cairo writes only outlines, so the lines of text are kept from it and added to
 * the file that it wrote. */
#pragma once

#include <cairo.h>
#include <glib.h>

/* From now on, text that is painted on @cr is appended to @elements as <text> instead. */
void tfsm_svg_text_collect (cairo_t *cr, GString *elements);

/* Puts @elements at the end of @svg, and so above all else. */
void tfsm_svg_text_insert (GString *svg, const GString *elements);

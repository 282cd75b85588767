#pragma once

#include <cairo.h>
#include <glib.h>

/* Makes @pixels, which show the part @from of a picture, show the part @to, of the same size. Those
 * that were not in sight become zero. @pixel_size and @stride are in bytes. */
void tfsm_scroll_pixels (guint8 *pixels,
                         gsize pixel_size,
                         int stride,
                         cairo_rectangle_int_t from,
                         cairo_rectangle_int_t to);

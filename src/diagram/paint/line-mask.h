/* A mask of lines, from which a line can be taken away again without drawing the others.
 *
 * Cairo cannot do that, and takes a tenth of a second for the few hundred long curves that cross a
 * large diagram. Here each pixel keeps the sum of what the lines cover of it. */
#pragma once

#include "diagram/scene/geometry.h"

#include <cairo.h>

/* All in pixels. */
typedef struct
{
  TfsmCurve curve;
  float width;
  float dash; /* the lengths of a dash and of the gap after it; 0 for a solid line */
  float gap;
} TfsmLine;

typedef struct TfsmLineMask TfsmLineMask;

/* @window is the part of the plane that it holds. */
TfsmLineMask *tfsm_line_mask_new (cairo_rectangle_int_t window);
void tfsm_line_mask_free (TfsmLineMask *mask);

void tfsm_line_mask_clear (TfsmLineMask *mask);

/* Adds @line @count times. With a negative @count, takes away one that was added. */
void tfsm_line_mask_add (TfsmLineMask *mask, const TfsmLine *line, int count);

/* Moves to another @window of the same size. What comes into sight is blank, until
 * tfsm_line_mask_fill_in() has drawn there each line that was added. */
void tfsm_line_mask_scroll (TfsmLineMask *mask, cairo_rectangle_int_t window);
void tfsm_line_mask_fill_in (TfsmLineMask *mask,
                             const cairo_rectangle_int_t *area,
                             const TfsmLine *line,
                             int count);

/* The mask for cairo_mask_surface(), or NULL if it has no lines. */
cairo_surface_t *tfsm_line_mask_surface (TfsmLineMask *mask);

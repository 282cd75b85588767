#include "export/image.h"

#include "core/util/error.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#define MARGIN 10.0
#define POINTS_PER_PIXEL 0.75
#define LONGEST_PNG_SIDE 32767
#define MOST_PNG_PIXELS 200e6

TfsmPoint
tfsm_export_size (const TfsmPicture *picture, double scale)
{
  TfsmRect frame = tfsm_rect_grow (picture->bounds, MARGIN);

  return (TfsmPoint){ ceil (tfsm_rect_width (frame) * scale),
                      ceil (tfsm_rect_height (frame) * scale) };
}

void
tfsm_export_paint (cairo_t *cr, const TfsmPicture *picture, const TfsmExportOptions *options)
{
  const TfsmPalette *palette = tfsm_palette_get (FALSE, FALSE);
  TfsmPoint size = tfsm_export_size (picture, options->scale);

  cairo_save (cr);
  if (!options->transparent)
    {
      tfsm_set_colour (cr, palette->ground, 1);
      cairo_rectangle (cr, 0, 0, size.x, size.y);
      cairo_fill (cr);
    }
  cairo_scale (cr, options->scale, options->scale);
  cairo_translate (cr, MARGIN - picture->bounds.left, MARGIN - picture->bounds.top);
  picture->paint (cr, picture->data, palette);
  cairo_restore (cr);
}

typedef struct
{
  GByteArray *bytes;
  GCancellable *cancellable;
} Output;

static cairo_status_t
collect (void *closure, const unsigned char *data, unsigned int length)
{
  Output *output = closure;

  g_byte_array_append (output->bytes, data, length);
  return g_cancellable_is_cancelled (output->cancellable) ? CAIRO_STATUS_WRITE_ERROR
                                                          : CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (TfsmImageType type, TfsmPoint size, Output *output)
{
  if (type == TFSM_IMAGE_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  if (type == TFSM_IMAGE_PDF)
    return cairo_pdf_surface_create_for_stream (collect, output, size.x * POINTS_PER_PIXEL,
                                                size.y * POINTS_PER_PIXEL);

  cairo_surface_t *surface = cairo_svg_surface_create_for_stream (collect, output, size.x, size.y);
  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  return surface;
}

GBytes *
tfsm_image_write (const TfsmPicture *picture,
                  TfsmImageType type,
                  const TfsmExportOptions *options,
                  GError **error)
{
  TfsmPoint size = tfsm_export_size (picture, options->scale);

  if (type == TFSM_IMAGE_PNG
      && (MAX (size.x, size.y) > LONGEST_PNG_SIDE || size.x * size.y > MOST_PNG_PIXELS))
    {
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                   _ ("the picture would have %.0f × %.0f pixels, over the limit of 32,767 a side "
                      "and 200 million in all; choose a smaller scale, or SVG"),
                   size.x, size.y);
      return NULL;
    }

  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  Output output = { bytes, options->budget.cancellable };
  cairo_surface_t *surface = create_surface (type, size, &output);
  cairo_t *cr = cairo_create (surface);

  if (type == TFSM_IMAGE_PDF)
    cairo_scale (cr, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  tfsm_export_paint (cr, picture, options);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && type == TFSM_IMAGE_PNG)
    status = cairo_surface_write_to_png_stream (surface, collect, &output);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (!tfsm_budget_continues (&options->budget, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED, _ ("the picture could not be made: %s"),
               cairo_status_to_string (status));
  return NULL;
}

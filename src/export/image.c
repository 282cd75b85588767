#include "export/image.h"

#include "core/util/error.h"
#include "export/large-png.h"
#include "export/svg-text.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#define MARGIN 10.0
#define POINTS_PER_PIXEL 0.75
#define LONGEST_PNG_SIDE 32767
#define MOST_PNG_PIXELS 200e6

/* A larger PNG is written for speed rather than for a small file. */
#define MOST_PIXELS_OF_A_SMALL_PNG 8e6

/* Past this a picture is zoomed into rather than shown whole, and needs no extra sharpness. */
#define MOST_PIXELS_AT_DEFAULT_SCALE 32e6

TfsmPoint
tfsm_export_size (const TfsmPicture *picture, double scale)
{
  TfsmRect frame = tfsm_rect_grow (picture->bounds, MARGIN);

  return (TfsmPoint){ ceil (tfsm_rect_width (frame) * scale),
                      ceil (tfsm_rect_height (frame) * scale) };
}

double
tfsm_default_png_scale (const TfsmPicture *picture)
{
  TfsmPoint size = tfsm_export_size (picture, TFSM_DEFAULT_PNG_SCALE);

  return size.x * size.y > MOST_PIXELS_AT_DEFAULT_SCALE || MAX (size.x, size.y) > LONGEST_PNG_SIDE
             ? 1
             : TFSM_DEFAULT_PNG_SCALE;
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
  GString *file;
  GCancellable *cancellable;
} Output;

static cairo_status_t
collect (void *closure, const unsigned char *data, unsigned int length)
{
  Output *output = closure;

  g_string_append_len (output->file, (const char *) data, length);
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

static cairo_status_t
write_with_cairo (const TfsmPicture *picture,
                  TfsmImageType type,
                  const TfsmExportOptions *options,
                  GString *file)
{
  Output output = { file, options->budget.cancellable };
  cairo_surface_t *surface =
      create_surface (type, tfsm_export_size (picture, options->scale), &output);
  cairo_t *cr = cairo_create (surface);
  g_autoptr (GString) text = g_string_new (NULL);

  if (type == TFSM_IMAGE_PDF)
    cairo_scale (cr, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  if (type == TFSM_IMAGE_SVG && options->real_text)
    tfsm_svg_text_collect (cr, text);
  tfsm_export_paint (cr, picture, options);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && type == TFSM_IMAGE_PNG)
    status = cairo_surface_write_to_png_stream (surface, collect, &output);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);
  if (status == CAIRO_STATUS_SUCCESS && text->len > 0)
    tfsm_svg_text_insert (file, text);
  return status;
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

  g_autoptr (GString) file = g_string_new (NULL);
  cairo_status_t status = type == TFSM_IMAGE_PNG && size.x * size.y > MOST_PIXELS_OF_A_SMALL_PNG
                              ? tfsm_large_png_write (picture, options, file)
                              : write_with_cairo (picture, type, options, file);

  if (!tfsm_budget_continues (&options->budget, error))
    return NULL;
  if (status == CAIRO_STATUS_SUCCESS)
    return g_string_free_to_bytes (g_steal_pointer (&file));
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED, _ ("the picture could not be made: %s"),
               cairo_status_to_string (status));
  return NULL;
}

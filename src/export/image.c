#include "export/image.h"

#include "core/util/error.h"
#include "diagram/paint/painter.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>

#define MARGIN 10.0
#define POINTS_PER_PIXEL 0.75
#define LONGEST_PNG_SIDE 32767
#define MOST_PNG_PIXELS 200e6

static void
paint_scene (cairo_t *cr, gconstpointer scene, const TfsmPalette *palette)
{
  tfsm_paint_scene (cr, scene, NULL, palette);
}

TfsmPicture
tfsm_scene_picture (const TfsmScene *scene)
{
  return (TfsmPicture){ tfsm_scene_bounds (scene), paint_scene, scene };
}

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

static cairo_status_t
collect (void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append (bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *
create_surface (TfsmPictureFormat format, TfsmPoint size, GByteArray *bytes)
{
  if (format == TFSM_PICTURE_PNG)
    return cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
  if (format == TFSM_PICTURE_PDF)
    return cairo_pdf_surface_create_for_stream (collect, bytes, size.x * POINTS_PER_PIXEL,
                                                size.y * POINTS_PER_PIXEL);

  cairo_surface_t *surface = cairo_svg_surface_create_for_stream (collect, bytes, size.x, size.y);
  cairo_svg_surface_set_document_unit (surface, CAIRO_SVG_UNIT_PX);
  return surface;
}

GBytes *
tfsm_export (const TfsmPicture *picture, const TfsmExportOptions *options, GError **error)
{
  TfsmPoint size = tfsm_export_size (picture, options->scale);

  if (options->format == TFSM_PICTURE_PNG
      && (MAX (size.x, size.y) > LONGEST_PNG_SIDE || size.x * size.y > MOST_PNG_PIXELS))
    {
      g_set_error (error, TFSM_ERROR, TFSM_ERROR_LIMIT,
                   _ ("the picture would have %.0f × %.0f pixels, over the limit of 32,767 a side "
                      "and 200 million in all; choose a smaller scale, or SVG"),
                   size.x, size.y);
      return NULL;
    }

  g_autoptr (GByteArray) bytes = g_byte_array_new ();
  cairo_surface_t *surface = create_surface (options->format, size, bytes);
  cairo_t *cr = cairo_create (surface);

  if (options->format == TFSM_PICTURE_PDF)
    cairo_scale (cr, POINTS_PER_PIXEL, POINTS_PER_PIXEL);
  tfsm_export_paint (cr, picture, options);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  if (status == CAIRO_STATUS_SUCCESS && options->format == TFSM_PICTURE_PNG)
    status = cairo_surface_write_to_png_stream (surface, collect, bytes);
  cairo_surface_finish (surface);
  if (status == CAIRO_STATUS_SUCCESS)
    status = cairo_surface_status (surface);
  cairo_surface_destroy (surface);

  if (status == CAIRO_STATUS_SUCCESS)
    return g_byte_array_free_to_bytes (g_steal_pointer (&bytes));
  g_set_error (error, TFSM_ERROR, TFSM_ERROR_FAILED, _ ("the picture could not be made: %s"),
               cairo_status_to_string (status));
  return NULL;
}

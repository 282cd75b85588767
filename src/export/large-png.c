#include "export/large-png.h"

#include <png.h>

/* Smaller bands cost more passes over the long curves, and larger ones more misses of the cache. */
#define PIXELS_IN_A_BAND 3e6
#define QUICKEST_COMPRESSION 1

/* Its functions return FALSE if libpng fails, which it reports by a jump. */
typedef struct
{
  png_structp png;
  png_infop info;
  gboolean transparent;
  guint8 *row;
  cairo_surface_t *band; /* to be compressed next */
  int n_rows;            /* how much of it is in the picture */
} Encoder;

static void
append_to_file (png_structp png, png_bytep bytes, size_t length)
{
  g_string_append_len (png_get_io_ptr (png), (const char *) bytes, (gssize) length);
}

static void
flush_nothing (png_structp png)
{
}

static void
give_up (png_structp png, const char *message)
{
  png_longjmp (png, 1);
}

static cairo_status_t
paint_band (cairo_surface_t *band,
            int top,
            const TfsmPicture *picture,
            const TfsmExportOptions *options)
{
  cairo_t *cr = cairo_create (band);

  if (options->transparent)
    {
      cairo_set_operator (cr, CAIRO_OPERATOR_CLEAR);
      cairo_paint (cr);
      cairo_set_operator (cr, CAIRO_OPERATOR_OVER);
    }
  cairo_translate (cr, 0, -top);
  tfsm_export_paint (cr, picture, options);

  cairo_status_t status = cairo_status (cr);
  cairo_destroy (cr);
  cairo_surface_flush (band);
  return status;
}

/* Cairo's pixels are words, with the colours multiplied by the opacity; PNG's are plain bytes. */
static void
convert_row (const guint32 *pixels, int width, gboolean transparent, guint8 *row)
{
  for (const guint32 *pixel = pixels; pixel < pixels + width; pixel++)
    {
      guint opacity = *pixel >> 24;
      guint8 colours[] = { (guint8) (*pixel >> 16), (guint8) (*pixel >> 8), (guint8) *pixel };

      for (guint i = 0; i < 3 && transparent && opacity != 0 && opacity != 255; i++)
        colours[i] = (guint8) ((colours[i] * 255 + opacity / 2) / opacity);
      *row++ = colours[0];
      *row++ = colours[1];
      *row++ = colours[2];
      if (transparent)
        *row++ = (guint8) opacity;
    }
}

static gboolean
encode_header (const Encoder *encoder, TfsmPoint size, GString *file)
{
  if (setjmp (png_jmpbuf (encoder->png)))
    return FALSE;
  png_set_write_fn (encoder->png, file, append_to_file, flush_nothing);
  png_set_IHDR (encoder->png, encoder->info, (guint) size.x, (guint) size.y, 8,
                encoder->transparent ? PNG_COLOR_TYPE_RGB_ALPHA : PNG_COLOR_TYPE_RGB,
                PNG_INTERLACE_NONE, PNG_COMPRESSION_TYPE_DEFAULT, PNG_FILTER_TYPE_DEFAULT);

  /* A diagram has few colours, which filters would turn into many differences. */
  png_set_filter (encoder->png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
  png_set_compression_level (encoder->png, QUICKEST_COMPRESSION);
  png_write_info (encoder->png, encoder->info);
  return TRUE;
}

static gpointer
encode_band (gpointer data)
{
  const Encoder *encoder = data;

  if (setjmp (png_jmpbuf (encoder->png)))
    return GINT_TO_POINTER (FALSE);

  const guint8 *pixels = cairo_image_surface_get_data (encoder->band);
  for (int y = 0; y < encoder->n_rows; y++)
    {
      convert_row ((const guint32 *) pixels, cairo_image_surface_get_width (encoder->band),
                   encoder->transparent, encoder->row);
      png_write_row (encoder->png, encoder->row);
      pixels += cairo_image_surface_get_stride (encoder->band);
    }
  return GINT_TO_POINTER (TRUE);
}

static gboolean
encode_end (const Encoder *encoder)
{
  if (setjmp (png_jmpbuf (encoder->png)))
    return FALSE;
  png_write_end (encoder->png, encoder->info);
  return TRUE;
}

/* Each band is compressed in another thread while the next is painted. */
static cairo_status_t
write_bands (Encoder *encoder, const TfsmPicture *picture, const TfsmExportOptions *options)
{
  TfsmPoint size = tfsm_export_size (picture, options->scale);
  int height = (int) size.y;
  int band_height = (int) MIN (size.y, PIXELS_IN_A_BAND / size.x);
  cairo_surface_t *bands[2];
  cairo_status_t status = CAIRO_STATUS_SUCCESS;
  GThread *thread = NULL;

  for (guint i = 0; i < 2; i++)
    bands[i] = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, band_height);
  for (int top = 0; top == 0 || thread; top += band_height)
    {
      cairo_surface_t *band = bands[top / band_height % 2];

      if (g_cancellable_is_cancelled (options->budget.cancellable))
        status = CAIRO_STATUS_WRITE_ERROR;
      else if (top < height)
        status = paint_band (band, top, picture, options);
      if (thread && !g_thread_join (g_steal_pointer (&thread)))
        status = CAIRO_STATUS_WRITE_ERROR;
      if (status == CAIRO_STATUS_SUCCESS && top < height)
        {
          encoder->band = band;
          encoder->n_rows = MIN (band_height, height - top);
          thread = g_thread_new ("png", encode_band, encoder);
        }
    }
  for (guint i = 0; i < 2; i++)
    cairo_surface_destroy (bands[i]);
  return status;
}

cairo_status_t
tfsm_large_png_write (const TfsmPicture *picture, const TfsmExportOptions *options, GString *file)
{
  TfsmPoint size = tfsm_export_size (picture, options->scale);
  g_autofree guint8 *row = g_malloc_n ((gsize) size.x, sizeof (guint32));
  png_structp png = png_create_write_struct (PNG_LIBPNG_VER_STRING, NULL, give_up, NULL);
  Encoder encoder = { png, png_create_info_struct (png), options->transparent, row };
  cairo_status_t status = encoder.info && encode_header (&encoder, size, file)
                              ? write_bands (&encoder, picture, options)
                              : CAIRO_STATUS_NO_MEMORY;

  if (status == CAIRO_STATUS_SUCCESS && !encode_end (&encoder))
    status = CAIRO_STATUS_WRITE_ERROR;
  png_destroy_write_struct (&encoder.png, &encoder.info);
  return status;
}

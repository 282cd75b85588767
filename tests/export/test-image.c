#include "diagram/layout/layout.h"
#include "diagram/paint/painter.h"
#include "diagram/scene/typesetter.h"
#include "export/image.h"
#include "support/grid-machine.h"
#include "support/support.h"

static cairo_status_t
read_bytes (void *stream, unsigned char *data, unsigned int length)
{
  return g_input_stream_read (stream, data, length, NULL, NULL) == (gssize) length
             ? CAIRO_STATUS_SUCCESS
             : CAIRO_STATUS_READ_ERROR;
}

static cairo_surface_t *
decode_png (GBytes *png)
{
  g_autoptr (GInputStream) stream = g_memory_input_stream_new_from_bytes (png);
  cairo_surface_t *surface = cairo_image_surface_create_from_png_stream (read_bytes, stream);

  g_assert_cmpint (cairo_surface_status (surface), ==, CAIRO_STATUS_SUCCESS);
  return surface;
}

static cairo_surface_t *
render_svg (GBytes *svg)
{
  g_autoptr (GSubprocess) viewer = g_subprocess_new (
      G_SUBPROCESS_FLAGS_STDIN_PIPE | G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, "rsvg-convert", NULL);
  g_autoptr (GBytes) png = NULL;

  g_assert_nonnull (viewer);
  g_assert_true (g_subprocess_communicate (viewer, svg, NULL, &png, NULL, NULL));
  g_assert_true (g_subprocess_get_successful (viewer));
  return decode_png (png);
}

/* How many pixels differ by more than @tolerance in some channel. Destroys both surfaces. */
static guint
count_differences (cairo_surface_t *a, cairo_surface_t *b, int tolerance)
{
  int width = cairo_image_surface_get_width (a);
  int height = cairo_image_surface_get_height (a);
  const guint8 *left = cairo_image_surface_get_data (a);
  const guint8 *right = cairo_image_surface_get_data (b);
  guint count = 0;

  g_assert_cmpint (cairo_image_surface_get_width (b), ==, width);
  g_assert_cmpint (cairo_image_surface_get_height (b), ==, height);
  for (int pixel = 0; pixel < width * height; pixel++)
    {
      gboolean differs = FALSE;

      for (guint channel = 0; channel < 4; channel++)
        differs |= abs (*left++ - *right++) > tolerance;
      count += (guint) differs;
    }
  cairo_surface_destroy (a);
  cairo_surface_destroy (b);
  return count;
}

static GBytes *
write_svg (const TfsmPicture *picture, double scale, gboolean real_text)
{
  return tfsm_image_write (picture, TFSM_IMAGE_SVG,
                           &(TfsmExportOptions){ .scale = scale, .real_text = real_text }, NULL);
}

static void
paint_words (cairo_t *cr, gconstpointer words, const TfsmPalette *palette)
{
  tfsm_set_colour (cr, 0x102030, 1);
  tfsm_text_paint (cr, TFSM_FONT_LABEL, words, (TfsmPoint){ 0.5, 0 });
}

static TfsmPicture
picture_of (const char *words)
{
  return (TfsmPicture){ { 0, 0, 300, 100 }, paint_words, words };
}

static void
collect_text (
    GMarkupParseContext *context, const char *text, gsize length, gpointer lines, GError **e)
{
  if (g_str_equal (g_markup_parse_context_get_element (context), "text"))
    g_string_append_c (g_string_append_len (lines, text, (gssize) length), '|');
}

static void
assert_text (const char *words, gboolean real_text, const char *expected)
{
  TfsmPicture picture = picture_of (words);
  g_autoptr (GBytes) svg = write_svg (&picture, 1, real_text);
  g_autoptr (GString) lines = g_string_new (NULL);
  const GMarkupParser parser = { .text = collect_text };
  g_autoptr (GMarkupParseContext) context = g_markup_parse_context_new (&parser, 0, lines, NULL);

  g_assert_true (g_markup_parse_context_parse (context, g_bytes_get_data (svg, NULL),
                                               (gssize) g_bytes_get_size (svg), NULL));
  g_assert_cmpstr (lines->str, ==, expected);

  /* GMarkup lets characters pass that XML forbids; the viewer does not. */
  cairo_surface_destroy (render_svg (svg));
}

static void
any_name_stays_text (void)
{
  assert_text ("[0,∞): i/o", FALSE, "");
  assert_text ("[0,∞): i/o", TRUE, "[0,∞): i/o|");
  assert_text (" two  spaces ", TRUE, " two  spaces |");
  assert_text ("</text><b a=\"'\">&amp;]]>", TRUE, "</text><b a=\"'\">&amp;]]>|");
  assert_text ("a\001b\033c\357\277\277", TRUE, "a␁b␛c�|");
  assert_text ("one\n\ntwo\tthree", TRUE, "one|two|three|");
}

/* Glyphs are smoothed a little differently, but a shift by a pixel turns paper into ink. */
static void
assert_text_covers_outlines (const TfsmPicture *picture)
{
  g_autoptr (GBytes) outlines = write_svg (picture, 2, FALSE);
  g_autoptr (GBytes) text = write_svg (picture, 2, TRUE);

  g_assert_cmpuint (count_differences (render_svg (outlines), render_svg (text), 170), ==, 0);
}

static void
text_stands_where_the_outlines_do (void)
{
  static const char *const samples[] = { "  two   spaces", "a\tb\nsecond line",
                                         "a_name_that_is_long_enough_to_be_wrapped_at_least_once" };
  g_autoptr (TfsmMachine) machine = machine_from_file ("data/examples/tftp.tfsm");
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);
  TfsmPicture picture = tfsm_scene_picture (scene);

  assert_text_covers_outlines (&picture);
  for (guint i = 0; i < G_N_ELEMENTS (samples); i++)
    {
      picture = picture_of (samples[i]);
      assert_text_covers_outlines (&picture);
    }
}

static void
large_png_has_the_pixels_of_one_painted_whole (void)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  g_autofree char *text = grid_machine_text (random, 36, 2);
  g_autoptr (TfsmMachine) machine = machine_from_text (text);
  g_autoptr (TfsmScene) scene = tfsm_lay_out (machine, NULL, NULL);
  TfsmPicture picture = tfsm_scene_picture (scene);
  TfsmPoint size = tfsm_export_size (&picture, 1);
  TfsmExportOptions options = { .scale = sqrt (10e6 / (size.x * size.y)) };

  size = tfsm_export_size (&picture, options.scale);
  for (options.transparent = FALSE; options.transparent <= TRUE; options.transparent++)
    {
      g_autoptr (GBytes) png = tfsm_image_write (&picture, TFSM_IMAGE_PNG, &options, NULL);
      cairo_surface_t *whole =
          cairo_image_surface_create (CAIRO_FORMAT_ARGB32, (int) size.x, (int) size.y);
      cairo_t *cr = cairo_create (whole);

      tfsm_export_paint (cr, &picture, &options);
      cairo_destroy (cr);

      /* Cairo rounds the edges of a shape anew where a band cuts it. */
      g_assert_cmpuint (count_differences (decode_png (png), whole, 32), ==, 0);
    }
}

typedef struct
{
  GCancellable *cancellable;
  guint *n_bands;
} Canceller;

static void
paint_and_cancel (cairo_t *cr, gconstpointer data, const TfsmPalette *palette)
{
  const Canceller *canceller = data;

  if (++*canceller->n_bands == 2)
    g_cancellable_cancel (canceller->cancellable);
}

static void
large_png_stops_between_bands (void)
{
  g_autoptr (GCancellable) cancellable = g_cancellable_new ();
  g_autoptr (GError) error = NULL;
  guint n_bands = 0;
  TfsmPicture picture = { { 0, 0, 10000, 10000 },
                          paint_and_cancel,
                          &(Canceller){ cancellable, &n_bands } };
  TfsmExportOptions options = { .scale = 1, .budget.cancellable = cancellable };

  g_assert_null (tfsm_image_write (&picture, TFSM_IMAGE_PNG, &options, &error));
  g_assert_error (error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_cmpuint (n_bands, ==, 2);
}

static void
default_scale_drops_for_huge_pictures (void)
{
  g_assert_cmpfloat (tfsm_default_png_scale (&(TfsmPicture){ { 0, 0, 2000, 2000 } }), ==, 2);
  g_assert_cmpfloat (tfsm_default_png_scale (&(TfsmPicture){ { 0, 0, 6000, 6000 } }), ==, 1);
  g_assert_cmpfloat (tfsm_default_png_scale (&(TfsmPicture){ { 0, 0, 20000, 100 } }), ==, 1);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/image/any-name-stays-text", any_name_stays_text);
  g_test_add_func ("/image/text-stands-where-the-outlines-do", text_stands_where_the_outlines_do);
  g_test_add_func ("/image/large-png-has-the-pixels-of-one-painted-whole",
                   large_png_has_the_pixels_of_one_painted_whole);
  g_test_add_func ("/image/large-png-stops-between-bands", large_png_stops_between_bands);
  g_test_add_func ("/image/default-scale-drops-for-huge-pictures",
                   default_scale_drops_for_huge_pictures);
  return g_test_run ();
}

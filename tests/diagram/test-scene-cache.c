#include "diagram/paint/scene-cache.h"
#include "diagram/paint/viewport.h"
#include "edit/commands.h"
#include "edit/gestures/feedback.h"
#include "support/grid-machine.h"
#include "support/support.h"

#include <stdlib.h>

#define WIDTH 400
#define HEIGHT 300

/* Without @cache, it paints by Cairo alone. */
static cairo_surface_t *
paint (TfsmSceneCache *cache, const TfsmBuffer *buffer, TfsmViewport view, int density)
{
  const TfsmPalette *palette = tfsm_palette_get (FALSE, FALSE);
  cairo_surface_t *surface =
      cairo_image_surface_create (CAIRO_FORMAT_RGB24, WIDTH * density, HEIGHT * density);
  g_auto (TfsmMarks) marks;

  cairo_surface_set_device_scale (surface, density, density);
  cairo_t *cr = cairo_create (surface);
  tfsm_marks_init (&marks, buffer->machine);
  tfsm_mark_selection (&marks, buffer->scene, buffer->selection, TFSM_MARK_SELECTED);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_paint (cr);
  cairo_translate (cr, view.offset.x, view.offset.y);
  cairo_scale (cr, view.zoom, view.zoom);
  if (cache)
    tfsm_scene_cache_paint (cache, cr, density, buffer->scene, &marks, palette);
  else
    tfsm_paint_scene (cr, buffer->scene, &marks, palette);
  cairo_destroy (cr);
  cairo_surface_flush (surface);
  return surface;
}

/* The share of the pixels whose green differs by more than @tolerance. Takes both pictures. */
static double
difference (cairo_surface_t *a, cairo_surface_t *b, int tolerance)
{
  const guint32 *left = (guint32 *) cairo_image_surface_get_data (a);
  const guint32 *right = (guint32 *) cairo_image_surface_get_data (b);
  int size = cairo_image_surface_get_stride (a) / 4 * cairo_image_surface_get_height (a);
  int count = 0;

  for (int i = 0; i < size; i++)
    count += abs ((int) (left[i] >> 8 & 0xFF) - (int) (right[i] >> 8 & 0xFF)) > tolerance;
  cairo_surface_destroy (a);
  cairo_surface_destroy (b);
  return (double) count / size;
}

static void
check_edits (GRand *random)
{
  g_autofree char *text = grid_machine_text (random, 16, 2);
  g_autofree char *with_timeouts = g_strconcat (text, "s4 -> s1 t=3\ns5 -> s5 t=20\n", NULL);
  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (with_timeouts);
  g_autoptr (TfsmSceneCache) kept = tfsm_scene_cache_new ();
  TfsmViewport view = { g_rand_double_range (random, 0.4, 2), { 20.5, -30 } };
  int density = g_rand_int_range (random, 1, 3);

  for (guint i = 0; i < 12; i++)
    {
      g_autoptr (TfsmSceneCache) fresh = tfsm_scene_cache_new ();
      int edit = g_rand_int_range (random, 0, 6);

      if (edit == 0)
        tfsm_delete_selection (buffer);
      else if (edit == 1)
        tfsm_buffer_undo (buffer);
      else if (edit <= 3)
        tfsm_nudge (buffer, (TfsmPoint){ 20, 10 }, 0);
      else
        tfsm_buffer_select (
            buffer, tfsm_selection_new_for ((TfsmItem){
                        (TfsmItemKind) (edit - 4), (TfsmId) g_rand_int_range (random, 0, 6) }));

      if (g_rand_boolean (random))
        view.offset =
            tfsm_point_add (view.offset, (TfsmPoint){ g_rand_int_range (random, -90, 70),
                                                      g_rand_int_range (random, -90, 70) });

      /* Cairo smooths an edge a little differently under a clip. */
      g_assert_cmpfloat (difference (paint (kept, buffer, view, density),
                                     paint (fresh, buffer, view, density), 40),
                         ==, 0);

      /* Further out, the screen enlarges names and thin lines, as a picture does not. */
      if (view.zoom >= 0.8)
        g_assert_cmpfloat (difference (paint (kept, buffer, view, density),
                                       paint (NULL, buffer, view, density), 90),
                           <, 0.001);
    }
}

static void
picture_after_edits_and_panning_is_the_one_that_is_painted_afresh (void)
{
  for_seeds (10, check_edits);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/scene-cache/picture-after-edits-and-panning-is-the-one-that-is-painted-afresh",
                   picture_after_edits_and_panning_is_the_one_that_is_painted_afresh);
  return g_test_run ();
}

/* Drags one state across a canvas of 1000 × 700 pixels at 100%, and times each frame: the hit test,
 * the editor's move with its routing, and the painting. */
#include "edit/feedback.h"

#include <stdlib.h>

#define WIDTH 1000
#define HEIGHT 700
#define FRAMES 200
#define SPACING 190
#define TRANSITIONS_PER_STATE 4

/* States stand in rows. Each transition leads at most @reach rows and columns away. */
static char *
make_machine (int count, int reach)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  GString *text = g_string_new ("initial s0\n");
  int columns = (int) ceil (sqrt (count));

  for (int state = 0; state < count; state++)
    g_string_append_printf (text, "state s%d @ x=%d y=%d\n", state, state % columns * SPACING,
                            state / columns * SPACING);
  for (int edge = 0; edge < count * TRANSITIONS_PER_STATE;)
    {
      int source = edge / TRANSITIONS_PER_STATE;
      int target = g_rand_int_range (random, 0, count);

      if (abs (target % columns - source % columns) > reach
          || abs (target / columns - source / columns) > reach)
        continue;
      g_string_append_printf (text, "s%d -> s%d [0,%d): i%d/o%d\n", source, target, 1 + source % 9,
                              edge % TRANSITIONS_PER_STATE, target % 3);
      edge++;
    }
  return g_string_free (text, FALSE);
}

static int
compare_times (const void *a, const void *b)
{
  return (*(const double *) a > *(const double *) b) - (*(const double *) a < *(const double *) b);
}

static double
milliseconds_since (gint64 start)
{
  return (double) (g_get_monotonic_time () - start) / 1000;
}

static void
paint (cairo_surface_t *surface, const TfsmGestures *gestures, TfsmPoint middle)
{
  const TfsmPalette *palette = tfsm_palette_get (FALSE, FALSE);
  cairo_t *cr = cairo_create (surface);
  g_auto (TfsmMarks) marks;

  tfsm_marks_init (&marks, gestures->scene->machine);
  tfsm_set_colour (cr, palette->ground, 1);
  cairo_paint (cr);
  cairo_translate (cr, WIDTH / 2.0 - middle.x, HEIGHT / 2.0 - middle.y);
  tfsm_paint_gestures (cr, 1, gestures, &marks, palette);
  cairo_destroy (cr);
}

/* Returns the median time of a frame. */
static double
measure (int count, int reach)
{
  g_autofree char *text = make_machine (count, reach);
  g_autoptr (TfsmBuffer) buffer = tfsm_buffer_new (text);
  g_autoptr (TfsmGestures) gestures = tfsm_gestures_new (buffer);
  cairo_surface_t *surface = cairo_image_surface_create (CAIRO_FORMAT_ARGB32, WIDTH, HEIGHT);
  TfsmId dragged = tfsm_state_towards (
      buffer->scene, tfsm_rect_centre (tfsm_scene_bounds (buffer->scene)), (TfsmPoint){ 1, 0 });
  TfsmPoint middle = buffer->scene->nodes[dragged].centre;
  double times[FRAMES];

  tfsm_gestures_press (gestures, (TfsmPointer){ middle, 1 }, 1);
  for (guint frame = 0; frame < FRAMES; frame++)
    {
      TfsmPoint point = tfsm_point_along (middle, tfsm_direction (frame * 7.0), 20 + frame);
      gint64 start = g_get_monotonic_time ();

      tfsm_hit_test (buffer->scene, buffer->selection, point, 1);
      tfsm_gestures_move (gestures, (TfsmPointer){ point, 1 });
      paint (surface, gestures, middle);
      times[frame] = milliseconds_since (start);
    }
  g_assert_cmpint (gestures->gesture, ==, TFSM_GESTURE_MOVE);

  gint64 start = g_get_monotonic_time ();
  tfsm_gestures_release (gestures);
  double drop = milliseconds_since (start);

  qsort (times, FRAMES, sizeof *times, compare_times);
  g_print ("  %3d states: a frame takes %.1f ms (95%% within %.1f ms), the slowest %.0f ms, the "
           "drop %.0f ms\n",
           count, times[FRAMES / 2], times[FRAMES * 95 / 100], times[FRAMES - 1], drop);
  cairo_surface_destroy (surface);
  return times[FRAMES / 2];
}

int
main (void)
{
  static const struct
  {
    const char *title;
    int reach;
  } kinds[] = { { "Transitions to states nearby", 2 }, { "Transitions to states anywhere", 100 } };

  for (guint i = 0; i < G_N_ELEMENTS (kinds); i++)
    {
      g_print ("%s\n", kinds[i].title);

      double small = measure (50, kinds[i].reach);
      g_print ("  ratio %.2f\n", measure (500, kinds[i].reach) / small);
    }
  return 0;
}

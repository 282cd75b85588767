#include "diagram/paint/viewport.h"

static void
zooming_keeps_what_is_under_the_pointer (void)
{
  TfsmViewport viewport = { 2, { 10, 20 } };

  tfsm_viewport_zoom (&viewport, 1.5, (TfsmPoint){ 110, 80 });
  g_assert_cmpfloat (viewport.zoom, ==, 3);
  g_assert_cmpfloat (tfsm_viewport_to_widget (&viewport, (TfsmPoint){ 50, 30 }).x, ==, 110);
  g_assert_cmpfloat (tfsm_viewport_to_widget (&viewport, (TfsmPoint){ 50, 30 }).y, ==, 80);
}

static void
fitting_centres_the_whole (void)
{
  TfsmViewport viewport =
      tfsm_viewport_fit ((TfsmRect){ -100, 0, 900, 200 }, (TfsmRect){ 0, 0, 500, 500 });

  g_assert_cmpfloat (viewport.zoom, ==, 0.5);
  g_assert_cmpfloat (viewport.offset.x, ==, 50);
  g_assert_cmpfloat (viewport.offset.y, ==, 200);
}

static void
long_lanes_open_at_reading_size_from_their_top (void)
{
  TfsmViewport viewport =
      tfsm_viewport_fit_readably ((TfsmRect){ 0, 0, 400, 9000 }, (TfsmRect){ 0, 0, 600, 500 });

  g_assert_cmpfloat (viewport.zoom, ==, 1);
  g_assert_cmpfloat (viewport.offset.x, ==, 100);
  g_assert_cmpfloat (viewport.offset.y, ==, 0);
}

static void
filling_leaves_no_gap_beside_a_larger_diagram (void)
{
  TfsmViewport viewport = { 1, { -900, 50 } };

  tfsm_viewport_fill (&viewport, (TfsmRect){ 0, 0, 1000, 100 }, (TfsmRect){ 0, 0, 600, 500 });
  g_assert_cmpfloat (viewport.offset.x, ==, -400);
  g_assert_cmpfloat (viewport.offset.y, ==, 200);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/viewport/zooming-keeps-what-is-under-the-pointer",
                   zooming_keeps_what_is_under_the_pointer);
  g_test_add_func ("/viewport/fitting-centres-the-whole", fitting_centres_the_whole);
  g_test_add_func ("/viewport/long-lanes-open-at-reading-size-from-their-top",
                   long_lanes_open_at_reading_size_from_their_top);
  g_test_add_func ("/viewport/filling-leaves-no-gap-beside-a-larger-diagram",
                   filling_leaves_no_gap_beside_a_larger_diagram);
  return g_test_run ();
}

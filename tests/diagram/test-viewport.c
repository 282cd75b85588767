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

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/viewport/zooming-keeps-what-is-under-the-pointer",
                   zooming_keeps_what_is_under_the_pointer);
  g_test_add_func ("/viewport/fitting-centres-the-whole", fitting_centres_the_whole);
  return g_test_run ();
}

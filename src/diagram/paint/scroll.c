#include "diagram/paint/scroll.h"

#include <string.h>

void
tfsm_scroll_pixels (guint8 *pixels,
                    gsize pixel_size,
                    int stride,
                    cairo_rectangle_int_t from,
                    cairo_rectangle_int_t to)
{
  gsize row_size = (gsize) to.width * pixel_size;
  gsize gap = (gsize) MIN (ABS (to.x - from.x), to.width) * pixel_size;
  gboolean rightwards = to.x > from.x;

  for (int i = 0; i < to.height; i++)
    {
      int y = to.y > from.y ? i : to.height - 1 - i;
      int old_y = y + to.y - from.y;
      guint8 *row = pixels + (gssize) y * stride;

      if (old_y < 0 || old_y >= to.height)
        {
          memset (row, 0, row_size);
          continue;
        }
      memmove (row + (rightwards ? 0 : gap),
               pixels + (gssize) old_y * stride + (rightwards ? gap : 0), row_size - gap);
      memset (row + (rightwards ? row_size - gap : 0), 0, gap);
    }
}

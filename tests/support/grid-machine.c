#include "support/grid-machine.h"

#include <math.h>
#include <stdlib.h>

#define SPACING 190
#define TRANSITIONS_PER_STATE 4

char *
grid_machine_text (GRand *random, int count, int reach)
{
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

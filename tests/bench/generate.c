/* bench-generate STATES CONSTANT SCALE A B [partial]: writes a seeded random machine to A, and to B
 * the same, renamed and with half of its waits cut in two by an extra timeout.
 *
 * It has 4 inputs, up to 3 guards for each state and input, and timeouts on 60% of its states. It
 * has 3 outputs; or with "partial" 2, and 15% of its guards are left out. */
#include "support/reference.h"

#include <stdlib.h>

#define INPUTS 4
#define OUTPUTS 3
#define TIMEOUT_SHARE 0.6
#define GAP_SHARE 0.15

static void
add_guards (Reference *machine, GRand *random, int state, int input, int constant, gboolean partial)
{
  gint64 timeout = g_array_index (machine->states, ReferenceState, state).timeout;
  int end = timeout == NO_BOUND ? constant + 1 : (int) timeout;
  ReferenceTransition next = { .source = state, .input = reference_symbol ('i', input) };

  for (int left = g_rand_int_range (random, 1, 4); left > 0; left--)
    {
      gboolean last = left == 1 || next.lower + 1 >= end;

      next.upper = last ? timeout : g_rand_int_range (random, (int) next.lower + 1, end);
      next.upper_open = last || g_rand_boolean (random);
      next.output =
          reference_symbol ('o', g_rand_int_range (random, 0, partial ? OUTPUTS - 1 : OUTPUTS));
      next.target = g_rand_int_range (random, 0, (int) machine->states->len);
      if (!partial || g_rand_double (random) >= GAP_SHARE)
        g_array_append_val (machine->transitions, next);
      if (last)
        return;
      next.lower = next.upper;
      next.lower_open = !next.upper_open;
    }
}

static gboolean
save (const Reference *machine, char letter, gint64 scale, const char *path)
{
  g_autofree char *text = reference_to_text (machine, letter, scale);

  return g_file_set_contents (path, text, -1, NULL);
}

int
main (int argc, char **argv)
{
  if (argc != 6 && argc != 7)
    return 2;

  g_autoptr (GRand) random = g_rand_new_with_seed (1);
  int count = (int) strtol (argv[1], NULL, 10);
  int constant = (int) strtol (argv[2], NULL, 10);
  gint64 scale = strtoll (argv[3], NULL, 10);
  g_autoptr (Reference) machine = reference_new ((guint) count);

  for (int state = 0; state < count; state++)
    {
      ReferenceState *own = &g_array_index (machine->states, ReferenceState, state);

      if (g_rand_double (random) < TIMEOUT_SHARE)
        {
          own->timeout = g_rand_int_range (random, 1, constant + 1);
          own->target = g_rand_int_range (random, 0, count);
        }
      for (int input = 0; input < INPUTS; input++)
        add_guards (machine, random, state, input, constant, argc == 7);
    }

  g_autoptr (Reference) twin = reference_disguise (machine, random);
  return save (machine, 's', scale, argv[4]) && save (twin, 'q', scale, argv[5]) ? 0 : 1;
}

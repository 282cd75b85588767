#include "views/room.h"

#include <string.h>

/* Each is a little under the default size of the window. */
#define WIDE 1200
#define TALL 740

/* What can be read in a third of such a window. A larger one takes more in proportion. */
#define MOST_CHARACTERS 200
#define MOST_REGIONS 24

/* A circle or an arrow takes the room of about this many characters. */
#define SHAPE 6

static double
scale (int width, int height)
{
  return (double) width * height / (WIDE * TALL);
}

/* Results are not computed until they are shown, so this goes by the amount of text. */
static gboolean
is_small (const TfsmMachine *machine, double most_characters)
{
  double left = most_characters;

  for (TfsmId state = 0; left >= 0 && state < machine->states->len; state++)
    left -= SHAPE + (double) strlen (tfsm_machine_state_name (machine, state));
  for (TfsmId id = 0; left >= 0 && id < machine->edges->len; id++)
    {
      const TfsmEdge *edge = tfsm_machine_edge (machine, id);

      left -= SHAPE;
      if (!tfsm_edge_is_timeout (edge))
        left -= (double) (strlen (tfsm_machine_input_name (machine, edge->input))
                          + strlen (tfsm_machine_output_name (machine, edge->output)));
    }
  return left >= 0;
}

/* An upper bound on the states of the abstraction. */
static double
count_regions (const TfsmMachine *machine)
{
  return machine->states->len
         * (machine->kind == TFSM_TIMED ? 2 * (double) tfsm_machine_max_constant (machine) + 2 : 1);
}

gboolean
tfsm_intersection_has_room (const TfsmMachine *a, const TfsmMachine *b, int width, int height)
{
  double most = MOST_CHARACTERS * scale (width, height);

  return width >= WIDE && is_small (a, most) && (!b || is_small (b, most));
}

gboolean
tfsm_abstractions_have_room (const TfsmMachine *a, const TfsmMachine *b, int width, int height)
{
  double most = MOST_REGIONS * scale (width, height);

  return height >= TALL && tfsm_intersection_has_room (a, b, width, height)
         && count_regions (a) <= most && (!b || count_regions (b) <= most);
}

gboolean
tfsm_sidebar_has_room (guint n_machines, int width)
{
  return n_machines > 1 && width >= WIDE;
}

#include "edit/alignment.h"

#include "diagram/layout/orient.h"
#include "edit/operations.h"

#define SMALLEST_GAP 40.0

typedef enum
{
  ACROSS,
  DOWN,
} Axis;

/* A selected state, in coordinates along the axis and across it. */
typedef struct
{
  TfsmId state;
  double along;
  double across;
  double half_length;
} Member;

static int
compare_members (gconstpointer left, gconstpointer right)
{
  const Member *a = left;
  const Member *b = right;

  if (a->along != b->along)
    return a->along < b->along ? -1 : 1;
  return (a->across > b->across) - (a->across < b->across);
}

/* In their order along @axis. */
static GArray *
list_members (const TfsmBuffer *buffer, Axis axis)
{
  GArray *members = g_array_new (FALSE, FALSE, sizeof (Member));

  for (TfsmId state = 0; state < buffer->scene->n_nodes; state++)
    {
      const TfsmNode *node = &buffer->scene->nodes[state];
      Member member = axis == ACROSS
                          ? (Member){ state, node->centre.x, node->centre.y, node->half_width }
                          : (Member){ state, node->centre.y, node->centre.x, node->half_height };

      if (tfsm_selection_has (buffer->selection, tfsm_state_item (state)))
        g_array_append_val (members, member);
    }
  g_array_sort (members, compare_members);
  return members;
}

static void
commit (TfsmBuffer *buffer, const GArray *members, Axis axis)
{
  g_autoptr (TfsmMachine) machine = tfsm_buffer_begin (buffer);

  for (guint i = 0; i < members->len; i++)
    {
      Member member = g_array_index (members, Member, i);

      tfsm_place_state (machine, member.state,
                        axis == ACROSS ? (TfsmPoint){ member.along, member.across }
                                       : (TfsmPoint){ member.across, member.along });
    }
  tfsm_buffer_commit (buffer, machine, NULL, 0);
}

static void
align (TfsmBuffer *buffer, Axis axis)
{
  g_autoptr (GArray) members = list_members (buffer, axis);
  Member *all = (Member *) members->data;
  double sum = 0;
  gboolean aligned = TRUE;

  for (guint i = 0; i < members->len; i++)
    {
      sum += all[i].across;
      aligned &= all[i].across == all[0].across;
    }
  for (guint i = 0; !aligned && i < members->len; i++)
    {
      all[i].across = tfsm_snap_to_grid (sum / members->len);
      if (i > 0)
        all[i].along = fmax (all[i].along, ceil (all[i - 1].along + all[i - 1].half_length
                                                 + SMALLEST_GAP + all[i].half_length));
    }
  commit (buffer, members, axis);
}

static void
distribute (TfsmBuffer *buffer, Axis axis)
{
  g_autoptr (GArray) members = list_members (buffer, axis);
  Member *all = (Member *) members->data;

  if (members->len < 3)
    return;

  guint last = members->len - 1;
  double room = all[last].along - all[0].along;
  for (guint i = 1; i <= last; i++)
    room -= all[i - 1].half_length + all[i].half_length;

  double along = all[0].along;
  for (guint i = 1; i <= last; i++)
    {
      along += all[i - 1].half_length + fmax (room / last, SMALLEST_GAP) + all[i].half_length;
      all[i].along = round (along);
    }
  commit (buffer, members, axis);
}

void
tfsm_align_in_a_row (TfsmBuffer *buffer)
{
  align (buffer, ACROSS);
}

void
tfsm_align_in_a_column (TfsmBuffer *buffer)
{
  align (buffer, DOWN);
}

void
tfsm_distribute_across (TfsmBuffer *buffer)
{
  distribute (buffer, ACROSS);
}

void
tfsm_distribute_down (TfsmBuffer *buffer)
{
  distribute (buffer, DOWN);
}

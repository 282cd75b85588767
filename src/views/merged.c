#include "views/merged.h"

#include <glib/gi18n.h>

#define MOST_STATES_OF_A_SMALL_PAIR 12
#define MOST_EDGES_OF_A_SMALL_PAIR 60

gboolean
tfsm_pair_is_large (const TfsmMachine *a, const TfsmMachine *b)
{
  return MAX (a->states->len, b->states->len) > MOST_STATES_OF_A_SMALL_PAIR
         || MAX (a->edges->len, b->edges->len) > MOST_EDGES_OF_A_SMALL_PAIR;
}

gboolean
tfsm_merges_only_paths (const TfsmDiff *diff, TfsmExtent extent)
{
  if (diff->changes->len == 0 || extent != TFSM_EXTENT_AUTOMATIC)
    return diff->changes->len > 0 && extent == TFSM_EXTENT_PATHS;
  return !diff->little_in_common && tfsm_pair_is_large (diff->machines[0], diff->machines[1]);
}

typedef struct
{
  const TfsmDiff *diff;
  TfsmMachine *machine;
  TfsmId *numbers[2]; /* for each state of a side, 1 + its number in @machine, or 0 */
} Merger;

/* A state has room for one deadline, so that of A is shown if both have one. */
static void
merge_deadlines (const Merger *merger, TfsmId id, TfsmOrigin origin)
{
  TfsmState *merged = tfsm_machine_state (merger->machine, id);
  gint64 deadlines[2] = { 0, 0 };

  for (guint side = 0; side < 2; side++)
    if (origin.anchors[side].state != TFSM_NONE)
      deadlines[side] =
          tfsm_machine_state (merger->diff->machines[side], origin.anchors[side].state)->deadline;
  merged->deadline = deadlines[0] ? deadlines[0] : deadlines[1];
  if (merged->difference == TFSM_SHARED && deadlines[0] != deadlines[1])
    merged->difference = TFSM_CHANGED;
}

/* The merged state for @state of @side, which is added if it is new. */
static TfsmId
merge_state (Merger *merger, guint side, TfsmId state)
{
  TfsmId partner = merger->diff->partners[side][state];

  if (side == 1 && partner != TFSM_NONE)
    {
      TfsmId own = state;

      side = 0;
      state = partner;
      partner = own;
    }
  if (merger->numbers[side][state])
    return merger->numbers[side][state] - 1;

  g_autoptr (GString) name =
      g_string_new (tfsm_machine_state_name (merger->diff->machines[side], state));
  TfsmOrigin origin = { .span = 1 };
  origin.anchors[side].state = state;
  origin.anchors[1 - side].state = partner;
  if (side == 1 && tfsm_names_find (merger->diff->machines[0]->state_names, name->str) != TFSM_NONE)
    g_string_printf (name, _ ("%s of B"),
                     tfsm_machine_state_name (merger->diff->machines[1], state));

  TfsmId id = tfsm_machine_add_derived_state (merger->machine, name, origin);
  tfsm_machine_state (merger->machine, id)->difference =
      partner != TFSM_NONE ? TFSM_SHARED : TFSM_ONLY_IN_A + side;
  merge_deadlines (merger, id, origin);
  merger->numbers[side][state] = id + 1;
  return id;
}

static void
merge_edge (Merger *merger, guint side, const TfsmEdge *edge, TfsmDifference difference)
{
  TfsmEdge merged = tfsm_edge_translate (edge, merger->diff->machines[side], merger->machine);

  merged.source = merge_state (merger, side, edge->source);
  merged.target = merge_state (merger, side, edge->target);
  merged.difference = difference & 7U;
  merged.notes = NULL;
  tfsm_machine_add_edge (merger->machine, merged);

  TfsmState *source = tfsm_machine_state (merger->machine, merged.source);
  if (difference != TFSM_SHARED && source->difference == TFSM_SHARED)
    source->difference = TFSM_CHANGED;
}

/* Adds what the changes leave of @edge, which is of A. Those of its state begin at @first. */
static void
merge_shared_part (Merger *merger, TfsmEdge edge, guint first)
{
  for (guint i = first; i < merger->diff->changes->len
                        && tfsm_diff_change (merger->diff, i)->states[0] == edge.source;
       i++)
    {
      TfsmEdge rest[2];
      guint count = tfsm_edge_subtract (&edge, &tfsm_diff_change (merger->diff, i)->edges[0], rest);

      /* The changes of an input come by rising clock value, so no later one cuts the first part. */
      if (count == 0)
        return;
      if (count == 2)
        merge_edge (merger, 0, &rest[0], TFSM_SHARED);
      edge = rest[count - 1];
    }
  merge_edge (merger, 0, &edge, TFSM_SHARED);
}

TfsmMachine *
tfsm_merge (const TfsmDiff *diff, gboolean only_paths)
{
  const TfsmMachine *a = diff->machines[0];
  g_autofree TfsmId *of_a = g_new0 (TfsmId, a->states->len);
  g_autofree TfsmId *of_b = g_new0 (TfsmId, diff->machines[1]->states->len);
  g_autofree guint *first_change = g_new0 (guint, a->states->len);
  g_autofree gboolean *on_path =
      only_paths ? tfsm_paths_find_edges (diff->paths, diff->changes) : NULL;
  Merger merger = { diff,
                    tfsm_machine_new_for_pairs (a, diff->machines[1], a->kind),
                    { of_a, of_b } };

  for (guint i = diff->changes->len; i-- > 0;)
    if (tfsm_diff_change (diff, i)->states[0] != TFSM_NONE)
      first_change[tfsm_diff_change (diff, i)->states[0]] = i;
  for (TfsmId state = 0; !only_paths && state < a->states->len; state++)
    merge_state (&merger, 0, state);
  merger.machine->initial = merge_state (&merger, 0, a->initial);

  for (TfsmId id = 0; id < a->edges->len; id++)
    if (!on_path || on_path[id])
      merge_shared_part (&merger, *tfsm_machine_edge (a, id),
                         first_change[tfsm_machine_edge (a, id)->source]);
  for (guint i = 0; i < diff->changes->len; i++)
    for (guint side = 0; side < 2; side++)
      {
        const TfsmChange *change = tfsm_diff_change (diff, i);

        if (tfsm_change_has_edge (change, side))
          merge_edge (&merger, side, &change->edges[side], TFSM_ONLY_IN_A + side);
        else if (tfsm_change_is_in (change, side))
          merge_state (&merger, side, change->states[side]);
      }
  return merger.machine;
}

#include "diagram/scene/hubs.h"

#include "core/model/outgoing.h"

#define FEWEST_SOURCES 5

static void
mark_hubs (TfsmHubs *hubs, const TfsmOutgoing *outgoing)
{
  guint n_states = outgoing->machine->states->len;
  g_autofree guint *n_sources = g_new0 (guint, n_states + 1);
  g_autofree TfsmId *counted_for = g_new0 (TfsmId, n_states + 1); /* 1 + the last source */

  for (TfsmId source = 0; source < n_states; source++)
    for (guint at = outgoing->start[source]; at < outgoing->start[source + 1]; at++)
      {
        TfsmId target = tfsm_outgoing_edge (outgoing, at)->target;

        n_sources[target] += target != source && counted_for[target] != source + 1;
        counted_for[target] = source + 1;
      }
  for (TfsmId state = 0; state < n_states; state++)
    {
      hubs->is_hub[state] = n_sources[state] >= FEWEST_SOURCES && 4 * n_sources[state] >= n_states;
      hubs->n_hubs += hubs->is_hub[state] != FALSE;
    }
}

static void
search (TfsmHubs *hubs, const TfsmOutgoing *outgoing, TfsmId root, GArray *queue)
{
  guint next = queue->len;

  hubs->order[root] = queue->len;
  g_array_append_val (queue, root);
  for (; next < queue->len; next++)
    {
      TfsmId source = g_array_index (queue, TfsmId, next);

      for (guint at = outgoing->start[source]; at < outgoing->start[source + 1]; at++)
        {
          TfsmId target = tfsm_outgoing_edge (outgoing, at)->target;

          if (hubs->order[target] != TFSM_NONE)
            continue;
          hubs->order[target] = queue->len;
          hubs->depth[target] = hubs->depth[source] + 1;
          hubs->parent[target] = source;
          g_array_append_val (queue, target);
        }
    }
}

void
tfsm_hubs_find (TfsmHubs *hubs, const TfsmMachine *machine)
{
  guint n_states = machine->states->len;
  g_autoptr (TfsmOutgoing) outgoing = tfsm_outgoing_new (machine);
  g_autoptr (GArray) queue = g_array_new (FALSE, FALSE, sizeof (TfsmId));

  *hubs = (TfsmHubs){ g_new (guint, n_states + 1), g_new0 (guint, n_states + 1),
                      g_new (TfsmId, n_states + 1), g_new0 (gboolean, n_states + 1), 0 };
  for (TfsmId state = 0; state < n_states; state++)
    hubs->order[state] = hubs->parent[state] = TFSM_NONE;
  mark_hubs (hubs, outgoing);
  if (machine->initial != TFSM_NONE)
    search (hubs, outgoing, machine->initial, queue);
  for (TfsmId state = 0; state < n_states; state++)
    if (hubs->order[state] == TFSM_NONE)
      search (hubs, outgoing, state, queue);
}

void
tfsm_hubs_clear (TfsmHubs *hubs)
{
  g_free (hubs->order);
  g_free (hubs->depth);
  g_free (hubs->parent);
  g_free (hubs->is_hub);
}

#include "core/util/partition.h"

#include "core/util/blocks.h"

TfsmId *
tfsm_partition (guint n_nodes,
                const TfsmArc *arcs,
                guint n_arcs,
                guint n_labels,
                const TfsmBudget *budget,
                GError **error)
{
  g_auto (TfsmBlocks) blocks;

  /* Linked lists of arcs, which count from 1: those into a node, and those with a label. */
  g_autofree guint *first_into = g_new0 (guint, n_nodes + 1);
  g_autofree guint *next_into = g_new0 (guint, (gsize) n_arcs + 1);
  g_autofree guint *first_labelled = g_new0 (guint, n_labels + 1);
  g_autofree guint *next_labelled = g_new0 (guint, (gsize) n_arcs + 1);
  g_autofree TfsmId *labels = g_new0 (TfsmId, n_labels + 1);

  tfsm_blocks_init (&blocks, n_nodes);
  for (guint arc = 1; arc <= n_arcs; arc++)
    {
      next_into[arc] = first_into[arcs[arc - 1].target];
      first_into[arcs[arc - 1].target] = arc;
    }

  for (TfsmId splitter = 0; splitter < blocks.n_blocks; splitter++)
    {
      guint n_seen = 0;

      if (!tfsm_budget_continues (budget, error))
        return NULL;
      for (guint at = blocks.blocks[splitter].start; at < blocks.blocks[splitter].end; at++)
        for (guint arc = first_into[blocks.order[at]]; arc; arc = next_into[arc])
          {
            TfsmId label = arcs[arc - 1].label;

            if (!first_labelled[label])
              labels[n_seen++] = label;
            next_labelled[arc] = first_labelled[label];
            first_labelled[label] = arc;
          }
      for (guint i = 0; i < n_seen; i++)
        {
          for (guint arc = first_labelled[labels[i]]; arc; arc = next_labelled[arc])
            tfsm_blocks_mark (&blocks, arcs[arc - 1].source);
          first_labelled[labels[i]] = 0;
          tfsm_blocks_split (&blocks);
        }
    }
  return g_steal_pointer (&blocks.block_of);
}

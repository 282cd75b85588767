#include "core/util/blocks.h"

void
tfsm_blocks_init (TfsmBlocks *blocks, guint count)
{
  *blocks = (TfsmBlocks){ g_new0 (TfsmId, count + 1),
                          g_new0 (guint, count + 1),
                          g_new0 (TfsmId, count + 1),
                          g_new0 (TfsmBlock, count + 1),
                          1,
                          g_new0 (TfsmId, count + 1),
                          0 };
  blocks->blocks[0].end = count;
  for (TfsmId member = 0; member < count; member++)
    blocks->order[member] = blocks->place[member] = member;
}

void
tfsm_blocks_clear (TfsmBlocks *blocks)
{
  g_free (blocks->order);
  g_free (blocks->place);
  g_free (blocks->block_of);
  g_free (blocks->blocks);
  g_free (blocks->touched);
}

void
tfsm_blocks_mark (TfsmBlocks *blocks, TfsmId member)
{
  TfsmBlock *block = &blocks->blocks[blocks->block_of[member]];
  guint front = block->start + block->n_marked;
  TfsmId displaced = blocks->order[front];

  if (block->n_marked++ == 0)
    blocks->touched[blocks->n_touched++] = blocks->block_of[member];
  blocks->order[blocks->place[member]] = displaced;
  blocks->place[displaced] = blocks->place[member];
  blocks->order[front] = member;
  blocks->place[member] = front;
}

void
tfsm_blocks_split (TfsmBlocks *blocks)
{
  while (blocks->n_touched > 0)
    {
      TfsmBlock *block = &blocks->blocks[blocks->touched[--blocks->n_touched]];
      TfsmBlock *part = &blocks->blocks[blocks->n_blocks];
      guint border = block->start + block->n_marked;

      block->n_marked = 0;
      if (border == block->end)
        continue;
      if (border - block->start <= block->end - border)
        {
          *part = (TfsmBlock){ block->start, border, 0 };
          block->start = border;
        }
      else
        {
          *part = (TfsmBlock){ border, block->end, 0 };
          block->end = border;
        }
      for (guint at = part->start; at < part->end; at++)
        blocks->block_of[blocks->order[at]] = blocks->n_blocks;
      blocks->n_blocks++;
    }
}

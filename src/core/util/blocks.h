/* A partition of the numbers below a bound, which can be refined at the cost of what is marked. */
#pragma once

#include "core/model/names.h"

/* A stretch of the order, with its marked members at the front. */
typedef struct
{
  guint start;
  guint end;
  guint n_marked;
} TfsmBlock;

typedef struct
{
  TfsmId *order;
  guint *place; /* of each member in @order */
  TfsmId *block_of;
  TfsmBlock *blocks;
  guint n_blocks;
  TfsmId *touched; /* the blocks with marked members */
  guint n_touched;
} TfsmBlocks;

/* One block of all. */
void tfsm_blocks_init (TfsmBlocks *blocks, guint count);
void tfsm_blocks_clear (TfsmBlocks *blocks);

/* No member may be marked twice. */
void tfsm_blocks_mark (TfsmBlocks *blocks, TfsmId member);

/* Parts the marked members from the others. The smaller part of a block gets the next number, so a
 * member changes its block only log n times. */
void tfsm_blocks_split (TfsmBlocks *blocks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmBlocks, tfsm_blocks_clear)

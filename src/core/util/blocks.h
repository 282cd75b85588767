/* A partition of the numbers below a bound into sets called blocks. It is refined by marking
 * some members and splitting them off, in time proportional to the number marked. */
#pragma once

#include "core/model/names.h"

/* The members of a block are order[start] up to order[end], with the marked ones first. */
typedef struct
{
  guint start;
  guint end;
  guint n_marked;
} TfsmBlock;

typedef struct
{
  TfsmId *order; /* all the members, with those of each block together */
  guint *place;  /* for each member, its index in @order */
  TfsmId *block_of;
  TfsmBlock *blocks;
  guint n_blocks;
  TfsmId *touched; /* the blocks with marked members */
  guint n_touched;
} TfsmBlocks;

/* Starts with the numbers below @count in one block. */
void tfsm_blocks_init (TfsmBlocks *blocks, guint count);
void tfsm_blocks_clear (TfsmBlocks *blocks);

/* No member may be marked twice. */
void tfsm_blocks_mark (TfsmBlocks *blocks, TfsmId member);

/* Splits the marked members from the others. The smaller part of a block gets the next number, so a
 * member changes its block only log n times. */
void tfsm_blocks_split (TfsmBlocks *blocks);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (TfsmBlocks, tfsm_blocks_clear)

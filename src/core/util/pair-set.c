#include "core/util/pair-set.h"

#include "core/util/tuples.h"

/* A word has a bit for each pair of a square with this side. */
#define SIDE 8

struct TfsmPairSet
{
  TfsmTuples *squares;
  GArray *words;
  guint count;
};

TfsmPairSet *
tfsm_pair_set_new (void)
{
  return g_memdup2 (
      &(TfsmPairSet){ tfsm_tuples_new (), g_array_new (FALSE, TRUE, sizeof (guint64)) },
      sizeof (TfsmPairSet));
}

void
tfsm_pair_set_free (TfsmPairSet *set)
{
  tfsm_tuples_free (set->squares);
  g_array_unref (set->words);
  g_free (set);
}

gboolean
tfsm_pair_set_add (TfsmPairSet *set, TfsmId left, TfsmId right)
{
  TfsmId square =
      tfsm_tuples_add (set->squares, (guint64[]){ tfsm_pack (left / SIDE, right / SIDE) }, 1);
  guint64 bit = G_GUINT64_CONSTANT (1) << (left % SIDE * SIDE + right % SIDE);

  if (square == set->words->len)
    g_array_set_size (set->words, square + 1);
  if (g_array_index (set->words, guint64, square) & bit)
    return FALSE;
  g_array_index (set->words, guint64, square) |= bit;
  set->count++;
  return TRUE;
}

guint
tfsm_pair_set_count (const TfsmPairSet *set)
{
  return set->count;
}

#include "core/util/tuples.h"

#include "core/util/memory.h"

#include <string.h>

#define FIRST_SIZE 64

typedef struct
{
  guint32 hash;
  guint32 entry; /* 1 + the number of a tuple, or 0 for a free slot */
} Slot;

/* Open addressing, at most half full. */
struct TfsmTuples
{
  Slot *slots;
  gsize n_slots;
  guint stride;  /* the length of every tuple, for as long as they all have the same */
  gsize *starts; /* once lengths differ: where each tuple begins in @words, and the end */
  guint count;
  guint64 *words;
  gsize room;
};

TfsmTuples *
tfsm_tuples_new (void)
{
  TfsmTuples *tuples = g_new (TfsmTuples, 1);

  *tuples = (TfsmTuples){ g_new0 (Slot, FIRST_SIZE),   FIRST_SIZE, 0, NULL, 0,
                          g_new (guint64, FIRST_SIZE), FIRST_SIZE };
  return tuples;
}

void
tfsm_tuples_free (TfsmTuples *tuples)
{
  g_free (tuples->slots);
  g_free (tuples->starts);
  g_free (tuples->words);
  g_free (tuples);
}

static gsize
start_of (const TfsmTuples *tuples, TfsmId id)
{
  return tuples->starts ? tuples->starts[id] : (gsize) id * tuples->stride;
}

guint32
tfsm_hash_words (const guint64 *words, guint length)
{
  const guint64 golden_ratio = G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  guint64 hash = length;

  for (guint i = 0; i < length; i++)
    {
      hash = (hash ^ words[i]) * golden_ratio;
      hash ^= hash >> 32;
    }
  return tfsm_high (hash * golden_ratio);
}

static void
grow (TfsmTuples *tuples)
{
  g_autofree Slot *old = tuples->slots;
  gsize n_old = tuples->n_slots;

  tuples->n_slots *= 2;
  tuples->slots = g_new (Slot, tuples->n_slots);
  tfsm_memory_advise (tuples->slots, tuples->n_slots * sizeof (Slot));
  memset (tuples->slots, 0, tuples->n_slots * sizeof (Slot));
  if (tuples->starts)
    tuples->starts = g_renew (gsize, tuples->starts, tuples->n_slots / 2 + 2);
  for (gsize i = 0; i < n_old; i++)
    if (old[i].entry)
      {
        gsize at = old[i].hash & (tuples->n_slots - 1);

        while (tuples->slots[at].entry)
          at = (at + 1) & (tuples->n_slots - 1);
        tuples->slots[at] = old[i];
      }
}

/* The slot of the tuple, or the free one where it belongs. */
static gsize
find_slot (const TfsmTuples *tuples, const guint64 *words, guint length, guint32 hash)
{
  gsize at = hash & (tuples->n_slots - 1);

  for (; tuples->slots[at].entry; at = (at + 1) & (tuples->n_slots - 1))
    {
      TfsmId id = tuples->slots[at].entry - 1;

      if (tuples->slots[at].hash == hash
          && start_of (tuples, id + 1) - start_of (tuples, id) == length
          && memcmp (tuples->words + start_of (tuples, id), words, length * sizeof *words) == 0)
        break;
    }
  return at;
}

gboolean
tfsm_tuples_has (const TfsmTuples *tuples, const guint64 *words, guint length)
{
  return tuples->slots[find_slot (tuples, words, length, tfsm_hash_words (words, length))].entry
         != 0;
}

TfsmId
tfsm_tuples_add (TfsmTuples *tuples, const guint64 *words, guint length)
{
  guint32 hash = tfsm_hash_words (words, length);
  gsize at = find_slot (tuples, words, length, hash);

  if (tuples->slots[at].entry)
    return tuples->slots[at].entry - 1;

  if (tuples->count == 0)
    tuples->stride = length;
  if (length != tuples->stride && !tuples->starts)
    {
      tuples->starts = g_new (gsize, tuples->n_slots / 2 + 2);
      for (TfsmId id = 0; id <= tuples->count; id++)
        tuples->starts[id] = (gsize) id * tuples->stride;
    }

  gsize used = start_of (tuples, tuples->count++);
  if (tuples->starts)
    tuples->starts[tuples->count] = used + length;
  if (used + length > tuples->room)
    {
      tuples->room = (used + length) * 3 / 2;
      tuples->words = g_renew (guint64, tuples->words, tuples->room);
      tfsm_memory_advise (tuples->words, tuples->room * sizeof (guint64));
    }
  memcpy (tuples->words + used, words, length * sizeof *words);

  tuples->slots[at] = (Slot){ hash, tuples->count };
  if (tuples->count > tuples->n_slots / 2)
    grow (tuples);
  return tuples->count - 1;
}

guint
tfsm_tuples_count (const TfsmTuples *tuples)
{
  return tuples->count;
}

const guint64 *
tfsm_tuples_get (const TfsmTuples *tuples, TfsmId id, guint *length)
{
  if (length)
    *length = (guint) (start_of (tuples, id + 1) - start_of (tuples, id));
  return tuples->words + start_of (tuples, id);
}

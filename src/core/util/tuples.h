/* A hash table that gives each distinct tuple of 64-bit words a number, counting from 0 in the
 * order in which they are first added.
 *
 * The engine spends much of its time here. A GHashTable would need an allocation, or a stable
 * address, for each key, and two indirect calls for each probe. */
#pragma once

#include "core/model/names.h"

typedef struct TfsmTuples TfsmTuples;

TfsmTuples *tfsm_tuples_new (void);
void tfsm_tuples_free (TfsmTuples *tuples);

/* Returns the number of the tuple, which is added if it is new. @words must not be in @tuples. */
TfsmId tfsm_tuples_add (TfsmTuples *tuples, const guint64 *words, guint length);
gboolean tfsm_tuples_has (const TfsmTuples *tuples, const guint64 *words, guint length);
guint tfsm_tuples_count (const TfsmTuples *tuples);

/* The result is valid until the next addition. @length may be NULL. */
const guint64 *tfsm_tuples_get (const TfsmTuples *tuples, TfsmId id, guint *length);

static inline TfsmId
tfsm_tuples_add_pair (TfsmTuples *tuples, guint64 left, guint64 right)
{
  return tfsm_tuples_add (tuples, (const guint64[]){ left, right }, 2);
}

guint32 tfsm_hash_words (const guint64 *words, guint length);

/* Takes one more word into a hash. */
static inline guint64
tfsm_mix (guint64 hash, guint64 word)
{
  hash = (hash ^ word) * G_GUINT64_CONSTANT (0x9E3779B97F4A7C15);
  return hash ^ hash >> 29;
}

/* Two numbers in one word. */
static inline guint64
tfsm_pack (guint32 high, guint32 low)
{
  return (guint64) high << 32 | low;
}

static inline guint32
tfsm_high (guint64 word)
{
  return (guint32) (word >> 32);
}

static inline guint32
tfsm_low (guint64 word)
{
  return (guint32) word;
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmTuples, tfsm_tuples_free)

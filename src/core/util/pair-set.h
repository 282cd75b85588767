/* A set of pairs of numbers. Pairs that are near each other share a word, so a dense set stays in
 * the processor's cache where a hash table of the pairs would not. */
#pragma once

#include "core/model/names.h"

typedef struct TfsmPairSet TfsmPairSet;

TfsmPairSet *tfsm_pair_set_new (void);
void tfsm_pair_set_free (TfsmPairSet *set);

/* Returns whether the pair is new. */
gboolean tfsm_pair_set_add (TfsmPairSet *set, TfsmId left, TfsmId right);
guint tfsm_pair_set_count (const TfsmPairSet *set);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmPairSet, tfsm_pair_set_free)

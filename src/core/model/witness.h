/* A witness is a timed word that two machines answer differently, with their two answers. */
#pragma once

#include "core/model/word.h"

typedef struct
{
  TfsmWord *word; /* both machines answer all but its last input alike */
  char *left;     /* their answers to that input; NULL is no answer */
  char *right;

  /* If this is after the last input, all inputs are answered alike, and the machines differ in what
   * waiting brings at this time: an output, "" for silence, or NULL for a deadline. */
  TfsmTime until;
} TfsmWitness;

static inline gboolean
tfsm_witness_waits (const TfsmWitness *witness)
{
  return tfsm_word_waits (witness->word, witness->until);
}

/* What one of the two machines does, in a word or two. */
const char *tfsm_witness_answer (const TfsmWitness *witness, guint side);

void tfsm_witness_free (TfsmWitness *witness);

/* The verdict as a sentence about the machines called @a and @b. A NULL @witness means that they
 * are equivalent. */
char *tfsm_verdict_to_string (const TfsmWitness *witness, const char *a, const char *b);

/* The same for whether @a is contained in @b. */
char *tfsm_containment_to_string (const TfsmWitness *witness, const char *a, const char *b);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmWitness, tfsm_witness_free)

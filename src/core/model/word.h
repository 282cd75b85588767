/* Timed words: symbols with absolute timestamps that never decrease. */
#pragma once

#include "core/model/timestamp.h"

typedef struct
{
  char *symbol;
  TfsmTime time;
} TfsmLetter;

typedef GArray TfsmWord; /* of TfsmLetter */

TfsmWord *tfsm_word_new (void);
void tfsm_word_append (TfsmWord *word, const char *symbol, TfsmTime time);

static inline const TfsmLetter *
tfsm_word_letter (const TfsmWord *word, guint position)
{
  return &g_array_index (word, TfsmLetter, position);
}

/* The time between the letter at @position and the one before it, or the start. */
TfsmTime tfsm_word_delay (const TfsmWord *word, guint position);

/* "(i,0.5)(i,2)". */
char *tfsm_word_to_string (const TfsmWord *word);

gboolean tfsm_words_equal (const TfsmWord *a, const TfsmWord *b);

/* The time of the last letter, or 0. */
TfsmTime tfsm_word_end (const TfsmWord *word);

/* Whether the word ends in waiting, if it goes on @until then. */
static inline gboolean
tfsm_word_waits (const TfsmWord *word, TfsmTime until)
{
  return tfsm_time_compare (until, tfsm_word_end (word)) > 0;
}

/* "(i,0.5) until 3" for a word that ends in waiting; otherwise as above. */
char *tfsm_waiting_word_to_string (const TfsmWord *word, TfsmTime until);

/* The ½-abstraction of @word (Definition 4), with powers for long delays: "½ i ½^7 i". */
char *tfsm_word_abstraction_to_string (const TfsmWord *word, TfsmTime until);

G_DEFINE_AUTOPTR_CLEANUP_FUNC (TfsmWord, g_array_unref)

/* The dense-time model with outputs on timeouts, empty outputs, output delays and deadlines. It
 * keeps a delayed output as it is, and makes no state of it. */
#pragma once

#include "support/reference.h"

/* Gives some of those to a machine that has none. A transition is never both silent and delayed,
 * unless @silent_delays. */
void reference_extend (Reference *reference, GRand *random, gboolean silent_delays);

/* Changes one of them. */
void reference_mutate_waiting (Reference *reference, GRand *random);

/* "o0@500 @500 o1@1500 ": each output with its time, and then "!@2000" if there is no answer. */
char *reference_trace (const Reference *reference, const TfsmWord *word, gint64 until);

/* The fewest inputs of a word that tells @a from @b, perhaps by waiting at its end; or -1. It tries
 * every half unit of delay. With @one_way, words that @a does not accept do not count. */
int reference_fewest_inputs (const Reference *a, const Reference *b, gboolean one_way);

/* A word that @guide mostly accepts, and a time to wait @until. */
TfsmWord *word_random_waiting (GRand *random, const Reference *guide, gint64 *until);

gint64 time_to_milli (TfsmTime time);
TfsmTime time_from_milli (gint64 time);

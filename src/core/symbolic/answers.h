/* Numbers what states answer, so that equal answers have the same number.
 *
 * An answer is a list of replies, one for each input that is accepted. It is stored as a binary
 * tree over the alphabet, and equal subtrees are stored once. So an answer that differs from
 * another in one input costs a path of that tree, however many inputs there are. */
#pragma once

#include "core/symbolic/segments.h"

typedef struct TfsmAnswers TfsmAnswers;

/* The answer that accepts no input. */
#define TFSM_NO_ANSWER 0

/* What an answer says about one input. */
typedef struct
{
  TfsmId input;
  TfsmId output; /* TFSM_NONE where it is not accepted */
  TfsmId target; /* a class */
} TfsmReply;

/* @classes has a number for each state of @segments. Both must outlive the result. */
TfsmAnswers *tfsm_answers_new (const TfsmSegments *segments, const TfsmId *classes);
void tfsm_answers_free (TfsmAnswers *answers);

/* The answer in each segment of @state, with the classes as they are now. The result is valid until
 * the next call. Adds the work to @steps. */
const TfsmId *tfsm_answers_of (TfsmAnswers *answers, TfsmId state, guint64 *steps);

/* Appends to @replies the TfsmReply of @after for each input on which it differs from @before, by
 * rising input. */
void
tfsm_answers_compare (const TfsmAnswers *answers, TfsmId before, TfsmId after, GArray *replies);

#include "core/model/witness.h"

#include "core/model/names.h"

#include <glib/gi18n.h>

void
tfsm_witness_free (TfsmWitness *witness)
{
  g_array_unref (witness->word);
  g_free (witness->left);
  g_free (witness->right);
  g_free (witness);
}

const char *
tfsm_witness_answer (const TfsmWitness *witness, guint side)
{
  const char *answer = side == 0 ? witness->left : witness->right;

  if (!answer)
    return tfsm_witness_waits (witness) ? _ ("reaches a deadline") : _ ("no answer");
  return *answer ? answer : _ ("no output");
}

static char *
describe_event (const char *machine, const char *event)
{
  g_autofree char *name = event ? tfsm_name_to_string (event) : NULL;

  if (!event)
    return g_strdup_printf (_ ("%s reaches a deadline"), machine);
  return *event ? g_strdup_printf (_ ("%s gives %s"), machine, name)
                : g_strdup_printf (_ ("%s is silent"), machine);
}

static char *
describe_waiting (const char *sentence, const TfsmWitness *witness, const char *a, const char *b)
{
  g_autofree char *word = tfsm_word_to_string (witness->word);
  g_autofree char *time = tfsm_time_to_string (witness->until);
  g_autofree char *left = describe_event (a, witness->left);
  g_autofree char *right = describe_event (b, witness->right);

  if (!*word)
    return g_strdup_printf (_ ("%s: with no input, at time %s %s and %s"), sentence, time, left,
                            right);
  return g_strdup_printf (_ ("%s: after %s, at time %s %s and %s"), sentence, word, time, left,
                          right);
}

static char *
describe_answer (const char *answer)
{
  if (!answer)
    return NULL;
  return *answer ? tfsm_name_to_string (answer) : g_strdup (_ ("with no output at that time"));
}

/* Fills the difference into @sentence. */
static char *
describe (const char *sentence, const TfsmWitness *witness, const char *a, const char *b)
{
  if (tfsm_witness_waits (witness))
    return describe_waiting (sentence, witness, a, b);

  g_autofree char *word = tfsm_word_to_string (witness->word);
  g_autofree char *left = describe_answer (witness->left);
  g_autofree char *right = describe_answer (witness->right);

  if (!left)
    return g_strdup_printf (_ ("%s: after %s, %s has no answer and %s answers %s"), sentence, word,
                            a, b, right);
  if (!right)
    return g_strdup_printf (_ ("%s: after %s, %s answers %s and %s has no answer"), sentence, word,
                            a, left, b);
  return g_strdup_printf (_ ("%s: after %s, %s answers %s and %s answers %s"), sentence, word, a,
                          left, b, right);
}

char *
tfsm_verdict_to_string (const TfsmWitness *witness, const char *a, const char *b)
{
  return witness
             ? describe (_ ("Not equivalent"), witness, a, b)
             : g_strdup_printf (_ ("Equivalent: %s and %s answer every timed word alike"), a, b);
}

char *
tfsm_containment_to_string (const TfsmWitness *witness, const char *a, const char *b)
{
  return witness ? describe (_ ("Not contained"), witness, a, b)
                 : g_strdup_printf (_ ("Contained: whatever %s answers, %s answers alike"), a, b);
}

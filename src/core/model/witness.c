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

/* Fills the difference into @sentence. */
static char *
describe (const char *sentence, const TfsmWitness *witness, const char *a, const char *b)
{
  g_autofree char *word = tfsm_word_to_string (witness->word);
  g_autofree char *left = witness->left ? tfsm_name_to_string (witness->left) : NULL;
  g_autofree char *right = witness->right ? tfsm_name_to_string (witness->right) : NULL;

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

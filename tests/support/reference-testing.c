#include "support/reference-testing.h"

static char *
answer (const Reference *reference, const TfsmSuite *suite, guint number)
{
  const TfsmTest *test = tfsm_suite_test (suite, number);

  return reference_trace (reference, test->inputs, time_to_milli (test->until));
}

GPtrArray *
reference_answers (const Reference *reference, const TfsmSuite *suite)
{
  GPtrArray *answers = g_ptr_array_new_with_free_func (g_free);

  for (guint i = 0; i < suite->tests->len; i++)
    {
      const TfsmWord *outputs = tfsm_suite_test (suite, i)->outputs;
      g_autoptr (GString) recorded = g_string_new (NULL);

      for (guint k = 0; k < outputs->len; k++)
        g_string_append_printf (recorded, "%s@%d ", tfsm_word_letter (outputs, k)->symbol,
                                (int) time_to_milli (tfsm_word_letter (outputs, k)->time));
      g_ptr_array_add (answers, answer (reference, suite, i));
      g_assert_cmpstr (answers->pdata[i], ==, recorded->str);
    }
  return answers;
}

gboolean
reference_passes (const Reference *implementation, const TfsmSuite *suite, const GPtrArray *answers)
{
  for (guint i = 0; i < suite->tests->len; i++)
    {
      g_autofree char *observed = answer (implementation, suite, i);

      if (!g_str_equal (observed, answers->pdata[i]))
        return FALSE;
    }
  return TRUE;
}

gboolean
reference_conforms (const Reference *implementation, const Reference *specification)
{
  return reference_fewest_inputs (specification, implementation, TRUE) < 0;
}

Reference *
reference_random_specification (GRand *random)
{
  Reference *reference = reference_random (random, shape_random (random));

  if (g_rand_boolean (random))
    reference_extend (reference, random, TRUE);
  return reference;
}

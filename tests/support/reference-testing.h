/* Suites on the dense-time reference. */
#pragma once

#include "core/testing/suite.h"
#include "support/reference-waiting.h"

/* What @reference answers to each test. Asserts that it accepts them, and as the suite records. */
GPtrArray *reference_answers (const Reference *reference, const TfsmSuite *suite);

gboolean reference_passes (const Reference *implementation,
                           const TfsmSuite *suite,
                           const GPtrArray *answers);

gboolean reference_conforms (const Reference *implementation, const Reference *specification);

/* Partial or complete, and in either format. */
Reference *reference_random_specification (GRand *random);

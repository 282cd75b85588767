/* Every single fault of a machine, planted in the dense-time reference. It shares nothing with the
 * faults that the engine makes. */
#pragma once

#include "support/reference.h"

/* The mutants, of which some conform. */
GPtrArray *reference_single_faults (const Reference *reference);

/* Copies of a machine that hide what they have in common with it. */
#pragma once

#include "support/reference.h"

/* The same machine with its states numbered, and its transitions ordered, at random. */
Reference *reference_shuffle (const Reference *reference, GRand *random);

/* Changes one output, target, guard or timeout, and leaves the machine deterministic. */
void reference_plant_fault (Reference *reference, GRand *random);

/* Words that tell one state from many others at once, to choose from. */
#pragma once

#include "core/testing/complete/mealy.h"
#include "core/testing/complete/state-set.h"

typedef struct
{
  GArray *word;
  guint cost;
  TfsmStateSet separated;
} TfsmIdentifier;

/* An array of TfsmIdentifier that together tell @state from all that it can be told from. None is
 * both dearer and weaker than another. They are found by seeded trials, so always the same. */
GArray *tfsm_find_identifiers (const TfsmMealy *mealy, TfsmId state);

/* The states that some word tells from @state. */
TfsmStateSet tfsm_separable_states (const TfsmMealy *mealy, TfsmId state);

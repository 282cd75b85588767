/* A suite for an untimed machine that no other implementation passes, up to a number of states.
 *
 * It verifies one transition after another. The words of traversal.h are tested after the
 * transition, and after the core node of its target, and the nodes on both ways are separated from
 * the core and from each other. The two are then known to answer alike, and become one. This
 * follows the ideas of the SPY method (Simão, Petrenko and Yevtushenko) and of Soucha and
 * Bogdanov's SPYH and S methods. */
#pragma once

#include "core/testing/complete/test-graph.h"

/* At least how many inputs and resets there will be. It stops counting beyond @most. */
guint64 tfsm_estimate_verification (const TfsmMealy *mealy, guint extra_states, guint64 most);

/* The tests of the result are the suite. Fails if that takes more than @most_symbols, time
 * included. */
TfsmTestGraph *tfsm_verify_transitions (const TfsmMealy *mealy,
                                        guint extra_states,
                                        guint64 most_symbols,
                                        const TfsmBudget *budget,
                                        GError **error);

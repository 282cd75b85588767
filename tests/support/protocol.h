/* Machines of the kind that automata learning gives: complete, with long names, many loops, and a
 * sink that most states have an exit to. */
#pragma once

#include <glib.h>

/* The states are s0 to s<@n_states - 1>. s0 is initial, and the last is the sink. */
char *protocol_text (GRand *random, int n_states);

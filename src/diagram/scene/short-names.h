/* Short names for long symbols, made of their initials so that they can be remembered:
 * ConnectC1WithWill is ConnC1WW, and ACK+RST(ZERO,NEXT,0) is ACK+RST(Z,N,0). */
#pragma once

#include "core/model/machine.h"

/* Returns a name for each input and then for each output. A symbol that is short already keeps its
 * name, and different symbols never share one. */
GStrv tfsm_shorten_symbols (const TfsmMachine *machine);

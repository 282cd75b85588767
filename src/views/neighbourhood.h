/* A readable part of a machine that is too large to be seen whole. */
#pragma once

#include "core/model/machine.h"

/* The few states nearest to @centre, with the edges between them. Their origins are kept. */
TfsmMachine *tfsm_neighbourhood (const TfsmMachine *machine, TfsmId centre);

/* The transition table as CSV (RFC 4180), with a row for each edge. */
#pragma once

#include "core/model/machine.h"

GString *tfsm_csv_write (const TfsmMachine *machine);

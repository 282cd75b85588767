/* A machine as a Mermaid stateDiagram-v2, for Markdown pages and wikis. */
#pragma once

#include "core/model/machine.h"

GString *tfsm_mermaid_write (const TfsmMachine *machine);

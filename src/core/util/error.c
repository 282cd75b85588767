#include "core/util/error.h"

G_DEFINE_QUARK (tfsm - error - quark, tfsm_error)

/* The last resort, where an estimate of memory was too low. GLib would abort. */
#pragma once

#include <glib.h>

/* From now on, an allocation that fails is trouble like any other: a message and exit status 2. */
void tfsm_catch_out_of_memory (gboolean wants_json);

/* Each reads any bytes, and asserts that what was read can be written and read back the same. */
#pragma once

#include <glib.h>

typedef void (*FuzzTarget) (const char *bytes, gsize length);

void fuzz_text (const char *bytes, gsize length);
void fuzz_label (const char *bytes, gsize length);
void fuzz_word (const char *bytes, gsize length);
void fuzz_dot (const char *bytes, gsize length);
void fuzz_suite (const char *bytes, gsize length);

/* Detects the encoding of a file and converts it to UTF-8. */
#pragma once

#include "core/model/problem.h"

/* Turns the bytes of a file into UTF-8, without its byte-order mark. Understands UTF-8, UTF-16,
 * UTF-32 and, with a warning, Windows-1252. Returns NULL, with an error in @problems, for anything
 * that is not text. Takes @bytes. */
char *tfsm_decode (GString *bytes, GPtrArray *problems);

/* A suite as text: a test a line, as in "(RRQ,0) until 1000 -> (DATA,0)(DATA,1000)". The arrow and
 * the outputs may be left out, and # starts a comment. */
#pragma once

#include "core/model/problem.h"
#include "core/testing/suite.h"

/* Its guarantee and its size come first, as comments. */
GString *tfsm_suite_write (const TfsmSuite *suite);

/* @text is valid UTF-8. Returns NULL, with errors in @problems, if any line cannot be read. */
TfsmSuite *tfsm_suite_read (const char *text, GPtrArray *problems);

/* The same for the bytes of a file, which it takes. */
TfsmSuite *tfsm_suite_decode (GString *bytes, GPtrArray *problems);

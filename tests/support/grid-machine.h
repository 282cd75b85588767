/* A drawn machine of any size, for tests and benchmarks of drawing. */
#pragma once

#include <glib.h>

/* @count states stand in rows, each with four transitions that lead at most @reach rows and columns
 * away. */
char *grid_machine_text (GRand *random, int count, int reach);

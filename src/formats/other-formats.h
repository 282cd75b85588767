/* Tells the files of other tools, which are not read, by how they begin. */
#pragma once

#include <glib.h>

/* A sentence that says what @text is, or NULL if it is none of them. */
char *tfsm_name_other_format (const char *text);

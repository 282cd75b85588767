/* Users' text as LaTeX that prints it. */
#pragma once

#include <glib.h>

/* Characters that pdfLaTeX cannot set are added to @foreign, a set of code points. */
void tfsm_tex_append (GString *tex, const char *text, GHashTable *foreign);

/* Appends what a preamble needs for text with the characters @foreign. */
void tfsm_tex_append_fonts (GString *tex, GHashTable *foreign);
